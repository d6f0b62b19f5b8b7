package marytts.language.vi.internal.normalise;

import java.util.StringJoiner;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;

/** Reads numbers that name something and count nothing: telephones, plates, houses, versions. */
final class CodeRules {
  private static final String END = "(?![\\d\\p{L}]|[.,]\\d)";

  /** 0912 345 678, 024.3825.1234, (024) 3825 1234 and +84 912 345 678. */
  private static final ReadingRule TELEPHONE =
      ReadingRule.of(
          "(?:\\+\\d{1,3}\\)?[ .-]?\\(?\\d{1,4}|0[1-9]\\d{0,2})\\)?"
              + "(?:[ .-]?\\d{2,4}){2,4}"
              + END,
          m -> isTelephone(m.text()),
          m -> telephone(m.text()));

  private static final ReadingRule HOTLINE =
      ReadingRule.of(
          "1[89]00(?:[ .]?\\d{4}|[ .]?\\d{3}[ .]?\\d{3}|(?:[ .]?\\d\\d){2,3})" + END,
          m -> !m.text().endsWith("000") && !Context.COUNTED.follows(m),
          m -> telephone(m.text()));

  /** Gọi 113, mã OTP là 482913, số tài khoản 1903 5566 7788. */
  private static final ReadingRule ANNOUNCED_CODE =
      ReadingRule.of(
          "\\d{3,}(?:[ .-]\\d{3,})*+" + END, CodeRules::isAnnouncedCode, m -> telephone(m.text()));

  /** 29A-123.45 and 59-X1 234.56. */
  private static final ReadingRule NUMBER_PLATE =
      ReadingRule.of(
          "(?<area>[1-9]\\d)-?(?<series>[A-Z]{1,2}\\d?)[- ](?<number>\\d{3}\\.\\d\\d|\\d{4,5})"
              + END,
          m -> m.group("series").length() == 1 || Units.name(m.group("series")).isEmpty(),
          m ->
              String.join(
                  " ",
                  Numbers.cardinal(m.group("area")),
                  Letters.spell(m.group("series")),
                  Numbers.digits(m.group("number"))));

  /** Nghị định 100/2019/NĐ-CP, whose slashes are not said. */
  private static final ReadingRule LEGAL_DOCUMENT =
      ReadingRule.of(
          "(?<number>\\d{1,5})(?:/(?<year>\\d{4})/|[-/](?=(?:NQ|QĐ|CT|KL|TB|KH|CV|CĐ)[-/]))"
              + "(?:(?<circular>TT)(?=-)|(?=\\p{Lu}))",
          m ->
              Numbers.cardinal(m.group("number"))
                  + (m.has("year") ? " năm " + Numbers.cardinal(m.group("year")) : "")
                  + (m.has("circular") ? " thông tư" : ""));

  /** Hẻm 12/5/3, and any other numbers in a row that are no date. */
  private static final ReadingRule HOUSE_NUMBER =
      ReadingRule.of(
          "\\d+(?<more>(?:/\\d+)++)(?![.,]\\d)",
          m -> Context.ADDRESS.touches(m) || m.group("more").lastIndexOf('/') > 0,
          m -> join(m.text().split("/"), " trên "));

  /** 192.168.1.1 and 5.2.1, which are not groups of thousands. */
  private static final ReadingRule DOTTED =
      ReadingRule.of(
          "\\d+(?:\\.\\d+){2,}+",
          m -> !m.text().matches("[1-9]\\d{0,2}(\\.\\d{3})+"),
          m -> join(m.text().split("\\."), " chấm "));

  /** The 320 of A320: a number that hangs on letters takes no unit. */
  private static final ReadingRule AFTER_LETTERS =
      ReadingRule.of(
          "(?<=\\p{L})(?<![\\d ]x)\\d++(?![.,]\\d)",
          m -> !m.before(1).matches("vnd|vnđ|usd|eur|rm|x"),
          m -> Numbers.code(m.text()));

  /** 4G, 3D and 4K. */
  private static final ReadingRule TECHNOLOGY =
      ReadingRule.of(
          "(?:[2-6]G|[2-9]D|(?<resolution>[248]K))" + END,
          m -> !m.has("resolution") || Context.NETWORK.isNearBefore(m),
          m -> Letters.spell(m.text()));

  /** Sinh năm 2k3 is a year, as young people write it. */
  private static final ReadingRule BIRTH_YEAR =
      ReadingRule.of(
          "2[kK](?<year>\\d\\d?)" + END,
          m -> m.before(1).matches("năm|sinh|đời|lứa|hệ"),
          m -> "hai ca " + Numbers.cardinal(m.group("year")));

  private static final ReadingRule ALL_WEEK =
      ReadingRule.of(
          "24/7(?!/)" + END,
          m -> !Context.DAY_WORD.precedes(m) && !Context.DAY_AHEAD.precedes(m),
          m -> "hai mươi tư trên bảy");

  /** Rules that must be tried before those for dates. */
  static final ReadingRule BEFORE_DATES =
      ReadingRule.startingWith(
          c -> c == '+' || Character.isDigit(c),
          TELEPHONE,
          HOTLINE,
          NUMBER_PLATE,
          LEGAL_DOCUMENT,
          BIRTH_YEAR,
          ALL_WEEK);

  /** Rules for what is neither date nor time. */
  static final ReadingRule AFTER_DATES =
      ReadingRule.startingWith(
          Character::isDigit, ANNOUNCED_CODE, HOUSE_NUMBER, DOTTED, AFTER_LETTERS, TECHNOLOGY);

  private CodeRules() {}

  /** Digit by digit, with a pause between the groups that the writer made. */
  static String telephone(String text) {
    // People give a mobile number as four digits, three and three.
    String parted = text.replaceFirst("^(0\\d{3})(\\d{3})(\\d{3})$", "$1 $2 $3");
    return (text.startsWith("+") ? "cộng " : "") + Letters.DIGITS.grouped(parted);
  }

  private static boolean isAnnouncedCode(Match m) {
    boolean introduced = m.before(1).matches("là|.*:") && Context.CODE.isNearBefore(m);
    boolean round = m.text().matches("[1-9]00|[1-9]\\d{0,2}(\\.\\d{3})*\\.000");
    return (introduced || Context.CODE.precedes(m)) && !round && !Context.COUNTED.follows(m);
  }

  private static boolean isTelephone(String text) {
    long digits = text.chars().filter(Character::isDigit).count();
    boolean amountOrDate =
        text.matches("\\+\\d{1,3}(\\.\\d{3})*\\.000|\\d\\d[-.]\\d\\d[-.]\\d{4}\\b.*");
    return digits >= 9 && digits <= 13 && !amountOrDate;
  }

  private static String join(String[] numbers, String word) {
    StringJoiner words = new StringJoiner(word);
    for (String number : numbers) {
      words.add(Numbers.code(number));
    }
    return words.toString();
  }
}
