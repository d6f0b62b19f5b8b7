package marytts.language.vi.internal.normalise;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads the signs between and before numbers: ranges, minus, times and powers. */
final class SignRules {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String AMOUNT_AHEAD = "(?=(?:\\p{Sc}|VND ?|USD ?)?\\d)";

  /** 3-5, 8h - 17h and 10 triệu - 20 triệu. */
  private static final ReadingRule RANGE =
      ReadingRule.of("(?:->|[-–—~→])(?= ?[-$€£]?\\d)", SignRules::isRange, m -> "đến");

  /** The minus of -5 and SD:-500đ, and that of "Số tiền: - 500đ", which is no bullet. */
  private static final ReadingRule MINUS =
      ReadingRule.of(
          "(?<![\\p{L}\\d%])[-–]"
              + AMOUNT_AHEAD
              + "|(?<=: ?)[-–] (?=[\\d.,]++ ?(?i:vn[dđ]|đ|usd|%)(?!\\p{L}))"
              + "|(?<=\\b(?:GD|PS|SD|UTC|GMT))-(?=\\d)",
          m -> word("-", m));

  private static final ReadingRule OPERATOR =
      ReadingRule.of(
          "(?<=[\\d)] ?)(?:\\*|:(?<! :)(?! )|:(?<= :)|[-–](?= ?[\\d.,]+ ?[=+*×x)]))(?= ?[\\d(])",
          m -> !"-–".contains(m.text()) || m.sentence().contains("="),
          m ->
              switch (m.text()) {
                case "*" -> "nhân";
                case ":" -> ratioWord(m);
                default -> "trừ";
              });

  /** The minus of x - 2 = 0 and a - b. */
  private static final ReadingRule MINUS_IN_FORMULA =
      ReadingRule.of(
          "(?<=(?<!\\p{L})[a-z][²³]? ?|[\\d)²³] ?)-(?= ?(?:\\d|[a-z](?!\\p{L})))",
          m -> (m.before(5) + m.after(5)).contains("="),
          m -> "trừ");

  /** 10^-4, 2^(10) and 10⁻³. A raised number after a word marks a note, and is just a number. */
  private static final ReadingRule POWER =
      ReadingRule.of(
          "\\^[({]?(?<plain>[-+]?\\d{1,9})(?:(?<=[({].{1,10})[)}])?|(?<raised>[⁻⁺]?[%s]{1,9})"
              .formatted(SUPERSCRIPTS),
          SignRules::power);

  /** "Đơn >150k" is said with trên, and "x > 1" with lớn hơn. */
  private static final ReadingRule LIMIT =
      ReadingRule.of(
          "[<>](?= ?\\$?\\d)",
          m -> m.before(1).matches("|.*(\\p{L}{2}|[,:(])") && !m.after(1).matches("3+"),
          m -> m.text().equals(">") ? "trên" : "dưới");

  private static final ReadingRule WITH_E =
      ReadingRule.of(
          "(?<base>\\d(?:[.,]\\d+)?)[eE](?<power>[-+]\\d{1,3}|(?<=[.,]\\d{1,9}.)\\d\\d?)(?!\\w)",
          m -> timesTen(m) + " mũ " + signed(m.group("power")));

  private static final ReadingRule WITH_DOT =
      ReadingRule.of(
          "(?<base>\\d{1,3}(?:,\\d+)?)\\.10(?=[\\^⁻%s])".formatted(SUPERSCRIPTS),
          SignRules::timesTen);

  /** 1.5e-3, and 6,02.10²³ as schoolbooks write it. */
  static final ReadingRule SCIENTIFIC =
      ReadingRule.startingWith(Character::isDigit, WITH_E, WITH_DOT);

  /** The x of 3x4, 1 gói x 2 lần and x2 điểm. */
  static final ReadingRule TIMES =
      ReadingRule.startingWith(
          c -> c == 'x' || c == 'X',
          ReadingRule.of("(?<!\\p{L}{3}|[xX])[xX](?= ?\\d)", SignRules::isTimes, m -> "nhân"));

