package marytts.language.vi.internal.normalise;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Reads cardinals, ordinals, decimals, fractions, scores, measures and money. */
final class AmountRules {
  private static final String NUMBER = "(?<number>" + Amount.PATTERN + ")";
  private static final String UNIT = "(?<unit>" + Units.PATTERN + ")";
  private static final String END = "(?![\\d\\p{L}]|[.,]\\d)";
  private static final Set<String> WITH_CENTS = Set.of("đô la", "đô la mỹ", "ơ rô");
  private static final Set<String> WITHOUT_THOUSANDTHS =
      Set.of("đồng", "đô la", "đô la mỹ", "ơ rô");

  /** $5, US$ 2,5 triệu and VND 50.000, whose currency is said last. */
  private static final ReadingRule CURRENCY_FIRST =
      ReadingRule.of(
          "(?<unit>\\p{Sc}|US\\$|USD|VN[DĐ]|EUR|RM) ?"
              + NUMBER
              + "(?<scale> ?(?:nghìn tỷ|nghìn|ngàn|triệu|tỷ|tỉ)|[kKMB]|tr)?"
              + END,
          m -> Units.name(m.group("unit")).isPresent() && !m.before(1).matches(".*\\d"),
          AmountRules::currencyFirst);

  /** Tỉ số 2-1, thắng 3:0, and any pair that cannot be a range. */
  private static final ReadingRule SCORE =
      ReadingRule.of(
          "(?<a>\\d{1,3})(?<mark> ?[-–] ?|:)(?<b>\\d{1,3})(?![%/]| ?[°℃\\p{Sc}]|[-:]\\d)" + END,
          AmountRules::isScore,
          m -> Numbers.cardinal(m.group("a")) + " " + Numbers.cardinal(m.group("b")));

  /** Việt Nam 2-3 Thái Lan. */
  private static final ReadingRule SCORE_BETWEEN_TEAMS =
      ReadingRule.of(
          "(?<=\\p{Lu}\\p{L}{1,12} )\\d ?[-–] ?\\d(?= \\p{Lu})",
          m -> !Context.COUNTED.follows(m) && !Context.LETTERED.touches(m),
          m -> Numbers.digits(m.text()));

  private static final ReadingRule ENGLISH_ORDINAL =
      ReadingRule.of(
          "(?<a>\\d++)(?:st|nd|rd|th)" + END,
          m -> (m.before(1).equals("thứ") ? "" : "thứ ") + Numbers.ordinal(m.group("a")));

  /** Sơ đồ 4-4-2. */
  private static final ReadingRule SERIES =
      ReadingRule.of("\\d(?:-\\d){2,}+" + END, m -> Numbers.digits(m.text()));

  /** 5 1/2. */
  private static final ReadingRule WHOLE_BEFORE_FRACTION =
      ReadingRule.of(
          "\\d{1,3}(?= (?<a>[1-9])/(?<b>\\d\\d?)(?![\\d/]))",
          m -> m.number("a") < m.number("b") && !Context.ORDINAL.touches(m),
          m -> Numbers.cardinal(m.text()) + " và");

  private static final ReadingRule FRACTION =
      ReadingRule.of("(?<a>\\d{1,6})/(?<b>\\d{1,6})(?!\\d|[.,]\\d)", AmountRules::fraction);

  /** 2tr5 is 2 500 000, and 1m75 a height. */
  private static final ReadingRule SPLIT_BY_UNIT =
      ReadingRule.of(
          "(?<a>\\d{1,4})(?<unit>(?i:tr|k|tỷ|tỉ|triệu|kg|km)|t|m(?![23](?!\\d)))(?<b>\\d{1,3})(?!\\d)",
          m -> !m.text().matches("(?i)\\d+km[23]"),
          AmountRules::splitByUnit);

  private static final ReadingRule ORDINAL =
      ReadingRule.of(
          "(?<a>\\d++)(?:[-–](?<b>\\d++))?" + END,
          m -> m.before(1).matches("thứ|hạng") && !m.before(2).startsWith("mỗi "),
          m ->
              Numbers.ordinal(m.group("a"))
                  + (m.has("b")
                      ? " đến " + m.before(1) + " " + Numbers.ordinal(m.group("b"))
                      : ""));

  private static final ReadingRule MEASURE =
      ReadingRule.of(NUMBER + "(?<space> ?)" + UNIT, AmountRules::hasUnit, AmountRules::measure);

  /** 007. The 05 of "05 người" is a plain five, as forms write it. */
  private static final ReadingRule ZERO_FIRST =
      ReadingRule.of(
          "0\\d++(?![.,]\\d)",
          m -> m.text().length() > 2 || m.text().equals("00") || m.text().equals(m.sentence()),
          m -> Numbers.digits(m.text()));

  /** 1,2,3 is a list. */
  private static final ReadingRule LIST =
      ReadingRule.of(
          "\\d{1,2}(?:,\\d{1,2}){2,}+(?!\\d)",
          m ->
              String.join(
                  " , ", Arrays.stream(m.text().split(",")).map(Numbers::cardinal).toList()));

  private static final ReadingRule PLAIN = ReadingRule.of(NUMBER, AmountRules::plain);

  /** A unit that follows a scale, a fraction or a slash: 5 triệu USD, 1/2kg, đồng/kg. */
  static final ReadingRule LONE_UNIT =
      ReadingRule.of(
          "(?:(?<=[\\d/])|(?<=[\\d/] |\\dk |\\dtr |nghìn |ngàn |triệu |tỷ |tỉ |vạn |chục |trăm ))"
              + UNIT,
          AmountRules::isLoneUnit,
          m -> Units.name(m.text()).orElseThrow());

