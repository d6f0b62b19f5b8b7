package marytts.language.common.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import marytts.config.LanguageConfig;
import marytts.config.MaryConfig;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Decides the language and the voice of any part of a document. */
public final class Speakers {
  static final String LANG = "xml:lang";

  private Speakers() {}

  /** The locale that the nearest named voice or {@code xml:lang} gives to a node. */
  public static Locale localeOf(Node node) {
    for (Element element : Dom.lineage(node)) {
      Optional<Voice> named = namedBy(element);
      if (named.isPresent()) {
        return named.get().getLocale();
      } else if (!element.getAttribute(LANG).isBlank()) {
        return parse(element.getAttribute(LANG));
      }
    }
    throw new IllegalArgumentException("the document lacks xml:lang");
  }

  /** The locale of a tag such as {@code pt_BR} or {@code pt-BR}, whose language the host has. */
  public static Locale parse(String tag) {
    Locale locale = Locale.forLanguageTag(tag.strip().replace('_', '-'));
    Set<String> installed = new TreeSet<>();
    for (LanguageConfig config : MaryConfig.getLanguageConfigs()) {
      for (Locale known : config.getLocales()) {
        if (known.getLanguage().equals(locale.getLanguage())) {
          return locale;
        }
        installed.add(known.toString());
      }
    }
    throw new IllegalArgumentException(
        "unknown locale '" + tag + "'; installed: " + String.join(", ", installed));
  }

  /** The language of a locale, unless it is one that other modules of the host deal with. */
  public static Optional<Language> languageOf(Locale locale) {
    return Language.installed().stream()
        .filter(language -> language.locale().getLanguage().equals(locale.getLanguage()))
        .findFirst();
  }

  /** The voice of this name. */
  public static Voice named(String name) {
    List<String> installed = new ArrayList<>();
    for (Voice voice : Voice.getAvailableVoices()) {
      if (voice.hasName(name)) {
        return voice;
      }
      installed.add(voice.getName());
    }
    throw new IllegalArgumentException(
        "unknown voice '" + name + "'; installed: " + String.join(", ", installed));
  }

  /**
   * The voice for a node: of those that speak its language, the one that markup names or describes,
   * else the request's, else the host's favourite.
   *
   * @param requested the voice of the request, or null
   */
  public static Optional<Voice> voiceOf(Node node, Voice requested) {
    List<Voice> candidates = speaking(localeOf(node));
    if (candidates.remove(requested)) {
      candidates.add(0, requested);
    }
    for (Element element : Dom.lineage(node)) {
      Optional<Voice> chosen =
          namedBy(element)
              .filter(candidates::contains)
              .or(() -> withGender(candidates, element.getAttribute("gender")));
      if (chosen.isPresent()) {
        return chosen;
      }
    }
    return candidates.stream().findFirst();
  }

  /** The voices of a locale's language, the host's favourite first. */
  public static List<Voice> speaking(Locale locale) {
    List<Voice> voices = new ArrayList<>(Voice.getAvailableVoices());
    voices.removeIf(voice -> !voice.getLocale().getLanguage().equals(locale.getLanguage()));
    voices.sort(Comparator.comparing(voice -> !voice.getLocale().equals(locale)));
    return voices;
  }

  /** The first of some voices that has this gender. */
  public static Optional<Voice> withGender(List<Voice> voices, String gender) {
    return voices.stream().filter(voice -> voice.gender().toString().equals(gender)).findFirst();
  }

  private static Optional<Voice> namedBy(Element element) {
    String name = Dom.is(element, MaryXML.VOICE) ? element.getAttribute("name") : "";
    return name.isEmpty() ? Optional.empty() : Optional.of(named(name));
  }

  /** The language of input that names none: a voice can speak only its own. */
  static String languageTagOf(MaryData input) {
    Voice voice = input.getDefaultVoice();
    return (voice == null ? input.getLocale() : voice.getLocale()).toLanguageTag();
  }
}
