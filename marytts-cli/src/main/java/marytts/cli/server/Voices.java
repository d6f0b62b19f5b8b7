package marytts.cli.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.cli.internal.locale.DefaultLanguage;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.host.Speakers;
import marytts.language.common.internal.detect.LanguageDetector;
import marytts.modules.synthesis.Voice;

/** The host's voices, for protocols whose clients may name a voice, a language or neither. */
final class Voices {
  private final List<Voice> all = List.copyOf(Voice.getAvailableVoices());
  private final LanguageDetector detector;
  private final Map<String, String> creditByName = new HashMap<>();

  Voices() {
    try {
      VoiceCatalog.installed()
          .voices()
          .forEach(voice -> creditByName.put(voice.info().name(), voice.info().credit()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> languages =
        all.stream()
            .map(voice -> voice.getLocale().getLanguage())
            .distinct()
            .sorted(Comparator.comparingInt(DefaultLanguage::rank))
            .toList();
    detector =
        new LanguageDetector(
            languages.isEmpty() ? List.of(Locale.getDefault().getLanguage()) : languages);
  }

  List<Voice> all() {
    return all;
  }

  /** Whom the voice's maker credits, or "". */
  String credit(Voice voice) {
    return creditByName.getOrDefault(voice.getName(), "");
  }

  /** The voice of a name, or the default voice of a locale that stands in a name's place. */
  Voice named(String name) {
    boolean isVoice = all.stream().anyMatch(voice -> voice.hasName(name));
    boolean isLocale = !isVoice && name.matches("[a-zA-Z]{2,3}([-_]([a-zA-Z]{2}|\\d{3}))?");
    Optional<Voice> voice =
        isLocale
            ? Speakers.speaking(Locale.forLanguageTag(name.replace('_', '-'))).stream().findFirst()
            : Optional.empty();
    return voice.orElseGet(() -> Speakers.named(name));
  }

  /** The default voice of a locale. */
  Voice speaking(String tag) {
    return Speakers.speaking(Speakers.parse(tag)).stream()
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no voice speaks " + tag));
  }

  /** The default voice of the language that a text is in. */
  Voice forText(String text) {
    return speaking(detector.guess(text).languageCode());
  }

  /** Whether more of a text is unlikely to change {@link #forText}. */
  boolean isSureOf(String text) {
    return detector.guess(text).isSure();
  }
}
