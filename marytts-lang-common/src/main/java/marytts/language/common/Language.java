package marytts.language.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Glottalization;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * The stages of one language's text analysis, in the order in which they run.
 *
 * <p>Implementations are found by {@link ServiceLoader}, are shared by all threads, and load their
 * data on first use, so that an unused language costs nothing.
 */
public interface Language {
  /** Every language on the class path, with the user's own words. */
  static List<Language> installed() {
    return Installed.LANGUAGES;
  }

  /** The language for a tag such as {@code pt_BR}, {@code pt-BR} or {@code pt}. */
  static Language forLocale(String tag) {
    String code = tag.split("[-_]", -1)[0];
    List<String> known = new ArrayList<>();
    for (Language language : installed()) {
      if (language.locale().getLanguage().equalsIgnoreCase(code)) {
        return language;
      }
      known.add(language.locale().toString());
    }
    throw new IllegalArgumentException(
        "unknown locale '" + tag + "'; installed: " + String.join(", ", known));
  }

  /** The locale that voices of this language declare. */
  Locale locale();

  /** The phones that pronunciations use. */
  PhoneSet phoneSet();

  /** One spelling for text that the language can write in several, to look it up by. */
  default String canonicalSpelling(String text) {
    return text;
  }

  /** Whether a dot after this text belongs to it, as after {@code Sr}, and so ends no sentence. */
  boolean isAbbreviation(String textBeforeDot);

  /** Reads one sentence. The readings cover all of its tokens, in order. */
  List<Reading> normalise(List<Token> sentence);

  /** The words for text whose kind markup has stated. */
  List<String> normaliseAs(SayAs kind, String text);

  /**
   * Gives word classes to one sentence's spoken words and punctuation marks. The result covers them
   * all, in order; a word made of several has spaces between its parts.
   */
  List<TaggedWord> tag(List<String> wordsAndPunctuation);

  /** Every class that {@link #tag} gives to a word. */
  List<String> wordClasses();

  /** Whether words of this class are content words. */
  boolean isContentClass(String wordClass);

  /** At least one syllable for the word at {@code index}, which is not punctuation. */
  List<Syllable> pronounce(List<TaggedWord> sentence, int index);

  /** Applies the sound changes across the words of one phrase. Gives as many words as it takes. */
  List<Word> join(List<Word> phrase);

  /** How good a phrase break between two words would be, from 0 (never) to 1. */
  double breakStrength(Word before, Word after);

  /** Whether readers tend to pause between two words even when they need no breath. */
  default boolean pausesBetween(Word before, Word after) {
    return false;
  }

  /** The kind of sentence, given its words and the punctuation that closes it, which may be "". */
  SentenceType sentenceType(List<Word> words, String closingPunctuation);

  /** The word in IPA, with dots between syllables. */
  String toIpa(Word word);

  /** What this language adds to the context labels and to the host's feature list. */
  List<ContextFeature> features();

  /** The tones whose F0 the builder must recover from creaky voice. */
  default Map<Integer, Glottalization> glottalizedTones() {
    return Map.of();
  }
}
