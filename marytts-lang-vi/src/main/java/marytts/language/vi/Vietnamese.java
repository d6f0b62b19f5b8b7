package marytts.language.vi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marytts.language.common.Language;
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
import marytts.language.common.utterance.Tunes;
import marytts.language.common.utterance.Word;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tone;
import marytts.language.vi.internal.normalise.Abbreviations;
import marytts.language.vi.internal.normalise.Normaliser;
import marytts.language.vi.internal.pronunciation.Ipa;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.prosody.Features;
import marytts.language.vi.internal.prosody.Prosody;

/** Vietnamese as it is spoken in Hanoi. */
public final class Vietnamese implements Language {
  private static final Locale LOCALE = Locale.forLanguageTag("vi");
  private static final Set<String> CONTENT_CLASSES =
      Set.of("adj", "intj", "noun", "num", "propn", "verb", "x");

  /** Loaded on first use. */
  private static final class Phones {
    static final PhoneSet SET =
        PhoneSet.read(Vietnamese.class.getResourceAsStream("allophones.vi.xml"));
  }

  /** Loaded on first use. */
  private static final class Models {
    static final WordTagger TAGGER = WordTagger.load();
  }

  /** For the service loader. {@link Language#forLocale} adds the user's own words. */
  public Vietnamese() {}

  @Override
  public Locale locale() {
    return LOCALE;
  }

  @Override
  public PhoneSet phoneSet() {
    return Phones.SET;
  }

  @Override
  public String canonicalSpelling(String text) {
    return Spelling.canonical(text);
  }

  @Override
  public boolean isAbbreviation(String textBeforeDot) {
    return Abbreviations.takesDot(Spelling.clean(textBeforeDot));
  }

  @Override
  public List<Reading> normalise(List<Token> sentence) {
    return Normaliser.read(sentence);
  }

  @Override
  public List<String> normaliseAs(SayAs kind, String text) {
    return Normaliser.readAs(kind, text);
  }

  @Override
  public List<TaggedWord> tag(List<String> wordsAndPunctuation) {
    return Models.TAGGER.classify(Models.TAGGER.segment(wordsAndPunctuation));
  }

  @Override
  public List<String> wordClasses() {
    return WordTagger.CLASSES;
  }

  @Override
  public boolean isContentClass(String wordClass) {
    return CONTENT_CLASSES.contains(wordClass);
  }

  @Override
  public List<Syllable> pronounce(List<TaggedWord> sentence, int index) {
    return Pronouncer.pronounce(sentence, index);
  }

  @Override
  public Optional<List<Syllable>> pronounceEnglish(String word) {
    return Optional.of(Pronouncer.pronounceEnglish(word)).filter(syllables -> !syllables.isEmpty());
  }

  @Override
  public Map<SentenceType, Tune> tunes() {
    return Tunes.WITH_TONES;
  }

  /** No sound changes across Vietnamese syllables. */
  @Override
  public List<Word> join(List<Word> phrase) {
    return List.copyOf(phrase);
  }

  @Override
  public double breakStrength(Word before, Word after) {
    return Prosody.breakStrength(before, after);
  }

  @Override
  public SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    return Prosody.sentenceType(words, closingPunctuation);
  }

  @Override
  public String toIpa(Word word) {
    return Ipa.of(word.syllables(), phoneSet());
  }

  @Override
  public List<ContextFeature> features() {
    return Features.ALL;
  }

  @Override
  public Map<Integer, Glottalization> glottalizedTones() {
    return Map.of(
        Tone.NGA.number(), Glottalization.MIDDLE,
        Tone.HOI.number(), Glottalization.END,
        Tone.NANG.number(), Glottalization.END);
  }
}
