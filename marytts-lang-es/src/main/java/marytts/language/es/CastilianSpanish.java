package marytts.language.es;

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
import marytts.language.common.utterance.Tunes;
import marytts.language.common.utterance.Word;
import marytts.language.es.internal.grammar.Unstressed;
import marytts.language.es.internal.grammar.WordClasses;
import marytts.language.es.internal.lexicon.Vocabulary;
import marytts.language.es.internal.normalise.Normaliser;
import marytts.language.es.internal.pronunciation.Ipa;
import marytts.language.es.internal.pronunciation.Joins;
import marytts.language.es.internal.pronunciation.Pronouncer;
import marytts.language.es.internal.prosody.Breaks;
import marytts.language.es.internal.prosody.Features;
import marytts.language.es.internal.prosody.Questions;

/** The Spanish of Spain. Get it from {@link Language#forLocale}, which adds the user's words. */
public final class CastilianSpanish implements Language {
  private static final Locale SPAIN = new Locale("es", "ES");

  /** Loaded on first use. */
  private static final class Allophones {
    static final PhoneSet PHONES =
        PhoneSet.read(CastilianSpanish.class.getResourceAsStream("allophones.es_ES.xml"));
  }

  /** Loaded on first use. */
  private static final class Analysis {
    static final Vocabulary VOCABULARY = Vocabulary.load();
    static final WordClasses CLASSES = new WordClasses(VOCABULARY);
    static final Pronouncer SOUNDS = new Pronouncer(VOCABULARY);
    static final Normaliser READER = new Normaliser(VOCABULARY, CLASSES, SOUNDS::isListed);
  }

  @Override
  public Locale locale() {
    return SPAIN;
  }

  @Override
  public PhoneSet phoneSet() {
    return Allophones.PHONES;
  }

  @Override
  public boolean isAbbreviation(String textBeforeDot) {
    return Analysis.READER.isAbbreviation(textBeforeDot);
  }

  @Override
  public List<Reading> normalise(List<Token> sentence) {
    return Analysis.READER.read(sentence);
  }

  @Override
  public List<String> normaliseAs(SayAs kind, String text) {
    return Analysis.READER.read(kind, text);
  }

  @Override
  public List<TaggedWord> tag(List<String> wordsAndPunctuation) {
    return Analysis.CLASSES.tag(wordsAndPunctuation);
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
    return Analysis.SOUNDS.pronounce(sentence.get(index).text(), !Unstressed.at(sentence, index));
  }

  @Override
  public Optional<List<Syllable>> pronounceEnglish(String word) {
    return Optional.of(Analysis.SOUNDS.pronounceEnglish(word)).filter(found -> !found.isEmpty());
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
  public SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    return Questions.type(words, closingPunctuation);
  }

  @Override
  public TuneScope tuneScope(List<List<Word>> clauses, String closingPunctuation) {
    return Questions.scope(clauses, closingPunctuation);
  }

  @Override
  public Map<SentenceType, Tune> tunes() {
    return Map.of(
        SentenceType.YES_NO_QUESTION, Tunes.FINAL_RISE,
        SentenceType.WH_QUESTION, Tunes.HIGH_THEN_FALLING,
        SentenceType.EXCLAMATION, Tunes.RAISED_PEAK);
  }

  @Override
  public String toIpa(Word word) {
    return Ipa.format(word.syllables(), phoneSet());
  }

  @Override
  public List<ContextFeature> features() {
    return Features.ALL;
  }
}
