package marytts.language.vi.internal.normalise;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.lexicon.Tables;

/** Reads punctuation, signs, symbols and emoji. */
final class SymbolRules {
  private static final Map<String, String> NAMES = Tables.map("symbols");

  /** 3-5, 8h - 17h and 10 triệu - 20 triệu. */
  private static final ReadingRule RANGE =
      ReadingRule.of("(?:[-–—~]|->|→)(?= ?[$€£]?\\d)", SymbolRules::isRange, m -> "đến");

  private static final ReadingRule MINUS =
      ReadingRule.of(
          "(?<![\\p{L}\\d])[-–](?=[$€£]?\\d)", m -> m.before(1).matches("utc|gmt") ? "trừ" : "âm");

  /** The marks inside COVID-19, ki-lô, O'Neil, TP.HCM and NQ/TW part syllables, not phrases. */
  private static final ReadingRule INSIDE_WORD =
      ReadingRule.of(
          "(?<=[\\p{L}\\d])(?:[-'_](?=[\\p{L}\\d])|(?<=\\p{Lu})[./](?=\\p{Lu})|(?<=\\p{L})\\.(?=\\d))",
          m -> !m.text().equals("/") || !m.before(1).matches(".*(\\d|vnd|vnđ|usd|eur|gb|mb).?"),
          m -> "");

  /** Anh/chị is a choice. Km/h and lần/ngày are rates, which the table of symbols reads. */
  private static final ReadingRule CHOICE =
      ReadingRule.of(
          "(?<=\\p{L} ?)/(?= ?\\p{L})",
          m -> !isRate(m),
          m -> m.after(1).startsWith("hoặc") ? "" : "hoặc");

  private static final ReadingRule OPERATOR =
      ReadingRule.of(
          "(?<=\\d ?)(?:\\*|:(?<! :)(?! )|:(?<= :)|-(?= ?\\d+ ?=))(?= ?\\d)",
          m ->
              switch (m.text()) {
                case "*" -> "nhân";
                case "-" -> "trừ";
                default -> m.after(3).contains("=") ? "chia" : "trên";
              });

  private static final ReadingRule EMOTICON =
      ReadingRule.of(
          "(?:[:=;]-?(?:\\)++|D)|\\^_?\\^|(?<sad>:-?\\(++)|(?<heart><3))(?![\\p{L}\\d])",
          m -> m.has("heart") ? "trái tim" : "mặt " + (m.has("sad") ? "buồn" : "cười"));

  /** Bullets, rules and emphasis, as in Markdown, are layout. */
  private static final ReadingRule LAYOUT =
      ReadingRule.of(
          "(?:^(?:[*+>]|#++)(?= .)|[*_`~]++(?=\\p{L})|(?<=[\\p{L}.,:!?])[*_`~]++|\\*\\*++|`++)",
          m -> (m.before(2) + m.after(2)).chars().anyMatch(Character::isLetterOrDigit),
          m -> "");

  private static final ReadingRule DOTS = ReadingRule.of("\\.++|-++(?!>)", Match::text);

  private static final ReadingRule TWO_CHARACTERS =
      ReadingRule.of(
          "[<>!+]=|[-=]>|\\+/-", m -> NAMES.containsKey(m.text()), m -> NAMES.get(m.text()));

  /** A row of one symbol is said once; skin tones and flags are part of their emoji. */
  private static final ReadingRule REPEATED =
      ReadingRule.of(
          "(?<symbol>[\\p{So}=#~_|])(?:\\k<symbol>|[\\x{1F3FB}-\\x{1F3FF}])++",
          m -> name(m.group("symbol").codePointAt(0)));

  private static final ReadingRule FLAG =
      ReadingRule.of("[\\x{1F1E6}-\\x{1F1FF}]{2}", m -> NAMES.getOrDefault(m.text(), "lá cờ"));

  /** All rules for what is neither letter nor digit. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          c -> !Character.isLetterOrDigit(c),
          OPERATOR,
          RANGE,
          INSIDE_WORD,
          MINUS,
          CHOICE,
          EMOTICON,
          LAYOUT,
          TWO_CHARACTERS,
          DOTS,
          FLAG,
          REPEATED);

  /** The x of 3x4 and 100cm x 50cm. */
  static final ReadingRule TIMES =
      ReadingRule.startingWith(
          c -> c == 'x' || c == 'X',
          ReadingRule.of(
              "[xX](?= ?\\d)",
              m -> m.before(2).matches("(.* )?\\S*\\d ?\\p{L}{0,2}"),
              m -> "nhân"));

  private SymbolRules() {}

  /** The reading of any one character: a mark stays, and the rest get a name. */
  static String name(int codePoint) {
    String text = Character.toString(codePoint);
    return Token.isPunctuation(text) ? text : spokenName(codePoint);
  }

  /** Whether the table of symbols has this text. */
  static boolean isNamed(String text) {
    return NAMES.containsKey(text);
  }

  /** The name of any character but a letter or digit, as when a text is spelled out. */
  static String spokenName(int codePoint) {
    String text = Character.toString(codePoint);
    return Optional.ofNullable(NAMES.get(text))
        .or(() -> Character.isLetter(codePoint) ? Optional.empty() : Units.name(text))
        .orElseGet(() -> unlisted(codePoint));
  }

  private static String unlisted(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return ""; // An accent that fits no letter belongs to the word before it.
    }
    String plain = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC);
    if (plain.matches("[0-9]+⁄[0-9]+")) {
      String[] parts = plain.split("⁄");
      return Numbers.cardinal(parts[0]) + " phần " + Numbers.withTu(Numbers.cardinal(parts[1]));
    }
    if (Character.getNumericValue(codePoint) >= 0 && !Character.isAlphabetic(codePoint)
        || type == Character.LETTER_NUMBER && Character.getNumericValue(codePoint) > 0) {
      return Numbers.cardinal(Character.getNumericValue(codePoint));
    }
    return type == Character.OTHER_SYMBOL || codePoint >= 0x1F000 ? "biểu tượng" : "ký hiệu";
  }

  private static boolean isRate(Match m) {
    return m.before(2).chars().anyMatch(Character::isDigit)
        || Units.name(m.before(1)).isPresent()
        || Context.COUNTED.touches(m)
        || Context.COUNTED.follows(m);
  }

  private static boolean isRange(Match m) {
    String before = m.before(1);
    boolean sign = m.text().equals("-") && m.previous() == ' ' && m.next() != ' ';
    return !sign
        && (before.matches("(.*[-–/(])?[$€£]?\\d[^-–,;]*(,\\d[^-–,;]*)?")
            || m.before(2).matches("\\S*\\d \\p{L}+") && m.after(2).contains(" " + before));
  }
}
