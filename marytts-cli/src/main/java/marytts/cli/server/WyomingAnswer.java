package marytts.cli.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.internal.http.Form;
import marytts.cli.internal.json.Json;
import marytts.cli.internal.net.Connection;
import marytts.cli.internal.net.Workers;
import marytts.cli.internal.wyoming.ArrivingSsml;
import marytts.cli.internal.wyoming.ArrivingText;
import marytts.cli.internal.wyoming.Event;
import marytts.language.common.FrontEnd;
import marytts.language.common.host.Speakers;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.Token;
import marytts.modules.synthesis.Voice;

/**
 * The speech for one Wyoming text, which may arrive in pieces. It holds a place among the requests
 * only while it speaks, so a slow sender keeps no one out.
 */
final class WyomingAnswer {
  /** Sentences wait for this much text, at most, to make their language certain. */
  private static final int MOST_UNSURE_CHARS = 120;

  /** Satellites with little memory take a chunk whole. */
  private static final int CHUNK_BYTES = 4096;

  private final Connection client;
  private final WyomingSession.Shared server;
  private final boolean ssml;
  private final ArrivingText text;
  private final boolean voiceIsNamed;

  /** Null until the text has shown its language. It then stays, as the sample rate must. */
  private Voice voice;

  private int chars;
  private long samples;

  /** Takes the voice and the format from the data of the first event. */
  WyomingAnswer(Json data, Connection client, WyomingSession.Shared server) {
    this.client = client;
    this.server = server;
    String format = data.text("text_format").orElse("text");
    ssml = format.equalsIgnoreCase("ssml");
    if (!ssml && !format.equalsIgnoreCase("text")) {
      throw new Json.BadMember("text_format", "is text or ssml, not " + format);
    }
    text = ssml ? new ArrivingSsml() : new ArrivingText();
    Optional<String> name = data.object("voice").text("name").filter(given -> !given.isEmpty());
    Optional<String> language =
        data.object("voice").text("language").filter(given -> !given.isEmpty());
    voice =
        name.map(server.voices()::named)
            .or(() -> language.map(server.voices()::speaking))
            .orElse(null);
    voiceIsNamed = name.isPresent() && voice.hasName(name.get());
  }

  int chars() {
    return chars;
  }

  void add(String piece) {
    chars += piece.codePointCount(0, piece.length());
    if (chars > server.limits().maxChars()) {
      throw server.limits().textTooLong();
    }
    text.add(piece);
  }

  /** Speaks the sentences that are whole. */
  void speakWhole(boolean paused) throws Exception {
    if (voice == null) {
      String words = text.words();
      if (words.strip().length() < MOST_UNSURE_CHARS && !server.voices().isSureOf(words)) {
        return;
      }
      voice = server.voices().forText(words);
    }
    for (String whole = text.takeWhole(this::sentences, paused);
        !whole.isEmpty();
        whole = text.takeWhole(this::sentences, paused)) {
      speak(whole);
    }
  }

  /** Speaks the rest. A text without words gets a short silence, since clients need some audio. */
  void finish() throws Exception {
    voice = voice == null ? server.voices().forText(text.words()) : voice;
    String rest = text.takeRest();
    if (samples == 0 || !rest.isBlank()) {
      speak(rest);
    }
  }

  private Iterable<List<Token>> sentences(String words) {
    return Speakers.languageOf(voice.getLocale())
        .map(language -> new FrontEnd(language).sentences(words))
        .orElse(() -> new SentenceSplitter(words, word -> false));
  }

  private void speak(String part) throws Exception {
    Limits limits = server.limits();
    try (Workers.Ticket ticket = server.workers().admit()) {
      ticket.work();
      Job job =
          new ProcessRequest(form(part), limits)
              .job(new SafeXml(limits.maxChars(), limits.maxXmlDepth()));
      Recital recital = new Recital(job.speak(), job.sampleRateHz(), limits, ticket);
      recital.planStream(part.length());
      Map<String, ?> format =
          Map.of("rate", job.sampleRateHz(), "width", Short.BYTES, "channels", 1);
      ticket.rest();
      client.send(Event.encode("audio-start", format));
      samples =
          recital.play(
              samples,
              (block, count) -> {
                ticket.rest();
                for (int at = 0; at < count; at += CHUNK_BYTES) {
                  client.send(
                      Event.encode(
                          "audio-chunk", format, block, at, Math.min(CHUNK_BYTES, count - at)));
                }
              });
      ticket.rest();
      client.send(Event.encode("audio-stop", Map.of()));
    }
  }

  /** The request that {@code /process} would get, so that both read a text alike. */
  private Form form(String part) {
    return new Form(
        Map.of(
            "INPUT_TEXT",
            ssml ? ArrivingSsml.asDocument(part) : part,
            "INPUT_TYPE",
            ssml ? "SSML" : "TEXT",
            "OUTPUT_TYPE",
            "AUDIO",
            "AUDIO",
            "WAVE_STREAM",
            "LOCALE",
            voice.getLocale().toString(),
            "VOICE",
            voiceIsNamed ? voice.getName() : ""));
  }
}
