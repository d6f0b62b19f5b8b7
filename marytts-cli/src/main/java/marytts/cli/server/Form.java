package marytts.cli.server;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parameters of a request, from its address and its body. */
final class Form {
  private final Map<String, String> values = new LinkedHashMap<>();

  private Form() {}

  static Form read(HttpExchange exchange, int maxBodyBytes, Limits limits) throws IOException {
    Form form = new Form();
    String query = exchange.getRequestURI().getRawQuery();
    form.add(query == null ? "" : query);
    byte[] body = exchange.getRequestBody().readNBytes(maxBodyBytes + 1);
    if (body.length > maxBodyBytes) {
      throw textTooLong(limits);
    }
    form.add(new String(body, StandardCharsets.ISO_8859_1));
    return form;
  }

  static Refusal textTooLong(Limits limits) {
    return Refusal.tooLarge("the text", limits.maxChars(), "characters", "--max-chars");
  }

  /** Takes pairs in which each character stands for a byte. */
  private void add(String pairs) {
    for (String pair : pairs.split("&")) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        String name = decode(parts[0], "a parameter's name");
        values.put(name, parts.length == 1 ? "" : decode(parts[1], name));
      }
    }
  }

  private static String decode(String encoded, String name) {
    try {
      String bytes = URLDecoder.decode(encoded, StandardCharsets.ISO_8859_1);
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(StandardCharsets.ISO_8859_1.encode(bytes))
          .toString();
    } catch (IllegalArgumentException | CharacterCodingException e) {
      throw new IllegalArgumentException(name + " is not URL-encoded UTF-8", e);
    }
  }

  Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The value, or "" if there is none. */
  String optional(String name) {
    return values.getOrDefault(name, "");
  }

  String required(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException("the parameter " + name + " is missing");
    }
    return values.get(name);
  }
}