  /** The rule for amounts that begin with their currency. */
  static final ReadingRule PRICE =
      ReadingRule.startingWith(
          c -> Character.getType(c) == Character.CURRENCY_SYMBOL || "UVER".indexOf(c) >= 0,
          CURRENCY_FIRST);

  /** The rules for everything that begins with a digit. The last reads any number. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          Character::isDigit,
          SERIES,
          SCORE,
          SCORE_BETWEEN_TEAMS,
          ENGLISH_ORDINAL,
          WHOLE_BEFORE_FRACTION,
          FRACTION,
          SPLIT_BY_UNIT,
          ORDINAL,
          MEASURE,
          ZERO_FIRST,
          LIST,
          PLAIN);

  private AmountRules() {}

  private static boolean isScore(Match m) {
    if (Context.COUNTED.follows(m) && m.number("a") < m.number("b") || m.after(1).startsWith("=")) {
      return false;
    }
    boolean noRange = m.number("a") >= m.number("b") && !m.group("mark").equals(":");
    return Context.SCORE.isNearBefore(m) && !m.before(1).equals("từ") || noRange;
  }

  private static String fraction(Match m) {
    String above = Numbers.cardinal(m.group("a"));
    String below = Numbers.cardinal(m.group("b"));

    boolean outOf =
        Context.RATIO.precedes(m)
            || m.number("a") == m.number("b")
            || m.number("a") > 1 && m.number("b") > 5 && Context.COUNTED.follows(m);
    return above + (outOf ? " trên " + below : " phần " + Numbers.withTu(below));
  }

  private static String splitByUnit(Match m) {
    String symbol = m.group("unit");
    String unit = Units.read(symbol, m).orElse(symbol.toLowerCase(Locale.ROOT));
    String first = Numbers.cardinal(m.group("a")) + " " + unit + " ";
    String thousandths = Numbers.cardinal((m.group("b") + "00").substring(0, 3));
    if (m.number("b") == 0) {
      return first;
    }
    return first
        + switch (unit) {
          case "nghìn" -> thousandths;
          case "triệu" -> thousandths + " nghìn";
          case "tỷ", "tỉ" -> thousandths + " triệu";
          default -> Numbers.code(m.group("b"));
        };
  }

  /** Lớp 5A and "5 ha" against "5 A" and "2 bà": a word or a label is not a unit. */
  private static boolean hasUnit(Match m) {
    String symbol = m.group("unit");
    boolean label =
        symbol.length() == 1
            && Character.isLetter(symbol.charAt(0))
            && (Context.ADDRESS.touches(m)
                || Context.LETTERED.touches(m)
                || Character.isDigit(m.next()));
    boolean chatWord =
        m.has("space")
            && symbol.matches("[ktp]")
            && m.after(1).matches("\\p{L}.*")
            && !Context.COUNTED.follows(m);
    return !label && !chatWord && Units.name(symbol).isPresent();
  }

  private static boolean isLoneUnit(Match m) {
    boolean capital = m.text().length() == 1 && Character.isUpperCase(m.text().charAt(0));
    boolean word = m.text().matches("[ktp]") && !m.before(1).endsWith("/");
    return !capital && !word && Units.name(m.text()).isPresent();
  }

  private static String measure(Match m) {
    return withUnit(m.group("number"), Units.read(m.group("unit"), m).orElseThrow());
  }

  private static String currencyFirst(Match m) {
    String currency = Units.name(m.group("unit")).orElseThrow();
    if (!m.has("scale")) {
      return withUnit(m.group("number"), currency);
    }
    String scale =
        switch (m.group("scale")) {
          case "k", "K" -> "nghìn";
          case "M", "tr" -> "triệu";
          case "B" -> "tỷ";
          default -> m.group("scale");
        };
    return withUnit(m.group("number"), scale) + " " + currency;
  }

  private static String withUnit(String number, String unit) {
    Amount amount = Amount.parse(number, WITHOUT_THOUSANDTHS.contains(unit)).measured();
    if (!WITH_CENTS.contains(unit)
        || amount.decimals().isEmpty()
        || amount.decimals().length() > 2) {
      return amount.words() + " " + unit;
    }
    int cents = Integer.parseInt((amount.decimals() + "0").substring(0, 2));
    String whole = Numbers.cardinal(amount.whole()) + " " + unit;
    if (cents == 0) {
      return whole;
    }
    return (amount.whole().equals("0") ? "" : whole + " ") + Numbers.cardinal(cents) + " xu";
  }

  private static String plain(Match m) {
    String text = m.text();
    if (text.length() > 9 && text.chars().allMatch(Character::isDigit) && isCode(m)) {
      return CodeRules.telephone(text);
    }
    boolean counted = Context.COUNTED.follows(m);
    boolean wholeOnly = counted && !Context.SCALE.follows(m) && text.endsWith("00");
    Amount amount = Amount.parse(text, wholeOnly);
    return (counted ? amount.measured() : amount).words();
  }

  /** Nobody writes an amount of ten digits in a sentence without grouping or a noun after it. */
  private static boolean isCode(Match m) {
    return !m.before(1).isEmpty()
        && !m.before(1).equals("-")
        && !m.text().endsWith("000")
        && !Context.COUNTED.follows(m);
  }
}
