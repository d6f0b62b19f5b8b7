package marytts.language.ptbr.normalise;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.common.internal.rules.Addresses;
import marytts.language.common.internal.wording.RomanRule;
import marytts.language.common.internal.wording.ShortForms;
import marytts.language.common.internal.wording.StatedKinds;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RuleChain;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.language.ptbr.pronunciation.Pronouncer;

/** Turns written Portuguese into the words that a Brazilian reads out. */
public final class Normaliser {
  /** The rules for digits and currency signs, which many sentences never need. */
  private static final class Figures {
    static final ReadingRule RULES =
        ReadingRule.startingWith(
            c -> true,
            CodeRules.rules(),
            SlashRules.rules(),
            DateRules.rules(),
            DateRules.monthFirst(),
            PairRules.colons(),
            TimeRules.rules(),
            DegreeRules.rules(),
            NumberRules.named(),
            new FractionRules(Unit.MEASURES).rule(),
            new QuantityRules().rules(),
            PairRules.others(),
            NumberRules.others());
  }

  private static final String FIGURE_AND_WORDS =
      "(?<figure>(?:R\\$ ?)?\\d[\\d.,/]{0,20}[%ºª]?) \\((?<words>\\p{L}[\\p{L}, ]*)\\)";

  private final ShortForms abbreviations =
      new ShortForms(Tables.load("abbreviations"), Map.of("chat", WordRules::standsForWord));
  private final SymbolRules symbols = new SymbolRules(text -> String.join(" ", read(text)));
  private final RuleChain chain;
  private final AccentRestorer accents;

  /** A normaliser that asks the vocabulary and the pronouncer what is a word. */
  public Normaliser(Vocabulary vocabulary, Pronouncer pronouncer) {
    accents = AccentRestorer.load(AccentGrammar.MODEL, new AccentGrammar(vocabulary));
    WordRules words = new WordRules(vocabulary, pronouncer);
    chain =
        new RuleChain(
            List.of(
                new Addresses(
                    new Addresses.Words(
                        letters -> words.word(letters, false),
                        Numbers::code,
                        symbols::name,
                        "hashtag")),
                ReadingRule.startingWith(
                    c -> c == 'R' || Character.isDigit(c),
                    ReadingRule.of(
                        FIGURE_AND_WORDS,
                        this::saysTheSame,
                        m -> m.group("words").toLowerCase(Locale.ROOT).replace(",", ""))),
                Normaliser::readFigures,
                ItemRules.rules(),
                new CalendarNames(),
                new RomanRule(Tables.groups("numeral-contexts"), new RomanWording()).rule(),
                ReadingRule.startingWith(WordRules::isLatin, abbreviations, words),
                symbols),
            symbols::name);
  }

  /** Contracts write "30 (trinta) dias", which is said once. If the two differ, both are said. */
  private boolean saysTheSame(Match match) {
    return withoutGender(
            String.join(" ", read(match.group("figure").replaceFirst("^0(?=\\d)", ""))))
        .equals(withoutGender(match.group("words")));
  }

  private static String withoutGender(String words) {
    return words
        .toLowerCase(Locale.ROOT)
        .replace("quatorze", "catorze")
        .replace("duas", "dois")
        .replaceAll("\\be\\b|[oa]s?\\b|[ ,]", "");
  }

  /** Tries the rules for figures where one stands within the next few characters. */
  private static Optional<ReadingRule.Result> readFigures(String sentence, int start) {
    for (int i = start; i < Math.min(sentence.length(), start + "jan./2".length()); i++) {
      int type = Character.getType(sentence.charAt(i));
      if (type == Character.DECIMAL_DIGIT_NUMBER
          || type == Character.OTHER_NUMBER
          || type == Character.CURRENCY_SYMBOL) {
        return Figures.RULES.read(sentence, start);
      }
    }
    return Optional.empty();
  }

  /** Whether a dot after this text belongs to it. */
  public boolean isAbbreviation(String textBeforeDot) {
    return abbreviations.ownsDot(textBeforeDot);
  }

  /** The readings of one sentence. */
  public List<Reading> read(List<Token> sentence) {
    return chain.read(accents.restore(OptionalEndings.settle(sentence)));
  }

  /** The words for text of a stated kind. Text that is not of that kind is read as usual. */
  public List<String> read(SayAs kind, String text) {
    return new StatedKinds(new StatedWording(symbols::name), this::read).read(kind, text);
  }

  private List<String> read(String text) {
    return chain.read(text);
  }
}
