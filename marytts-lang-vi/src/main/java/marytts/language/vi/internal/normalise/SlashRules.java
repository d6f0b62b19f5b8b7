package marytts.language.vi.internal.normalise;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Tables;

/** Reads numbers with a slash that are no date: documents, quarters, houses, ratios, fractions. */
final class SlashRules {
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final String END = "(?!\\d|[.,]\\d)";
  private static final String CODE_PART = "\\p{Lu}[\\p{L}&]*+\\d*+";

  /** Loaded on first use. */
  private static final class Issuers {
    static final Map<String, String> NAMES = Tables.byForm("document-codes");
  }

  /** Nghị định 100/2019/NĐ-CP and 29-NQ/TW, whose marks are not said. */
  private static final ReadingRule DOCUMENT_WITH_CODE =
      ReadingRule.of(
          "(?<number>\\d{1,5}[a-z]?)(?:/(?<year>%s))?[-/](?<code>%s(?:[-/]%s){0,3})"
              .formatted(YEAR, CODE_PART, CODE_PART),
          m ->
              m.has("year") && m.text().contains(m.group("year") + "/")
                  || followsDocument(m)
                  || m.group("code").matches("(NQ|QĐ|NĐ|CT|KL|TB|KH|CV|CĐ|BC|HD|TTr)[-/].*"),
          m -> numberOfYear(m) + " " + documentCode(m.group("code")));

  /** Thông tư 06/2022 and quý 2/2023 are no months. */
  private static final ReadingRule NUMBER_OF_YEAR =
      ReadingRule.of(
          "(?<number>\\d{1,4})(?<mark>/| ?[-–] ?|\\.)(?<year>%s)(?![/\\p{L}])%s"
              .formatted(YEAR, END),
          SlashRules::isNumberOfYear,
          SlashRules::numberOfYear);

  /** Hẻm 12/5/3, 86/3 đường Hoa Mai, ở 17/5 Trần Phú and 12A/3. */
  private static final ReadingRule HOUSE_NUMBER =
      ReadingRule.of(
          "\\d{1,4}[A-H]?(?:/\\d{1,4}(?:[A-Za-h](?!\\p{L}))?)++(?![.,]\\d)"
              + "(?=(?<name>,? \\p{Lu}\\p{Ll}* \\p{Lu})?)",
          SlashRules::isHouseNumber,
          SlashRules::parts);

  /** Numbers in a row that are no date. */
  private static final ReadingRule ROW =
      ReadingRule.of("\\d+(?:/\\d+){2,}+(?![.,]\\d)", SlashRules::parts);

  /** 5 1/2. */
  private static final ReadingRule WHOLE_BEFORE_FRACTION =
      ReadingRule.of(
          "\\d{1,3}(?= (?<a>[1-9])/(?<b>[2-8])(?![\\d/]))",
          m ->
              m.number("a") < m.number("b")
                  && !Context.ORDINAL.touches(m)
                  && !Context.LABEL.touches(m),
          m -> Numbers.cardinal(m.text()) + " và");

  private static final ReadingRule FRACTION =
      ReadingRule.of("(?<a>\\d{1,6})/(?<b>\\d{1,6})" + END, SlashRules::fraction);

  /** The "1/" that numbers an item of a list. */
  private static final ReadingRule ITEM =
      ReadingRule.of(
          "(?<![^ ])\\d\\d?/(?= \\p{L}|\\p{Lu}\\p{Ll})",
          m -> m.before(1).matches("|.*[.:;]"),
          m -> Numbers.cardinal(m.text().replace("/", "")) + " ,");

  /** Rules that must be tried before those for dates. */
  static final ReadingRule BEFORE_DATES =
      ReadingRule.startingWith(
          Character::isDigit, DOCUMENT_WITH_CODE, NUMBER_OF_YEAR, HOUSE_NUMBER, ITEM);

  /** Rules for what is no date. */
  static final ReadingRule AFTER_DATES =
      ReadingRule.startingWith(Character::isDigit, ROW, WHOLE_BEFORE_FRACTION, FRACTION);

  private SlashRules() {}

  private static boolean followsDocument(Match m) {
    return Context.DOCUMENT.touches(m)
        || m.before(1).matches("số:?") && (Context.DOCUMENT.isNearBefore(m) || m.start() <= 4);
  }

  private static boolean isNumberOfYear(Match m) {
    if (!m.group("mark").equals("/")) {
      return m.before(1).equals("quý") && m.number("number") <= 4;
    }
    boolean noMonth = m.number("number") > 12 && m.number("number") < 1000;
    return followsDocument(m)
        || Context.PERIOD.touches(m)
        || noMonth && !Context.RATIO.precedes(m) && !Context.COUNTED.follows(m);
  }

  private static String numberOfYear(Match m) {
    String digits = m.group("number").replaceAll("\\D", "");
    return Numbers.cardinal(digits)
        + " "
        + Letters.spell(m.group("number").substring(digits.length()))
        + (m.has("year") ? " năm " + Numbers.cardinal(m.group("year")) : "");
  }

  private static String documentCode(String code) {
    StringJoiner words = new StringJoiner(" ");
    for (String part : code.split("[-/]|(?<=\\D)(?=\\d)")) {
      if (Character.isDigit(part.charAt(0))) {
        words.add(Numbers.code(part));
      } else {
        words.add(
            Optional.ofNullable(Issuers.NAMES.get(part))
                .or(() -> Abbreviations.expand(part).filter(any -> part.length() > 2))
                .orElseGet(() -> Letters.spell(part)));
      }
    }
    return words.toString();
  }

  private static boolean isHouseNumber(Match m) {
    if (Context.ADDRESS.precedes(m)) {
      return true;
    }
    if (Context.DAY.precedes(m) || m.text().matches(".*/(" + YEAR + "|\\d+h)")) {
      return false;
    }
    boolean lettered = m.text().matches("\\d+[A-H]/.*|.*/\\d+[A-H]");
    boolean street = Context.STREET.follows(m) && !m.after(2).matches("đường (kính|cát|trắng).*");
    boolean properFraction = m.text().matches("1/[2-5]|2/[35]|3/[45]");
    return lettered
        || street && (!properFraction || Context.LOCATED.touches(m))
        || m.has("name") && (Context.LOCATED.touches(m) || Context.STREET.isNearAfter(m));
  }

  private static String parts(Match m) {
    StringJoiner words = new StringJoiner(" trên ");
    for (String part : m.text().split("/")) {
      String digits = part.replaceAll("\\D", "");
      words.add(Numbers.code(digits) + " " + Letters.spell(part.substring(digits.length())));
    }
    return words.toString();
  }

  /** "Trên" suits any two numbers, so "phần" is kept for what looks like a fraction. */
  private static String fraction(Match m) {
    int above = m.number("a");
    int below = m.number("b");
    boolean outOf =
        Context.RATIO.precedes(m)
            || above == below
            || above > 20
            || above > 1 && below > 5 && Context.COUNTED.follows(m)
            || above > 9 && below > 10 && below % 100 != 0;
    return Numbers.cardinal(above)
        + (outOf
            ? " trên " + Numbers.cardinal(below)
            : " phần " + Numbers.withTu(Numbers.cardinal(below)));
  }
}
