package marytts.language.common;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import marytts.language.common.internal.locale.Locales;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Glottalization;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Tunes;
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

  /**
   * The language for a tag such as {@code pt_BR}, {@code pt-BR} or {@code pt}: the one of that
   * region if it is installed, else another of the same language.
   */
  static Language forLocale(String tag) {
    return find(Locales.parse(tag))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown locale '"
                        + tag
                        + "'; installed: "
                        + installed().stream()
                            .map(language -> language.locale().toString())
                            .collect(Collectors.joining(", "))));
  }

  /** The language that {@link #forLocale} would give, if one is installed. */
  static Optional<Language> find(Locale locale) {
    return Locales.best(locale, installed(), Language::locale);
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

  /** An English word as speakers of this language say it, if the language has a way. */
  default Optional<List<Syllable>> pronounceEnglish(String word) {
    return Optional.empty();
  }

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

  /**
   * The type of a sentence, or of a question or exclamation inside one, and which of its words the
   * tune lies on. That is all of them, unless a language leaves out such things as a vocative.
   *
   * @param clauses the words, parted at commas; the scope counts from the first of them
   */
  default TuneScope tuneScope(List<List<Word>> clauses, String closingPunctuation) {
    List<Word> words = clauses.stream().flatMap(List::stream).toList();
    return new TuneScope(sentenceType(words, closingPunctuation), 0, words.size());
  }

  /**
   * The melodies of questions and exclamations, for voices whose corpus had too few to learn from.
   * A type without an entry is spoken as the voice predicts it.
   */
  default Map<SentenceType, Tune> tunes() {
    return phoneSet().tones().isEmpty() ? Tunes.WITHOUT_TONES : Tunes.WITH_TONES;
  }

  /** The word in IPA, with dots between syllables. */
  String toIpa(Word word);

  /** What this language adds to the context labels and to the host's feature list. */
  List<ContextFeature> features();

  /** The tones whose F0 the builder must recover from creaky voice. */
  default Map<Integer, Glottalization> glottalizedTones() {
    return Map.of();
  }
}
