package marytts.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import marytts.exceptions.MaryConfigurationException;
import marytts.language.common.Language;
import marytts.language.common.host.LanguagePlugin;
import marytts.language.common.internal.prosody.WordFeatures;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Word;

/**
 * Somebody else's Spanish, with only the methods that a language must have. It borrows the
 * Portuguese phones, and says every word as "Z u", which Castilian cannot.
 */
public final class ToyMexican implements Language {
  private static final String ALLOPHONES = "/marytts/language/ptbr/allophones.pt_BR.xml";
  private static final String CONFIG =
      "name = es_MX\nlocale = es_MX\nes_MX.allophoneset = jar:" + ALLOPHONES;

  private final PhoneSet phones = PhoneSet.read(ToyMexican.class.getResourceAsStream(ALLOPHONES));

  public static final class Config extends LanguagePlugin {
    public Config() throws MaryConfigurationException {
      super(new ByteArrayInputStream(CONFIG.getBytes(StandardCharsets.UTF_8)));
    }
  }

  @Override
  public Locale locale() {
    return Locale.forLanguageTag("es-MX");
  }

  @Override
  public PhoneSet phoneSet() {
    return phones;
  }

  @Override
  public boolean isAbbreviation(String textBeforeDot) {
    return false;
  }

  @Override
  public List<Reading> normalise(List<Token> sentence) {
    return sentence.stream()
        .map(token -> new Reading(1, List.of(token.text().toLowerCase(Locale.ROOT))))
        .toList();
  }

  @Override
  public List<String> normaliseAs(SayAs kind, String text) {
    return List.of(text);
  }

  @Override
  public List<TaggedWord> tag(List<String> items) {
    return items.stream()
        .map(item -> new TaggedWord(item, Token.isPunctuation(item) ? TaggedWord.PUNCTUATION : "w"))
        .toList();
  }

  @Override
  public List<String> wordClasses() {
    return List.of("w");
  }

  @Override
  public boolean isContentClass(String wordClass) {
    return true;
  }

  @Override
  public List<Syllable> pronounce(List<TaggedWord> sentence, int index) {
    return Transcription.parse("' Z u", phones);
  }

  @Override
  public List<Word> join(List<Word> phrase) {
    return phrase;
  }

  @Override
  public double breakStrength(Word before, Word after) {
    return 0;
  }

  @Override
  public SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    return closingPunctuation.contains("?") ? SentenceType.YES_NO_QUESTION : SentenceType.STATEMENT;
  }

  @Override
  public String toIpa(Word word) {
    return "ʒu";
  }

  @Override
  public List<ContextFeature> features() {
    return List.of(WordFeatures.wordClass("mexican_class", 0, wordClasses()));
  }
}
