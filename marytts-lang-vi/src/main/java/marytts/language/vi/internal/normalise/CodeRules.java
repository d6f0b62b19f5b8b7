package marytts.language.vi.internal.normalise;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                  m.group("series").length() > 1 ? "," : "",
                  Numbers.digits(m.group("number"))));

  /** 0123xxx789 and ****1234: the hidden digits are a pause. */
  private static final ReadingRule MASKED =
      ReadingRule.of(
          "(?<![\\p{L}\\d*])(?:\\d{2,}+(?:[xX*]{2,}+|\\.{3}(?=\\d{3}))\\d{2,}+|\\d{4,}+[xX*]{3,}+"
              + "|[xX*]{3,}+ ?\\d{3,6}+)(?![\\p{L}*])",
          m -> (Character.isDigit(m.text().charAt(0)) ? "" : "đuôi ") + telephone(m.text()));

  /** *101# is dialled. */
  private static final ReadingRule DIALLED =
      ReadingRule.of(
          "(?:\\*\\d++)++#",
          m ->
              Stream.of(m.text().substring(1).split("\\*"))
                  .map(digits -> "sao " + Numbers.digits(digits))
                  .collect(Collectors.joining(" ", "", " thăng")));

  /** Km32+500 is a place on a road. */
  private static final ReadingRule ROAD_MARK =
      ReadingRule.of(
          "(?<=(?i:km) ?)(?<km>\\d{1,4}) ?\\+ ?(?<m>\\d{1,3})" + END,
          m -> Numbers.cardinal(m.group("km")) + " cộng " + Numbers.cardinal(m.group("m")));

  /** 192.168.1.1 and 5.2.1, which are not groups of thousands. */
  private static final ReadingRule DOTTED =
      ReadingRule.of(
          "\\d+(?:\\.\\d+){2,}+",
          m -> !m.text().matches("[1-9]\\d{0,2}(\\.\\d{3})+"),
          m -> join(m.text().split("\\."), " chấm "));

  /** The 320 of A320 and the 52s of A52s: a number that hangs on letters takes no unit. */
  private static final ReadingRule AFTER_LETTERS =
      ReadingRule.of(
          "(?<=\\p{L})(?<![\\d mgl]x|\\dX)(?<digits>\\d++)(?![.,]\\d)(?<letter>[a-zA-Z](?![\\p{L}\\d]))?",
          m -> !m.before(1).matches("vnd|vnđ|usd|eur|rm|x|.*\\p{L}{2}[^\\p{ASCII}]\\p{L}*"),
          m -> Numbers.code(m.group("digits")) + " " + Letters.spell(m.group("letter")));

  /** Sinh năm 2k3 is a year, as young people write it. */
  private static final ReadingRule BIRTH_YEAR =
      ReadingRule.of(
          "2[kK](?<year>\\d\\d?)" + END,
          m -> m.before(1).matches("năm|sinh|đời|lứa|hệ|sn|nam|nữ|khóa|em|mình|bé"),
          m -> "hai ca " + Numbers.cardinal(m.group("year")));

  private static final ReadingRule ALL_WEEK =
      ReadingRule.of(
          "24/7(?!/)" + END,
          m -> !Context.DAY_WORD.precedes(m) && !Context.DAY_AHEAD.precedes(m),
          m -> "hai mươi tư trên bảy");

  /** Rules that must be tried before those for dates. */
  static final ReadingRule BEFORE_DATES =
      ReadingRule.startingWith(
          c -> "+*xX".indexOf(c) >= 0 || Character.isDigit(c),
          TELEPHONE,
          HOTLINE,
          NUMBER_PLATE,
          MASKED,
          DIALLED,
          ROAD_MARK,
          BIRTH_YEAR,
          ALL_WEEK);

  /** Rules for what is neither date nor time. */
  static final ReadingRule AFTER_DATES =
      ReadingRule.startingWith(Character::isDigit, ANNOUNCED_CODE, DOTTED, AFTER_LETTERS);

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
    boolean texted = m.before(1).matches("gửi|đến|tới") && m.before(8).matches("(.* )?soạn .*");
    boolean amount = m.text().matches("[1-9]\\d{0,2}(\\.\\d{3})+") && !Context.CODE.touches(m);
    return texted
        || (introduced || Context.CODE.precedes(m))
            && !round
            && !amount
            && !Context.COUNTED.follows(m);
  }

  private static boolean isTelephone(String text) {
    long digits = text.chars().filter(Character::isDigit).count();
    boolean amountOrDate =
        text.matches("\\+\\d{1,3}(\\.\\d{3})*\\.\\d00|\\d\\d[-.]\\d\\d[-.]\\d{4}\\b.*");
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
