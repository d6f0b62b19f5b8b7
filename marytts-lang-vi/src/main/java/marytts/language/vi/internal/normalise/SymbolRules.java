package marytts.language.vi.internal.normalise;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.internal.rules.Pictographs;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.lexicon.Tables;

/** Reads punctuation, signs, symbols and emoji. */
final class SymbolRules {
  private static final Map<String, String> NAMES = Tables.map("symbols");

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
          m -> !isRate(m) || isInRow(m),
          m -> isInRow(m) ? "," : m.after(1).startsWith("hoặc") ? "" : "hoặc");

  /** 9 tháng/2023. */
  private static final ReadingRule OF_YEAR =
      ReadingRule.of("(?<=\\p{L})/(?=20\\d\\d(?![\\d\\p{L}]))", m -> "năm");

  private static final ReadingRule NUMBER_SIGN =
      ReadingRule.of("(?<![\\d*])#(?=\\d)", m -> m.before(1).matches("số|thứ") ? "" : "số");

  /** An arrow is "to" between places, "so" in a formula, and elsewhere only leads on. */
  private static final ReadingRule ARROW =
      ReadingRule.of(
          "(?:[-=]++>++|[→⇒➔➜➡⟶])(?=(?<name> ?\\p{Lu}\\p{Ll}* \\p{Lu}| ?\\p{Lu}{2})?)",
          m -> {
            if (m.before(3).contains("=") || m.after(3).contains("=")) {
              return "suy ra";
            }
            boolean route = m.has("name") && "=⇒".indexOf(m.text().charAt(0)) < 0;
            return m.sentence().equals(m.text()) || route && m.start() > 0 ? "đến" : ",";
          });

  /** A face among words is decoration. */
  private static final ReadingRule EMOTICON =
      ReadingRule.of(
          "(?:[:=;]-?(?:\\)++|\\]{2,}+|D)|(?<![^ ])(?::[vVpP3>*]|-[_.]-|@@|><)|\\^[_.]?\\^"
              + "|(?<sad>[:=]'?-?\\(++(?= |$))|(?<heart><3))(?![\\p{L}\\d%]|[.,]\\d)",
          m -> {
            if ((m.before(2) + m.after(2)).chars().anyMatch(Character::isLetter)) {
              return "";
            }
            return m.has("heart") ? "trái tim" : "mặt " + (m.has("sad") ? "buồn" : "cười");
          });

  /** Marks that hang on a word say nothing: a note's star, a drawl's tilde, a trade mark. */
  private static final ReadingRule ORNAMENT =
      ReadingRule.of(
          "[*_`~]++(?=\\p{L})|(?<=[\\p{L}.,:!?(])[*_`~]++(?!\\d)|(?<=\\p{L} )~++$|\\*\\*++|`++|[®™]",
          m -> (m.before(2) + m.after(2)).chars().anyMatch(Character::isLetterOrDigit),
          m -> "");

  private static final ReadingRule PAUSE = ReadingRule.of("[|•·]++", m -> ",");

  private static final ReadingRule DOTS = ReadingRule.of("\\.++|-++(?!>)", Match::text);

  private static final ReadingRule TWO_CHARACTERS =
      ReadingRule.of("[<>!]=|\\+/-", m -> NAMES.containsKey(m.text()), m -> NAMES.get(m.text()));

  /** A row of one symbol is said once. */
  private static final ReadingRule REPEATED =
      ReadingRule.of("(?<symbol>[=#~_])\\k<symbol>++", m -> name(m.group("symbol").charAt(0)));

  private static final Pictographs PICTURES = new Pictographs("vi", Normaliser::wordsOf);

  /** All rules for what is neither letter nor digit. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          c -> !Character.isLetterOrDigit(c),
          INSIDE_WORD,
          OF_YEAR,
          NUMBER_SIGN,
          ARROW,
          CHOICE,
          EMOTICON,
          ORNAMENT,
          PAUSE,
          TWO_CHARACTERS,
          DOTS,
          REPEATED,
          PICTURES);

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
        .or(() -> asNumber(codePoint))
        .or(() -> PICTURES.name(codePoint))
        .orElseGet(() -> Character.isLetterOrDigit(codePoint) ? "ký tự" : "");
  }

  /** ½, ② and Ⅻ. */
  private static Optional<String> asNumber(int codePoint) {
    String plain = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC);
    if (plain.matches("[0-9]+⁄[0-9]+")) {
      String[] parts = plain.split("⁄");
      return Optional.of(
          Numbers.cardinal(parts[0]) + " phần " + Numbers.withTu(Numbers.cardinal(parts[1])));
    }
    int value = Character.getNumericValue(codePoint);
    boolean letter =
        Character.isAlphabetic(codePoint)
            && Character.getType(codePoint) != Character.LETTER_NUMBER;
    return value >= 0 && !letter ? Optional.of(Numbers.cardinal(value)) : Optional.empty();
  }

  /** Ngày/tháng/năm and đỏ/xanh/vàng are lists. */
  private static boolean isInRow(Match m) {
    return (m.before(1) + "/" + m.after(1)).matches("\\p{L}+(/\\p{L}+){2,}\\W*");
  }

  private static boolean isRate(Match m) {
    return m.before(2).chars().anyMatch(Character::isDigit)
        || Units.name(m.before(1)).isPresent()
        || Context.COUNTED.touches(m)
        || Context.COUNTED.follows(m);
  }
}