  /** All rules for marks, which come before the marks' names. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          c -> "-–—~→*:^⁻⁺<>".indexOf(c) >= 0 || SUPERSCRIPTS.indexOf(c) >= 0,
          OPERATOR,
          MINUS_IN_FORMULA,
          RANGE,
          MINUS,
          LIMIT,
          POWER);

  private SignRules() {}

  /** The word for a sign before a number: a sum leaves an account, but a balance is negative. */
  static String word(String sign, Match m) {
    if (sign.equals("+")) {
      return "cộng";
    }
    String before = m.before(3);
    if (before.matches("(.* )?(giảm|sale|giảm giá|giảm đến|giảm tới):?")) {
      return "";
    }
    boolean balance = before.matches("(.*\\W)?(sd|số dư|còn|còn lại)( \\p{L}+){0,2} ?:?");
    return before.matches(".*(utc|gmt)") || Context.ACCOUNT.isNearBefore(m) && !balance
        ? "trừ"
        : "âm";
  }

  private static String ratioWord(Match m) {
    if (m.after(3).contains("=")) {
      return "chia";
    }
    return m.after(1).matches("(19|20)\\d\\d\\b.*") ? "," : "trên"; // ISO 9001:2015
  }

  private static String power(Match m) {
    StringBuilder exponent = new StringBuilder(m.group("plain"));
    for (char c : m.group("raised").toCharArray()) {
      exponent.append("0123456789-+".charAt((SUPERSCRIPTS + "⁻⁺").indexOf(c)));
    }
    String digits = exponent.toString();
    if (m.has("raised") && m.before(1).matches("|.*(\\p{L}{3}|[.,\"])")) {
      return signed(digits);
    }
    if (m.has("raised") && !Character.isDigit(m.previous()) && digits.matches("[23]")) {
      return digits.equals("2") ? "bình phương" : "lập phương";
    }
    return "mũ " + signed(digits);
  }

  private static String timesTen(Match m) {
    return Amount.parse(m.group("base"), false).measured().words() + " nhân mười";
  }

  private static String signed(String number) {
    return (number.startsWith("-") ? "âm " : "") + Numbers.cardinal(number.replaceAll("\\D", ""));
  }

  private static boolean isTimes(Match m) {
    boolean afterMeasure = m.before(2).matches("(.* )?\\S*\\d ?[\\p{L}\"]{0,2}\\d?");
    if (m.text().equals("X")) {
      return afterMeasure && !Context.PRODUCT.isNearBefore(m) && m.previous() == m.next()
          || Character.isDigit(m.previous());
    }
    boolean formula = (m.before(4) + m.after(4)).contains("=") && m.next() != ' ';
    return afterMeasure
        || m.previous() == ' '
            && !formula
            && !Context.SPELLED.touches(m)
            && (!Context.LETTERED.touches(m) || m.before(2).matches(".*\\d.*"))
            && !Context.PRODUCT.isNearBefore(m);
  }

  private static boolean isRange(Match m) {
    String before = m.before(1);
    boolean sign = m.text().equals("-") && m.previous() == ' ' && m.next() != ' ';
    if (sign || before.endsWith(":") || isBetweenFields(m)) {
      return false;
    }
    return before.matches("(.*[-–/(:])?[$€£]?\\d[^-–,;|]*(,\\d[^-–,;|]*)?")
        || m.before(3).matches("(.* )?\\S*\\d\\w* ([ap]m|sa|ch|sáng|trưa|chiều|tối)")
            && m.after(2).matches("\\d+[:hg ].*")
        || m.before(2).matches("\\S*\\d \\p{L}+") && m.after(2).contains(" " + before);
  }

  /** In "50m2 - 3 tầng - 5 tỷ" and "8h - 20/11" the two sides are not of one kind. */
  private static boolean isBetweenFields(Match m) {
    if (!"-–—".contains(m.text())) {
      return false;
    }
    String left = m.before(1).replaceFirst("^.*?\\d[\\d.,]*", "").replaceAll("[^\\p{L}%/:]", "");
    String right = m.after(1).replaceFirst("^.*?\\d[\\d.,]*", "").replaceAll("[^\\p{L}%/:]", "");
    boolean money = left.matches("k|tr|ty|tỷ") && right.matches("(k|tr|ty|tỷ).*");
    boolean time = left.matches("[hg:].*") && right.matches("[hg:].*");
    return m.before(1).matches(".*\\d.*")
        && !left.isEmpty()
        && (m.previous() == ' ' || left.matches("[vw]") && !right.isEmpty())
        && !(money || time || right.startsWith(left.substring(0, 1)));
  }
}
