package marytts.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import marytts.hsmm.host.EngineVoice;
import marytts.language.common.host.Speakers;
import marytts.modules.synthesis.Voice;
import marytts.server.http.InfoRequestHandler;
import marytts.util.MaryRuntimeUtils;
import org.apache.http.HttpResponse;
import org.apache.http.HttpVersion;
import org.apache.http.message.BasicHttpResponse;
import org.apache.http.util.EntityUtils;

/** The routes that describe the server, answered by the host's own handler, and its web page. */
final class InfoRoutes extends InfoRequestHandler {
  private static final Map<String, String> PAGE_TYPES =
      Map.of(
          "/index.html", "text/html; charset=UTF-8",
          "/documentation.html", "text/html; charset=UTF-8",
          "/mary.js", "text/javascript; charset=UTF-8",
          "/favicon.ico", "image/x-icon");

  /** What the host's handler needs, since it reports a missing parameter in HTML. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "/exampletext", "voice, or datatype and locale",
          "/features", "voice or locale",
          "/features-discrete", "voice or locale",
          "/vocalizations", "voice",
          "/styles", "voice",
          "/audioeffect-full", "effect and params");

  void answer(String path, Form form, Reply reply) throws IOException {
    String page = path.equals("/") ? "/index.html" : path;
    if (PAGE_TYPES.containsKey(page)) {
      try (InputStream file = InfoRequestHandler.class.getResourceAsStream(page.substring(1))) {
        reply.send(HttpURLConnection.HTTP_OK, PAGE_TYPES.get(page), file.readAllBytes());
      }
    } else {
      byte[] text = text(path, form).getBytes(StandardCharsets.UTF_8);
      reply.send(HttpURLConnection.HTTP_OK, Reply.PLAIN_TEXT, text);
    }
  }

  private String text(String path, Form form) throws IOException {
    Map<String, String> values = form.values();
    Voice voice = values.containsKey("voice") ? Speakers.named(values.get("voice")) : null;
    if (values.containsKey("locale")) {
      Speakers.parse(values.get("locale"));
    } else if (voice == null && path.startsWith("/features")) {
      throw missingParameter(path);
    }
    if (values.containsKey("datatype")) {
      ProcessRequest.dataType(form, "datatype");
    }
    if (path.equals("/exampletext") && voice instanceof EngineVoice) {
      return MaryRuntimeUtils.getExampleText("TEXT", voice.getLocale());
    }
    String text = hostsAnswer(path, values);
    return switch (path) {
      case "/audioformats" -> text + "AU_STREAM\nWAVE_STREAM\n";
      case "/locales" -> text.lines().sorted().collect(Collectors.joining("\n", "", "\n"));
      default -> text;
    };
  }

  /** One at a time, since the host formats an effect's parameters in a shared object. */
  private synchronized String hostsAnswer(String path, Map<String, String> values)
      throws IOException {
    HttpResponse response =
        new BasicHttpResponse(HttpVersion.HTTP_1_1, HttpURLConnection.HTTP_OK, "");
    handleClientRequest(path, values, response, null);
    return switch (response.getStatusLine().getStatusCode()) {
      case HttpURLConnection.HTTP_OK -> EntityUtils.toString(response.getEntity(), "UTF-8");
      case HttpURLConnection.HTTP_NOT_FOUND ->
          throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "there is no route " + path);
      default -> throw missingParameter(path);
    };
  }

  private static IllegalArgumentException missingParameter(String path) {
    return new IllegalArgumentException(
        path + " needs the parameter " + PARAMETERS.getOrDefault(path, "effect"));
  }
}
