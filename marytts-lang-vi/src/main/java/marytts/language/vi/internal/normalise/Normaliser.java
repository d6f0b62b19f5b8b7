package marytts.language.vi.internal.normalise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RuleChain;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;

/** Turns written text into the words to be spoken. This is the order in which rules are tried. */
public final class Normaliser {
  /** Loaded only when a sentence has more than plain syllables and marks. */
  private static final class Special {
    static final ReadingRule RULES =
        ReadingRule.startingWith(
            any -> true,
            AddressRules.ALL,
            CodeRules.BEFORE_DATES,
            SlashRules.BEFORE_DATES,
            DateRules.ALL,
            MeasureRules.BEFORE_TIMES,
            TimeRules.ALL,
            CodeRules.AFTER_DATES,
            SlashRules.AFTER_DATES,
            SignRules.SCIENTIFIC,
            AmountRules.BEFORE_MEASURES,
            MeasureRules.ALL,
            AmountRules.LAST,
            MeasureRules.PRICE,
            SignRules.TIMES,
            MeasureRules.LONE_UNIT,
            RomanRules.ALL,
            WordRules.ALL,
            SignRules.ALL,
            SymbolRules.ALL);
  }

  private static final Pattern DIGITS = Pattern.compile("\\d(?:[-.,]?\\d)*+");

  private static final int MIN_QUOTED_TOKENS = 4;

  private static final RuleChain CHAIN =
      new RuleChain(
          List.of(PlainText::read, (sentence, start) -> Special.RULES.read(sentence, start)),
          SymbolRules::name);

  private Normaliser() {}

  public static List<Reading> read(List<Token> sentence) {
    List<Token> clean = new ArrayList<>(sentence.size());
    for (Token token : sentence) {
      clean.add(new Token(Spelling.clean(token.text()), token.spaceBefore()));
    }
    int bareFrom = bareFrom(clean);
    if (bareFrom < clean.size()) {
      List<Token> restored = BareText.restore(List.copyOf(clean.subList(bareFrom, clean.size())));
      clean.subList(bareFrom, clean.size()).clear();
      clean.addAll(restored);
    }
    return CHAIN.read(clean);
  }

  /**
   * The token from which a sentence has no diacritics: its first, or the one after a colon, where a
   * bank quotes the message of a transfer. Otherwise the number of its tokens.
   */
  private static int bareFrom(List<Token> sentence) {
    int from = sentence.size();
    boolean hasWord = false;
    for (int i = sentence.size() - 1; i >= 0; i--) {
      String text = sentence.get(i).text();
      boolean amount =
          Character.isDigit(text.charAt(0)) || text.equals("đ") || text.endsWith("VNĐ");
      if (!amount && !Spelling.bare(text).equals(text)) {
        return from;
      }
      if (hasWord && text.equals(":") && sentence.size() - i > MIN_QUOTED_TOKENS) {
        from = i + 1;
      }
      hasWord |= text.length() > 1 && Character.isLetter(text.charAt(0));
    }
    return hasWord ? 0 : from;
  }

  /** Reads text of a stated kind. Text that does not fit its kind is read like any other. */
  public static List<String> readAs(SayAs kind, String written) {
    String text = Spelling.clean(written).strip().replaceAll("[\\s\\p{Z}]+", " ");
    return switch (kind) {
      case CHARACTERS -> words(spell(text));
      case DIGITS ->
          CHAIN.read(
              DIGITS.matcher(text).replaceAll(run -> " " + Numbers.digits(run.group()) + " "));
      case TELEPHONE ->
          text.matches("[-+(). \\d]*\\d") ? words(CodeRules.telephone(text)) : CHAIN.read(text);
      case CARDINAL -> text.matches("\\d+") ? words(Numbers.cardinal(text)) : CHAIN.read(text);
      case ORDINAL -> text.matches("\\d+|[IVXLC]+") ? CHAIN.read("thứ " + text) : CHAIN.read(text);
      case DATE -> CHAIN.read(text.matches("\\d\\d?[-/.]\\d\\d?") ? "ngày " + text : text);
      case TIME ->
          CHAIN.read(
              text.matches("\\d\\d?")
                  ? text + "h"
                  : text.replaceFirst("^(\\d\\d?)\\.(?=\\d\\d$)", "$1:"));
      case CURRENCY -> CHAIN.read(text.matches("[\\d.,]*\\d") ? text + "đ" : text);
    };
  }

  private static String spell(String text) {
    StringJoiner names = new StringJoiner(" ");
    for (int c : text.codePoints().filter(each -> each != ' ').toArray()) {
      names.add(characterName(c));
    }
    return names.toString();
  }

  /** A letter of another alphabet is named by the Latin letters that stand for it. */
  private static String characterName(int c) {
    String text = Character.toString(c);
    if (Spelling.isLetter(c) || c >= '0' && c <= '9') {
      return Letters.spell(text);
    }
    boolean foreign = Character.isLetter(c) && !SymbolRules.isNamed(text);
    String latin = foreign ? Letters.spell(StrangeCharacters.toAscii(text)) : "";
    String name = latin.isEmpty() ? SymbolRules.spokenName(c) : latin;
    return name.isEmpty() ? "ký tự" : name;
  }

  /** The words for a piece of text that stands alone, parted by spaces. */
  static String wordsOf(String text) {
    return String.join(" ", CHAIN.read(text));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
