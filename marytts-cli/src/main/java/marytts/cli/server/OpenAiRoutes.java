package marytts.cli.server;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import marytts.cli.host.Job;
import marytts.cli.internal.audio.Format;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.json.Json;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Workers;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.prosody.Prosody;
import marytts.modules.synthesis.Voice;

/** Answers OpenAI's speech protocol, under {@code /v1/}. */
final class OpenAiRoutes {
  private record Model(String id, String object, long created, String owned_by) {}

  private record Speaker(String id, String name, String object, String language, String gender) {}

  private record Fault(String message, String type, String param, String code) {}

  static final String PREFIX = "/v1/";

  private static final String JSON = "application/json";

  /** Any model may be asked for. Programs that offer a list look for OpenAI's names in it. */
  private static final List<String> MODELS = List.of("tts-1", "tts-1-hd", "gpt-4o-mini-tts");

  private static final Set<String> STOCK_VOICES =
      Set.of(
          "alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse".split(" "));

  private static final Map<String, Format> FORMATS =
      Map.of(
          "mp3",
          Format.MP3,
          "opus",
          Format.OPUS,
          "flac",
          Format.FLAC,
          "wav",
          Format.WAVE,
          "pcm",
          Format.PCM_24K);

  private static final double SLOWEST = 0.25;
  private static final double FASTEST = 4;

  private final Limits limits;
  private final Voices voices;

  OpenAiRoutes(Limits limits, Voices voices) {
    this.limits = limits;
    this.voices = voices;
  }

  void speech(Request request, Workers.Ticket ticket, Reply reply) throws Exception {
    if (!request.method().equals("POST")) {
      reply.header("Allow", "POST");
      throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "use POST, with a JSON body");
    }
    Json body = Json.parse(request.body(), "the body");
    String text = limits.checked(body.requiredText("input"));
    if (text.isEmpty()) {
      throw new Json.BadMember("input", "is empty");
    }
    Format format = format(body);
    Prosody prosody = prosody(body);
    ticket.work();
    Voice voice = voice(body, text);
    MaryData input = new MaryData(MaryDataType.TEXT, voice.getLocale());
    input.setDefaultVoice(voice);
    input.setDefaultEffects("");
    input.setPlainText(text);
    Job job = new Job(input);
    Job.Speech speech = prosody == Prosody.NONE ? job.speak() : job.speak(prosody);
    Recital recital = new Recital(speech, job.sampleRateHz(), limits, ticket);
    // Players go by the length in these two headers, and that of a short text is known at once.
    if (format == Format.WAVE
        || format == Format.FLAC
        || text.length() <= Recital.MEASURED_STREAM_CHARS) {
      recital.sendFile(format, reply);
    } else {
      recital.sendStream(format, text.length(), reply);
    }
  }

  private static Format format(Json body) {
    String name = body.text("response_format").orElse("mp3");
    if (!body.text("stream_format").orElse("audio").equals("audio")) {
      throw new Json.BadMember("stream_format", "can only be audio, which is streamed too");
    } else if (!FORMATS.containsKey(name)) {
      throw new Json.BadMember("response_format", "is mp3, opus, flac, wav or pcm, not " + name);
    }
    return FORMATS.get(name);
  }

  private static Prosody prosody(Json body) {
    double speed = body.number("speed").orElse(1.0);
    if (speed < SLOWEST || speed > FASTEST) {
      throw new Json.BadMember("speed", "is from 0.25 to 4, not " + speed);
    }
    String rate = BigDecimal.valueOf(speed).toPlainString();
    return speed == 1 ? Prosody.NONE : Prosody.parse(name -> name.equals("rate") ? rate : "");
  }

  private Voice voice(Json body, String text) {
    String name =
        body.isObject("voice")
            ? body.object("voice").requiredText("id")
            : body.text("voice").orElse("");
    boolean ours = voices.all().stream().anyMatch(voice -> voice.hasName(name));
    if (!ours && (name.isEmpty() || STOCK_VOICES.contains(name.toLowerCase(Locale.ROOT)))) {
      return voices.forText(text);
    }
    try {
      return voices.named(name);
    } catch (IllegalArgumentException e) {
      throw new Json.BadMember("voice", "names an " + e.getMessage());
    }
  }

  /** The routes that describe the server. */
  void describe(Request request, Reply reply) throws IOException {
    String path = request.path().substring(PREFIX.length());
    List<Model> models = MODELS.stream().map(id -> new Model(id, "model", 0, "marytts")).toList();
    int named =
        path.startsWith("models/") ? MODELS.indexOf(path.substring("models/".length())) : -1;
    Object answer;
    if (named >= 0) {
      answer = models.get(named);
    } else if (path.equals("models")) {
      answer = Map.of("object", "list", "data", models);
    } else if (path.equals("audio/voices")) {
      List<Speaker> speakers = voices.all().stream().map(OpenAiRoutes::speaker).toList();
      // OpenAI's lists are in "data". Programs made for other servers look in "voices".
      answer = Map.of("object", "list", "data", speakers, "voices", speakers);
    } else {
      throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "there is no route " + request.path());
    }
    reply.send(HttpURLConnection.HTTP_OK, JSON, Json.bytes(answer));
  }

  private static Speaker speaker(Voice voice) {
    return new Speaker(
        voice.getName(),
        voice.getName(),
        "audio.voice",
        voice.getLocale().toLanguageTag(),
        voice.gender().toString());
  }

  /** Sends an error in the shape from which OpenAI's clients take the message. */
  static void refuse(Refusal refusal, Reply reply) throws IOException {
    boolean clients = refusal.status() < HttpURLConnection.HTTP_INTERNAL_ERROR;
    String member = refusal.getCause() instanceof Json.BadMember bad ? bad.member() : null;
    Fault fault =
        new Fault(refusal.line(), clients ? "invalid_request_error" : "server_error", member, null);
    reply.send(refusal.status(), JSON, Json.bytes(Map.of("error", fault)));
  }
}
