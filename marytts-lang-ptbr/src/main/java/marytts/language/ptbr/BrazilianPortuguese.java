package marytts.language.ptbr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.Language;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Word;
import marytts.language.ptbr.grammar.Homographs;
import marytts.language.ptbr.grammar.WordClasses;
import marytts.language.ptbr.internal.EnglishPhrases;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.normalise.Normaliser;
import marytts.language.ptbr.pronunciation.Ipa;
import marytts.language.ptbr.pronunciation.Joins;
import marytts.language.ptbr.pronunciation.Pronouncer;
import marytts.language.ptbr.prosody.Breaks;
import marytts.language.ptbr.prosody.Features;
import marytts.language.ptbr.prosody.Questions;

/** Brazilian Portuguese. Get it from {@link Language#forLocale}, which adds the user's words. */
public final class BrazilianPortuguese implements Language {
  private static final Locale LOCALE = new Locale("pt", "BR");

  /** Loaded on first use. */
  private static final class Allophones {
    static final PhoneSet SET =
        PhoneSet.read(BrazilianPortuguese.class.getResourceAsStream("allophones.pt_BR.xml"));
  }

  /** Loaded on first use. */
  private static final class Stages {
    static final Vocabulary VOCABULARY = Vocabulary.load();
    static final Pronouncer PRONOUNCER = new Pronouncer(VOCABULARY);
    static final Normaliser NORMALISER = new Normaliser(VOCABULARY, PRONOUNCER);
    static final EnglishPhrases ENGLISH_PHRASES = new EnglishPhrases(PRONOUNCER);
    static final Homographs HOMOGRAPHS = new Homographs();
    static final WordClasses WORD_CLASSES = new WordClasses(VOCABULARY, HOMOGRAPHS);
  }

  @Override
  public Locale locale() {
    return LOCALE;
  }

  @Override
  public PhoneSet phoneSet() {
    return Allophones.SET;
  }

  @Override
  public boolean isAbbreviation(String textBeforeDot) {
    return Stages.NORMALISER.isAbbreviation(textBeforeDot);
  }

  @Override
  public List<Reading> normalise(List<Token> sentence) {
    return Stages.NORMALISER.read(sentence);
  }

  @Override
  public List<String> normaliseAs(SayAs kind, String text) {
    return Stages.NORMALISER.read(kind, text);
  }

  @Override
  public List<TaggedWord> tag(List<String> wordsAndPunctuation) {
    return Stages.WORD_CLASSES.tag(wordsAndPunctuation);
  }

  @Override
  public List<String> wordClasses() {
    return WordClasses.ALL;
  }

  @Override
  public boolean isContentClass(String wordClass) {
    return WordClasses.isContent(wordClass);
  }

  @Override
  public List<Syllable> pronounce(List<TaggedWord> sentence, int index) {
    String word = sentence.get(index).text();
    return Stages.HOMOGRAPHS
        .respell(sentence, index)
        .map(Stages.PRONOUNCER::readRespelling)
        .orElseGet(
            () ->
                Stages.ENGLISH_PHRASES.hold(sentence, index)
                    ? Stages.PRONOUNCER.pronounceEnglish(word)
                    : Stages.PRONOUNCER.pronounce(word));
  }

  @Override
  public Optional<List<Syllable>> pronounceEnglish(String word) {
    return Optional.of(Stages.PRONOUNCER.pronounceEnglish(word));
  }

  @Override
  public List<Word> join(List<Word> phrase) {
    return Joins.apply(phrase);
  }

  @Override
  public double breakStrength(Word before, Word after) {
    return Breaks.strength(before, after);
  }

  @Override
  public boolean pausesBetween(Word before, Word after) {
    return Breaks.isHabitualPause(before, after);
  }

  @Override
  public SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    return Questions.type(words, closingPunctuation);
  }

  @Override
  public TuneScope tuneScope(List<List<Word>> clauses, String closingPunctuation) {
    return Questions.scope(clauses, closingPunctuation);
  }

  @Override
  public Map<SentenceType, Tune> tunes() {
    return Questions.TUNES;
  }

  @Override
  public String toIpa(Word word) {
    return Ipa.format(word.syllables());
  }

  @Override
  public List<ContextFeature> features() {
    return Features.ALL;
  }
}
