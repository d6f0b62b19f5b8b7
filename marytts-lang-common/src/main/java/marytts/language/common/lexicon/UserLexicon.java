package marytts.language.common.lexicon;

import java.util.ArrayList;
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
import marytts.language.common.utterance.Glottalization;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Word;

/**
 * A language in which the entries of the file named by the property {@code LOCALE.user.lexicon} win
 * over normalisation and pronunciation. {@link Language#installed} gives every language this way.
 */
public final class UserLexicon implements Language {
  private final Language language;
  private final UserWordsFile file;

  /** Wraps a language. The file is read on first use. */
  public UserLexicon(Language language) {
    this.language = language;
    this.file = new UserWordsFile(language);
  }

  @Override
  public boolean isAbbreviation(String textBeforeDot) {
    return language.isAbbreviation(textBeforeDot)
        || file.current().wordsFor(textBeforeDot + ".").isPresent();
  }

  @Override
  public List<Reading> normalise(List<Token> sentence) {
    UserWords words = file.refresh();
    return words.longestKeyTokens() == 0
        ? language.normalise(sentence)
        : new UserReadings(language, words, sentence).read();
  }

  @Override
  public List<String> normaliseAs(SayAs kind, String text) {
    return UserReadings.replaceSpoken(language.normaliseAs(kind, text), file.refresh());
  }

  @Override
  public List<Syllable> pronounce(List<TaggedWord> sentence, int index) {
    UserWords words = file.current();
    if (words.size() == 0) {
      return language.pronounce(sentence, index);
    }
    TaggedWord word = sentence.get(index);
    List<String> parts = List.of(word.text().split(" "));
    if (parts.stream().allMatch(part -> words.phonesOf(part).isEmpty())) {
      return language.pronounce(sentence, index);
    }
    List<Syllable> syllables = new ArrayList<>();
    for (String part : parts) {
      Optional<List<Syllable>> phones = words.phonesOf(part);
      syllables.addAll(
          phones.orElseGet(
              () -> language.pronounce(List.of(new TaggedWord(part, word.wordClass())), 0)));
    }
    return syllables;
  }

  @Override
  public Optional<List<Syllable>> pronounceEnglish(String word) {
    return file.current().phonesOf(word).or(() -> language.pronounceEnglish(word));
  }

  @Override
  public Locale locale() {
    return language.locale();
  }

  @Override
  public PhoneSet phoneSet() {
    return language.phoneSet();
  }

  @Override
  public String canonicalSpelling(String text) {
    return language.canonicalSpelling(text);
  }

  @Override
  public List<TaggedWord> tag(List<String> wordsAndPunctuation) {
    return language.tag(wordsAndPunctuation);
  }

  @Override
  public List<String> wordClasses() {
    return language.wordClasses();
  }

  @Override
  public boolean isContentClass(String wordClass) {
    return language.isContentClass(wordClass);
  }

  @Override
  public List<Word> join(List<Word> phrase) {
    return language.join(phrase);
  }

  @Override
  public double breakStrength(Word before, Word after) {
    return language.breakStrength(before, after);
  }

  @Override
  public boolean pausesBetween(Word before, Word after) {
    return language.pausesBetween(before, after);
  }

  @Override
  public SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    return language.sentenceType(words, closingPunctuation);
  }

  @Override
  public TuneScope tuneScope(List<List<Word>> clauses, String closingPunctuation) {
    return language.tuneScope(clauses, closingPunctuation);
  }

  @Override
  public Map<SentenceType, Tune> tunes() {
    return language.tunes();
  }

  @Override
  public String toIpa(Word word) {
    return language.toIpa(word);
  }

  @Override
  public List<ContextFeature> features() {
    return language.features();
  }

  @Override
  public Map<Integer, Glottalization> glottalizedTones() {
    return language.glottalizedTones();
  }
}
