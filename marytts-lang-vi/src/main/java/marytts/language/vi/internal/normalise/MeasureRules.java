package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;

/** Reads numbers with a unit, a scale or a currency, and tells them from names such as 23A. */
final class MeasureRules {
  private static final String NUMBER = "(?<number>" + Amount.PATTERN + ")";
  private static final String UNIT = "(?<unit>" + Units.PATTERN + ")";
  private static final String END = "(?![\\d\\p{L}]|[.,]\\d)";
  private static final Set<String> WITH_CENTS = Set.of("đô la", "đô la mỹ", "ơ rô");
  private static final Set<String> WITHOUT_THOUSANDTHS =
      Set.of("đồng", "đô la", "đô la mỹ", "ơ rô", "cổ phiếu", "yên", "won", "mi li am pe giờ");

  /** $5, US$ 2,5 triệu and VND 50.000, whose currency is said last. */
  private static final ReadingRule CURRENCY_FIRST =
      ReadingRule.of(
          "(?<unit>\\p{Sc}|US\\$|USD|VN[DĐ]|EUR|RM) ?(?<sign>[-+])?"
              + NUMBER
              + "(?<scale> ?(?:nghìn tỷ|nghìn|ngàn|triệu|tỷ|tỉ|[mb]illion)|[kKmMB]|tr|bn)?"
              + END,
          m -> Units.name(m.group("unit")).isPresent() && !m.before(1).matches(".*\\d"),
          MeasureRules::currencyFirst);

  /** 2tr5 is 2 500 000, and 1m75 a height. */
  private static final ReadingRule SPLIT_BY_UNIT =
      ReadingRule.of(
          "(?<a>\\d{1,4})(?<unit>(?i:tr|k|t[yỷỉi]|triệu|trieu|củ|kg|km|t)|[mMl])"
              + "(?<b>\\d{1,3})(?!\\d|[.,]\\d)(?:(?<=tr\\d{3})k(?!\\p{L})|(?<=[ỷy]\\d{3})tr(?!\\p{L}))?",
          m -> !isAreaOrVolume(m) && splitUnit(m).isPresent(), MeasureRules::splitByUnit);

  /** A tour of 3N2Đ lasts three days and two nights. */
  private static final ReadingRule DAYS_AND_NIGHTS =
      ReadingRule.of(
          "(?<days>\\d\\d?)[nN](?<nights>\\d\\d?)[đĐdD]" + END,
          m -> cardinal(m, "days") + " ngày " + cardinal(m, "nights") + " đêm");

  private static final ReadingRule FEET_AND_INCHES =
      ReadingRule.of(
          "(?<feet>[4-7])['′](?<inches>1[01]|\\d)(?:\"|''|″)?" + END,
          m -> m.before(4).contains("cao"),
          m -> cardinal(m, "feet") + " feet " + cardinal(m, "inches") + " inch");

  private static final ReadingRule INCHES =
      ReadingRule.of(
          "(?<number>\\d{1,3}(?:[.,]\\d\\d?)?)(?<mark>\"|''|″|[- ]?(?i:inch(?:es)?|in(?! \\p{L})))"
              + "(?!\\p{L})",
          MeasureRules::isInches,
          m -> withUnit(m.group("number"), "inch"));

  /** Khách sạn 5*. */
  private static final ReadingRule STARS =
      ReadingRule.of("[1-7]\\*(?![*\\p{L}]| ?\\d)", m -> Numbers.digits(m.text()) + " sao");

  private static final ReadingRule COORDINATE =
      ReadingRule.of(
          "(?<d>\\d{1,3})°(?: ?(?<m>\\d\\d?)['′](?: ?(?<s>\\d\\d?(?:[.,]\\d+)?)(?:\"|''|″))?)"
              + "(?: ?(?<side>[NSEWBĐT])(?!\\p{L}))?",
          MeasureRules::coordinate);

  private static final ReadingRule MEASURE =
      ReadingRule.of(
          NUMBER + "(?<space> ?)" + UNIT, m -> unit(m).isPresent(), MeasureRules::measure);

