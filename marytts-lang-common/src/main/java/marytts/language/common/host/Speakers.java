package marytts.language.common.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.config.MaryConfig;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.internal.locale.Locales;
import marytts.language.common.internal.log.Log;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Decides the language and the voice of any part of a document. */
public final class Speakers {
  static final String LANG = "xml:lang";

  private static final Log LOG = Log.of(Speakers.class);
  private static final Pattern NAME_SEPARATOR = Pattern.compile("[\\s,]+");

  /** The host's locales, which are fixed once its plugins have been found. */
  private static final class HostLocales {
    static final List<Locale> ALL = new ArrayList<>();

    static {
      MaryConfig.getLanguageConfigs().forEach(config -> ALL.addAll(config.getLocales()));
    }
  }

  private Speakers() {}

  /**
   * The locale that the nearest named voice or {@code xml:lang} gives to a node. A language that no
   * voice speaks leaves the one around it in force.
   */
  public static Locale localeOf(Node node) {
    Locale locale = null;
    List<Element> lineage = Dom.lineage(node);
    for (int level = lineage.size() - 1; level >= 0; level--) {
      Element element = lineage.get(level);
      Optional<Voice> named = namedBy(element);
      if (named.isPresent()) {
        locale = named.get().getLocale();
      } else if (!element.getAttribute(LANG).isBlank()) {
        Locale claimed = Locales.parse(element.getAttribute(LANG));
        locale = locale == null || replaces(claimed, locale) ? claimed : locale;
      }
    }
    if (locale == null) {
      throw new IllegalArgumentException("the document lacks xml:lang");
    }
    return isInstalled(locale) ? locale : parse(locale.toLanguageTag());
  }

  /** Whether the {@code xml:lang} of an element below the root counts. */
  static boolean changesLanguage(Element element) {
    Locale claimed = Locales.parse(element.getAttribute(LANG));
    return isSpoken(claimed) || replaces(claimed, localeOf(element.getParentNode()));
  }

  /** Where no voice speaks anyway, as when only phones are wanted, any installed language does. */
  private static boolean replaces(Locale claimed, Locale around) {
    return isSpoken(claimed) || isInstalled(claimed) && !isSpoken(around);
  }

  /** Whether any voice speaks a locale's language. */
  public static boolean isSpoken(Locale locale) {
    for (Voice voice : Voice.getAvailableVoices()) {
      if (voice.getLocale().getLanguage().equals(locale.getLanguage())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the host has a locale's language. */
  public static boolean isInstalled(Locale locale) {
    for (Locale known : HostLocales.ALL) {
      if (known.getLanguage().equals(locale.getLanguage())) {
        return true;
      }
    }
    return false;
  }

  /** The locale of a tag such as {@code pt_BR} or {@code pt-BR}, whose language the host has. */
  public static Locale parse(String tag) {
    Locale locale = Locales.parse(tag);
    if (!isInstalled(locale)) {
      Stream<String> installed = HostLocales.ALL.stream().map(Locale::toString).distinct().sorted();
      throw new IllegalArgumentException(
          "unknown locale '"
              + tag
              + "'; installed: "
              + installed.collect(Collectors.joining(", ")));
    }
    return locale;
  }

  /** The language of a locale, unless it is one that other modules of the host deal with. */
  public static Optional<Language> languageOf(Locale locale) {
    for (Language language : Language.installed()) {
      if (language.locale().equals(locale)) {
        return Optional.of(language);
      }
    }
    return Language.find(locale);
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
    Optional<Language> language = languageOf(locale);
    voices.removeIf(voice -> !languageOf(voice.getLocale()).equals(language));
    Locale exact = language.map(Language::locale).orElse(locale);
    voices.sort(Comparator.comparing(voice -> !voice.getLocale().equals(exact)));
    return voices;
  }

  /** The first of some voices that has this gender. */
  public static Optional<Voice> withGender(List<Voice> voices, String gender) {
    return voices.stream().filter(voice -> voice.gender().toString().equals(gender)).findFirst();
  }

  /** The first installed voice of those that an element lists. Refuses a list without one. */
  static Optional<Voice> namedBy(Element element) {
    String names = Dom.is(element, MaryXML.VOICE) ? element.getAttribute("name").strip() : "";
    if (names.isEmpty()) {
      return Optional.empty();
    }
    for (String name : NAME_SEPARATOR.split(names)) {
      for (Voice voice : Voice.getAvailableVoices()) {
        if (voice.hasName(name)) {
          return Optional.of(voice);
        }
      }
    }
    return Optional.of(named(names));
  }

  /**
   * Gives a document the language of the request's voice, if no voice speaks the one that it
   * claims. Some clients write en-US whatever the text.
   */
  public static void overrule(Element root, Voice requested) {
    String claimed = root.getAttribute(LANG);
    if (requested != null && !claimed.isBlank() && !isSpoken(Locales.parse(claimed))) {
      LOG.info("no voice speaks {}, so {} reads the document", Locales.parse(claimed), requested);
      for (Node node = root; node != null; node = Dom.following(node, true)) {
        if (node instanceof Element element && element.getAttribute(LANG).equals(claimed)) {
          element.removeAttribute(LANG);
        }
      }
      root.setAttribute(LANG, requested.getLocale().toLanguageTag());
    }
  }

  /** The language of input that names none: a voice can speak only its own. */
  static String languageTagOf(MaryData input) {
    Voice voice = input.getDefaultVoice();
    return (voice == null ? input.getLocale() : voice.getLocale()).toLanguageTag();
  }
}
