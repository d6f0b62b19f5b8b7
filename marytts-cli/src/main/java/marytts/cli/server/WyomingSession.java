package marytts.cli.server;

import io.netty.channel.ChannelHandler;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import marytts.cli.internal.json.Json;
import marytts.cli.internal.net.Connection;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Session;
import marytts.cli.internal.net.Workers;
import marytts.cli.internal.wyoming.Event;
import marytts.cli.internal.wyoming.EventDecoder;
import marytts.language.common.internal.log.Log;
import marytts.modules.synthesis.Voice;

/** Answers one client's Wyoming events. Those of other services are passed over, as is the rule. */
final class WyomingSession implements Session<Event> {
  /** What the sessions of one server share. */
  record Shared(Limits limits, Workers workers, Voices voices, Faults faults) {}

  private static final Log LOG = Log.of(WyomingSession.class);

  /** A language model may think for minutes between two pieces of text. */
  private static final int PATIENCE_SECONDS = 600;

  /** Older Home Assistants ignore an error, and wait until the connection closes. */
  private static final int PATIENCE_AFTER_ERROR_SECONDS = 10;

  private static final int PAUSE_MS = 250;

  private final Connection client;
  private final Shared server;

  /** From {@code synthesize-start} to {@code synthesize-stop}. */
  private boolean streaming;

  /** The stream's answer, or null once it has failed. */
  private WyomingAnswer stream;

  private boolean failedLast;

  WyomingSession(Connection client, Shared server) {
    this.client = client;
    this.server = server;
  }

  @Override
  public Class<Event> messageType() {
    return Event.class;
  }

  @Override
  public List<ChannelHandler> codecs() {
    return List.of(new EventDecoder(server.limits().maxFormBytes()));
  }

  @Override
  public int patienceSeconds() {
    return failedLast && !streaming ? PATIENCE_AFTER_ERROR_SECONDS : PATIENCE_SECONDS;
  }

  @Override
  public void answer(Event event) throws IOException {
    long startNs = System.nanoTime();
    Refusal refusal = server.faults().of(() -> handle(event));
    failedLast = refusal != null;
    String type = event instanceof Event.Whole whole ? whole.type() : "event";
    if (refusal != null || type.matches("describe|synthesize(-stop)?")) {
      LOG.info(
          "{} Wyoming {}: {} in {} ms",
          client.address(),
          type.matches("[a-z-]{1,40}") ? type : "event",
          refusal == null ? "done" : code(refusal),
          TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs));
    }
    if (refusal != null) {
      // The rest of a stream would lack a piece, and the client still waits for its end.
      stream = null;
      send("error", Map.of("text", refusal.line(), "code", code(refusal)));
    }
    if (streaming && type.equals("synthesize-stop")) {
      streaming = false;
      stream = null;
      send("synthesize-stopped", Map.of());
    }
  }

  private void handle(Event event) throws Exception {
    if (event instanceof Event.Unreadable unreadable) {
      throw unreadable.fault();
    } else if (event instanceof Event.Whole whole) {
      handle(whole.type(), whole.data());
    } else if (event instanceof Event.Pause pause
        && stream != null
        && pause.streamChars() == stream.chars()) {
      stream.speakWhole(true);
    }
  }

  private void handle(String type, Json data) throws Exception {
    switch (type) {
      case "describe" -> send("info", info());
      case "ping" -> send("pong", Collections.singletonMap("text", data.text("text").orElse(null)));
      case "synthesize" -> synthesize(data);
      case "synthesize-start" -> {
        if (stream != null) {
          stream.finish();
        }
        streaming = true;
        stream = new WyomingAnswer(data, client, server);
      }
      case "synthesize-chunk" -> {
        if (openStream(type)) {
          stream.add(data.requiredText("text"));
          stream.speakWhole(false);
          client.remind(new Event.Pause(stream.chars()), PAUSE_MS);
        }
      }
      case "synthesize-stop" -> {
        if (openStream(type)) {
          stream.finish();
        }
      }
      default -> LOG.debug("Passing over a Wyoming event of another service");
    }
  }

  /** Inside a stream, the whole text is only a repeat for servers that cannot stream. */
  private void synthesize(Json data) throws Exception {
    if (!streaming) {
      WyomingAnswer answer = new WyomingAnswer(data, client, server);
      answer.add(data.requiredText("text"));
      answer.finish();
    } else if (stream != null && stream.chars() == 0) {
      stream.add(data.requiredText("text"));
    }
  }

  /** Whether the stream still speaks. */
  private boolean openStream(String type) {
    if (!streaming) {
      throw new IllegalArgumentException(type + " came before synthesize-start");
    }
    return stream != null;
  }

  private void send(String type, Map<String, ?> data) throws IOException {
    client.send(Event.encode(type, data));
  }

  private static String code(Refusal refusal) {
    return switch (refusal.status()) {
      case HttpURLConnection.HTTP_BAD_REQUEST -> "bad-request";
      case HttpURLConnection.HTTP_ENTITY_TOO_LARGE -> "too-large";
      case HttpURLConnection.HTTP_UNAVAILABLE -> "unavailable";
      default -> "server-error";
    };
  }

  private Map<String, ?> info() {
    String version = Objects.toString(Server.class.getPackage().getImplementationVersion(), "");
    Map<String, ?> program =
        Map.of(
            "name",
            "marytts",
            "description",
            "MaryTTS",
            "attribution",
            Map.of("name", "MaryTTS", "url", "https://github.com/marytts/marytts"),
            "installed",
            true,
            "version",
            version,
            "supports_synthesize_streaming",
            true,
            "voices",
            server.voices().all().stream().map(voice -> info(voice, version)).toList());
    return Map.of(
        "tts",
        List.of(program),
        "asr",
        List.of(),
        "handle",
        List.of(),
        "intent",
        List.of(),
        "wake",
        List.of());
  }

  private Map<String, ?> info(Voice voice, String version) {
    String credit = server.voices().credit(voice);
    return Map.of(
        "name",
        voice.getName(),
        "description",
        voice.getName() + " (" + voice.gender() + ")",
        "attribution",
        Map.of("name", credit.isBlank() ? "MaryTTS" : credit, "url", ""),
        "installed",
        true,
        "version",
        version,
        "languages",
        List.of(voice.getLocale().toString()));
  }
}