  /** The rules for what begins with a digit and may look like a time or a code. */
  static final ReadingRule BEFORE_TIMES =
      ReadingRule.startingWith(Character::isDigit, DAYS_AND_NIGHTS, FEET_AND_INCHES, COORDINATE);

  /** The other rules for what begins with a digit. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(Character::isDigit, SPLIT_BY_UNIT, INCHES, STARS, MEASURE);

  /** The rule for amounts that begin with their currency. */
  static final ReadingRule PRICE =
      ReadingRule.startingWith(
          c -> Character.getType(c) == Character.CURRENCY_SYMBOL || "UVER".indexOf(c) >= 0,
          CURRENCY_FIRST);

  /** A unit that follows a scale, a fraction or a slash: 5 triệu USD, 1/2kg, đồng/kg. */
  static final ReadingRule LONE_UNIT =
      ReadingRule.of(
          "(?:(?<=[\\d/])|(?<=[\\d/⁰¹²³⁴-⁹] |\\d[kKM] |\\dtr |nghìn |ngàn |triệu |tỷ |tỉ |vạn |chục |trăm "
              + "|mấy |vài |nửa )|(?<!\\p{L})(?=k?m/[hs]\\b|m[gl]/|mmol/|[ck]?m(?:[²³]|\\^?[23]\\b)))"
              + UNIT,
          MeasureRules::isLoneUnit,
          m -> Units.name(m.text()).orElseThrow());

  private MeasureRules() {}

  /** Whether the single letter after the number in a match makes a name: ghế 23A, iPhone 5s. */
  static boolean isName(Match m, String letter) {
    boolean capital = Character.isUpperCase(letter.charAt(0));
    if (Context.PRODUCT.touches(m)) {
      return !"gGkK".contains(letter) && (capital || !"hmđ".contains(letter));
    }
    return (capital && !"KĐ".contains(letter) || "abcdes".contains(letter))
        && Context.LABEL.touches(m);
  }

  private static Optional<String> unit(Match m) {
    String symbol = m.group("unit");
    if (symbol.length() > 1 || !Character.isLetter(symbol.charAt(0))) {
      return Units.name(symbol);
    }
    boolean times = symbol.equalsIgnoreCase("x") && m.after(1).matches("\\d.*");
    if (times || m.has("space") && isWordApart(m, symbol)) {
      return Optional.empty();
    }
    boolean sure = symbol.equalsIgnoreCase("t") && m.before(1).equals("nhà");
    return Character.isDigit(m.next()) || isName(m, symbol) && !sure
        ? Optional.of(Letters.spell(symbol))
        : Units.read(symbol, m.sentence(), m.end() - 1).or(() -> letterName(m, symbol));
  }

  private static Optional<String> letterName(Match m, String letter) {
    return m.has("space") || !Spelling.isLetter(letter.charAt(0))
        ? Optional.empty()
        : Optional.of(Letters.spell(letter));
  }

  /** After a space, a letter may be a word of chat or an initial: "lớp 5 k học", "số 2 P. Cổ". */
  private static boolean isWordApart(Match m, String letter) {
    boolean chat =
        "ktpeabcdn".contains(letter)
            && m.after(1).matches("\\p{L}.*")
            && !Context.COUNTED.follows(m);
    boolean initial = Character.isUpperCase(letter.charAt(0)) && m.after(2).matches("\\. ?\\S.*");
    return chat || initial || Character.isDigit(m.next());
  }

  private static String measure(Match m) {
    String unit = unit(m).orElseThrow();
    boolean decimal = m.group("number").matches(".*[.,].*");
    boolean code = !decimal && unit.equals(Letters.spell(m.group("unit")));
    return code
        ? Numbers.code(m.group("number").replace(" ", "")) + " " + unit
        : withUnit(m.group("number"), unit);
  }

  /** 70m2 is an area, but a bed of 1m2 is so wide, and 2M3 views are millions. */
  private static boolean isAreaOrVolume(Match m) {
    boolean length = m.text().matches("[12]m[23]") && Context.LENGTH.isNearBefore(m);
    return m.text().matches("(?i)\\d+k?m[23]") && !length && !Context.AUDIENCE.follows(m);
  }

