package marytts.cli.internal.http;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.HttpPostRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.cli.internal.net.Refusal;
import marytts.language.common.io.TextFiles;

/**
 * Reads parameters as clients send them: in the address, URL-encoded or multipart, with characters
 * left raw, and in any charset.
 */
final class FormReader {
  private static final int MAX_PARAMETERS = 1000;

  private final Map<String, String> values = new LinkedHashMap<>();

  private FormReader() {}

  static Form read(Request request) {
    FormReader reader = new FormReader();
    String[] address = request.head().uri().split("\\?", 2);
    reader.addPairs(address.length == 1 ? "" : address[1], null);
    String type = request.header("Content-Type").toLowerCase(Locale.ROOT);
    String body = new String(request.body(), StandardCharsets.ISO_8859_1);
    if (type.startsWith("multipart/")) {
      reader.addParts(request.head(), request.body());
    } else if (type.contains("json") && body.startsWith("{")) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNSUPPORTED_TYPE,
          request.path() + " takes a form, not JSON; /v1/audio/speech takes JSON");
    } else if (!body.isEmpty()) {
      reader.addPairs(body, declaredCharset(request.head()));
    }
    return new Form(reader.values);
  }

  /** Null if the request names none. */
  private static Charset declaredCharset(HttpRequest head) {
    CharSequence declared = HttpUtil.getCharsetAsSequence(head);
    String name = declared == null ? "" : declared.toString().replace("\"", "").strip();
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNSUPPORTED_TYPE,
          "unknown charset '" + name + "' in Content-Type");
    }
  }

  /** Takes pairs in which each character stands for a byte. */
  private void addPairs(String pairs, Charset charset) {
    for (String pair : pairs.split("&")) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        String name = text(unescape(parts[0]), charset, "a parameter's name");
        add(name, parts.length == 1 ? "" : text(unescape(parts[1]), charset, name));
      }
    }
  }

  private void add(String name, String value) {
    values.put(name, value);
    if (values.size() > MAX_PARAMETERS) {
      throw new IllegalArgumentException("a request may have " + MAX_PARAMETERS + " parameters");
    }
  }

  /** Unlike the libraries' decoders, takes a percent sign that starts no escape as itself. */
  private static byte[] unescape(String escaped) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(escaped.length());
    int at = 0;
    while (at < escaped.length()) {
      char next = escaped.charAt(at++);
      if (next == '%'
          && at + 2 <= escaped.length()
          && HexFormat.isHexDigit(escaped.charAt(at))
          && HexFormat.isHexDigit(escaped.charAt(at + 1))) {
        bytes.write(HexFormat.fromHexDigits(escaped, at, at + 2));
        at += 2;
      } else {
        bytes.write(next == '+' ? ' ' : next);
      }
    }
    return bytes.toByteArray();
  }

  private void addParts(HttpRequest head, byte[] body) {
    FullHttpRequest whole =
        new DefaultFullHttpRequest(
            head.protocolVersion(), head.method(), "/", Unpooled.wrappedBuffer(body));
    whole.headers().set(head.headers());
    Charset charset = Optional.ofNullable(declaredCharset(head)).orElse(StandardCharsets.UTF_8);
    if (!HttpPostRequestDecoder.isMultipart(whole)) {
      throw new IllegalArgumentException("a multipart body must be form-data, with a boundary");
    }
    HttpPostMultipartRequestDecoder parts = null;
    try {
      boolean onDisk = false;
      parts =
          new HttpPostMultipartRequestDecoder(
              new DefaultHttpDataFactory(onDisk, charset), whole, charset, MAX_PARAMETERS, -1);
      for (InterfaceHttpData part : parts.getBodyHttpDatas()) {
        HttpData data = (HttpData) part;
        add(data.getName(), text(data.get(), data.getCharset(), data.getName()));
      }
      if (parts.getBodyHttpDatas().isEmpty() || parts.currentPartialHttpData() != null) {
        throw new IllegalArgumentException(
            "the multipart body is cut short, or lacks the boundary that Content-Type names");
      }
    } catch (DecoderException | IOException e) {
      throw new IllegalArgumentException("the multipart body or its Content-Type is malformed", e);
    } finally {
      if (parts != null) {
        parts.destroy();
      }
    }
  }

  /**
   * Bytes that are valid UTF-8 are that, unless a charset of several bytes is named: libraries
   * label UTF-8 as ISO-8859-1 by default. Others are in the named charset, or in the detected one.
   */
  private static String text(byte[] bytes, Charset declared, String name) {
    boolean named = declared != null && !declared.equals(StandardCharsets.UTF_8);
    if (!named || declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1) {
      Optional<String> utf8 = asUtf8(bytes);
      if (utf8.isPresent()) {
        return utf8.get();
      }
    }
    // As in browsers, since senders put quotation marks and the euro sign into ISO-8859-1.
    boolean latin1 = StandardCharsets.ISO_8859_1.equals(declared);
    Charset charset = latin1 ? Charset.forName("windows-1252") : declared;
    try {
      return TextFiles.decode(bytes, name, named ? charset : null);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; send UTF-8, or name the charset in Content-Type", e);
    }
  }

  private static Optional<String> asUtf8(byte[] bytes) {
    try {
      return Optional.of(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
