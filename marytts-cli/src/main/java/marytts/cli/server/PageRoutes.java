package marytts.cli.server;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.net.Refusal;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.host.EngineVoice;
import marytts.modules.synthesis.Voice;

/** Serves the web page: its files, and what it shows of each voice. */
final class PageRoutes {
  private static final String PREFIX = "/page/";
  private static final Pattern FILE = Pattern.compile("[a-z]+\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** The browser itself then holds the page to loading nothing from elsewhere. */
  private static final String POLICY =
      "default-src 'self'; media-src blob:; base-uri 'none'; object-src 'none'";

  private final Examples examples = new Examples();

  void answer(Request request, Reply reply) throws Exception {
    if (request.path().equals("/")) {
      reply.header("Content-Security-Policy", POLICY);
      send(resource("index.html"), "text/html", reply);
      return;
    }
    String name = request.path().substring(PREFIX.length());
    Matcher file = FILE.matcher(name);
    if (name.equals("voices.json")) {
      send(voices().toString().getBytes(StandardCharsets.UTF_8), "application/json", reply);
    } else if (file.matches()) {
      send(resource(name), TYPES.get(file.group(1)), reply);
    } else {
      throw notFound(name);
    }
  }

  private static void send(byte[] body, String type, Reply reply) throws IOException {
    // A browser must not mix the scripts of two releases.
    reply.header("Cache-Control", "no-cache");
    reply.send(HttpURLConnection.HTTP_OK, type + "; charset=UTF-8", body);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream file = PageRoutes.class.getResourceAsStream("/marytts/cli/page/" + name)) {
      if (file == null) {
        throw notFound(name);
      }
      return file.readAllBytes();
    }
  }

  private static Refusal notFound(String name) {
    return new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "there is no route " + PREFIX + name);
  }

  /** Ours come first, each language's default before its others. */
  private JsonArray voices() throws Exception {
    List<Voice> voices = new ArrayList<>(Voice.getAvailableVoices());
    voices.sort(Comparator.comparing(voice -> !(voice instanceof EngineVoice)));
    JsonArray list = new JsonArray();
    for (Voice voice : voices) {
      JsonObject item = new JsonObject();
      item.addProperty("name", voice.getName());
      item.addProperty("language", voice.getLocale().toLanguageTag());
      item.addProperty("gender", voice.gender().toString());
      item.addProperty("example", examples.of(MaryDataType.TEXT, voice.getLocale()).strip());
      item.addProperty("marks", voice instanceof EngineVoice);
      if (voice instanceof EngineVoice ours) {
        item.addProperty("licence", ours.info().licence());
        item.addProperty("credit", ours.info().credit());
      }
      list.add(item);
    }
    return list;
  }
}