  private static Optional<String> splitUnit(Match m) {
    String symbol = m.group("unit");
    return switch (symbol.toLowerCase(Locale.ROOT)) {
      case "triệu", "trieu", "củ" -> Optional.of("triệu");
      case "tỷ", "tỉ", "ti" -> Optional.of("tỷ");
      default ->
          Units.read(symbol, m.sentence(), m.start() + m.group("a").length())
              .or(() -> Optional.of("mét").filter(any -> m.text().matches("[12]M\\d\\d")));
    };
  }

  private static String splitByUnit(Match m) {
    String unit = splitUnit(m).orElseThrow();
    String first = cardinal(m, "a") + " " + unit + " ";
    String thousandths = Numbers.cardinal((m.group("b") + "00").substring(0, 3));
    if (m.number("b") == 0) {
      return first;
    }
    return first
        + switch (unit) {
          case "nghìn" -> thousandths;
          case "triệu" -> thousandths + " nghìn";
          case "tỷ" -> thousandths + " triệu";
          default -> Numbers.code(m.group("b"));
        };
  }

  /** A double quote after a number may also close a quotation. */
  private static boolean isInches(Match m) {
    if (!m.group("mark").equals("\"")) {
      return true;
    }
    boolean quoted = m.before(40).chars().filter(c -> c == '"').count() % 2 == 1;
    boolean secondSize = m.before(4).matches(".*\\d\".*");
    boolean decimal = m.group("number").matches(".*[.,].*");
    return (!quoted || secondSize)
        && (decimal || Context.SCREEN.isNearBefore(m) || m.after(1).matches("[\\p{L}\\d].*"));
  }

  private static String coordinate(Match m) {
    String side =
        switch (m.group("side")) {
          case "N" -> m.sentence().matches(".*['′\"″] ?[EW]\\b.*") ? " bắc" : " nờ";
          case "B" -> " bắc";
          case "S" -> " nam";
          case "E", "Đ" -> " đông";
          case "W", "T" -> " tây";
          default -> "";
        };
    return cardinal(m, "d")
        + " độ "
        + cardinal(m, "m")
        + " phút"
        + (m.has("s") ? " " + withUnit(m.group("s"), "giây") : "")
        + side;
  }

  private static boolean isLoneUnit(Match m) {
    boolean afterSlash = m.before(1).endsWith("/");
    boolean capital = m.text().matches("[A-KM-Z]") || m.text().equals("L") && !afterSlash;
    boolean word = m.text().matches("[kps]|ms|hs|cv|ct|mp") && !afterSlash;
    return !capital && !word && Units.name(m.text()).isPresent();
  }

  private static String currencyFirst(Match m) {
    String currency = Units.name(m.group("unit")).orElseThrow();
    String sign = m.has("sign") ? SignRules.word(m.group("sign"), m) + " " : "";
    if (!m.has("scale")) {
      return sign + withUnit(m.group("number"), currency);
    }
    String scale =
        switch (m.group("scale").strip()) {
          case "k", "K" -> "nghìn";
          case "m", "M", "tr", "million" -> "triệu";
          case "B", "bn", "billion" -> "tỷ";
          default -> m.group("scale");
        };
    return sign + withUnit(m.group("number"), scale) + " " + currency;
  }

  private static String withUnit(String number, String unit) {
    Amount amount = Amount.parse(number, WITHOUT_THOUSANDTHS.contains(unit)).measured();
    if (unit.equals("đồng") && amount.decimals().matches("0+")) {
      return Numbers.cardinal(amount.whole()) + " " + unit;
    }
    if (unit.equals("nghìn") && amount.whole().length() > 3 && amount.decimals().isEmpty()) {
      return Numbers.cardinal(amount.whole() + "000");
    }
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

  private static String cardinal(Match m, String group) {
    return Numbers.cardinal(m.group(group));
  }
}
