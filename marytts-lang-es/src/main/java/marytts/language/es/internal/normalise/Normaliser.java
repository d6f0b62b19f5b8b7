package marytts.language.es.internal.normalise;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import marytts.language.common.internal.rules.Addresses;
import marytts.language.common.internal.wording.StatedKinds;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RuleChain;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import marytts.language.es.internal.grammar.WordClasses;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Turns written Spanish into the words that a reader in Spain says. */
public final class Normaliser {
  private final Abbreviations abbreviations = new Abbreviations();
  private final SymbolRules symbols = new SymbolRules(text -> String.join(" ", read(text)));
  private final WordClasses wordClasses;
  private final MissingAccents accents;
  private final RuleChain chain;

  /** Made when a text first has a digit. Two threads may each make one, which does no harm. */
  private volatile Figures figures;

  /** Takes a test for the words whose pronunciation is listed. */
  public Normaliser(Vocabulary vocabulary, WordClasses wordClasses, Predicate<String> isListed) {
    this.wordClasses = wordClasses;
    accents = new MissingAccents(vocabulary);
    WordRules words = new WordRules(vocabulary, isListed);
    Addresses.Words addressWords =
        new Addresses.Words(words::word, CodeRules::number, symbols::name, "hashtag");
    chain =
        new RuleChain(
            List.of(
                ReadingRule.startingWith(Letters::isLatin, BothGenders.rule()),
                new Addresses(addressWords),
                this::readFigures,
                SymbolRules.times(),
                ReadingRule.startingWith(
                    Letters::isLatin, abbreviations, RomanWording.rule(), words),
                symbols.pictures(),
                symbols.marks(),
                symbols.symbols()),
            symbols::name);
  }

  /** Whether a dot after this text belongs to it. */
  public boolean isAbbreviation(String textBeforeDot) {
    return abbreviations.ownsDot(textBeforeDot);
  }

  /** The readings of one sentence. */
  public List<Reading> read(List<Token> sentence) {
    return chain.read(accents.restore(sentence));
  }

  /** The words for text whose kind markup has stated. Other text is read as usual. */
  public List<String> read(SayAs kind, String text) {
    return new StatedKinds(new StatedWording(symbols::name), this::read).read(kind, text);
  }

  private List<String> read(String text) {
    return chain.read(text);
  }

  private Optional<ReadingRule.Result> readFigures(String sentence, int start) {
    if (!Figures.areNear(sentence, start)) {
      return Optional.empty();
    } else if (figures == null) {
      figures = new Figures(new Counted(wordClasses));
    }
    return figures.read(sentence, start);
  }
}
