package marytts.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.cli.internal.http.Form;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.net.Refusal;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.host.Effects;
import marytts.language.common.host.Speakers;
import marytts.modules.synthesis.Voice;
import marytts.server.http.InfoRequestHandler;
import marytts.signalproc.effects.AudioEffect;
import marytts.signalproc.effects.EffectsApplier;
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

  private final Examples examples = new Examples();

  void answer(Request request, Reply reply) throws Exception {
    String page = request.path().equals("/") ? "/index.html" : request.path();
    if (PAGE_TYPES.containsKey(page)) {
      try (InputStream file = InfoRequestHandler.class.getResourceAsStream(page.substring(1))) {
        reply.send(HttpURLConnection.HTTP_OK, PAGE_TYPES.get(page), file.readAllBytes());
      }
    } else {
      byte[] text = text(request.path(), request.form()).getBytes(StandardCharsets.UTF_8);
      reply.send(HttpURLConnection.HTTP_OK, Reply.PLAIN_TEXT, text);
    }
  }

  private String text(String path, Form form) throws Exception {
    Map<String, String> values = form.values();
    Voice voice = values.containsKey("voice") ? Speakers.named(values.get("voice")) : null;
    Locale locale = values.containsKey("locale") ? Speakers.parse(values.get("locale")) : null;
    if (voice == null && locale == null && path.startsWith("/features")) {
      throw missingParameter(path);
    }
    return switch (path) {
      case "/audioformats" -> lines(ProcessRequest.AUDIO_FORMATS.stream());
      case "/locales" -> lines(hostsAnswer(path, values).lines().sorted());
      case "/exampletext" -> example(form, voice, locale);
      case "/audioeffect-full" -> fullEffect(values);
      default -> hostsAnswer(path, values);
    };
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n", "", "\n"));
  }

  private String example(Form form, Voice voice, Locale locale) throws Exception {
    MaryDataType type =
        form.values().containsKey("datatype") ? ProcessRequest.dataType(form, "datatype") : null;
    if (voice != null) {
      String own = MaryRuntimeUtils.getVoiceExampleText(voice.getName());
      return own == null || own.isBlank() ? examples.of(MaryDataType.TEXT, voice.getLocale()) : own;
    } else if (type == null || locale == null) {
      throw missingParameter("/exampletext");
    }
    return examples.of(type, locale);
  }

  /** With an effect of its own, since the host's keeps the parameters of its last caller. */
  private static String fullEffect(Map<String, String> values) {
    if (!values.containsKey("effect") || !values.containsKey("params")) {
      throw missingParameter("/audioeffect-full");
    }
    int sampleRateHz = (int) Voice.AF16000.getSampleRate();
    AudioEffect effect =
        new EffectsApplier().string2AudioEffect(values.get("effect"), sampleRateHz);
    if (effect == null) {
      return "";
    }
    String parameters = values.get("params");
    Effects.parse(effect.getName() + "(" + parameters + ")");
    effect.setParams(parameters.isBlank() ? effect.getExampleParameters() : parameters);
    return effect.getFullEffectAsString();
  }

  private String hostsAnswer(String path, Map<String, String> values) throws IOException {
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
