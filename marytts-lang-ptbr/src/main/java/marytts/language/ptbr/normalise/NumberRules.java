package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** Numbers without a unit: ordinals, fractions, scores, ranges and plain cardinals. */
final class NumberRules {
  /** No letter or digit follows. */
  static final String END = "(?![\\p{L}\\d])";

  private static final String RANK = "(?<n>\\d{1,3}\\.\\d{3}|\\d{1,6})";
  private static final String FRACTION =
      "(?:(?<whole>\\d{1,3})"
          + " )?(?<top>[1-9]\\d{0,2})[/⁄](?<bottom>[1-9]\\d{0,2}|1000)(?![\\d/]|,\\d)";
  private static final Set<String> BEFORE_HOUR = Set.of("à", "às");
  private static final Set<String> BEFORE_LABEL =
      Set.of(
          "dia",
          "número",
          "nº",
          "ano",
          "capítulo",
          "página",
          "versão",
          "canal",
          "sala",
          "zona",
          "câmera",
          "sensor",
          "linha",
          "fase",
          "etapa",
          "opção",
          "fórmula");
  private static final Set<String> ANGLES_AND_WEATHER =
      Set.of("celsius", "fahrenheit", "centígrados", "norte", "sul", "leste", "oeste", "negativo");
  private static final int LARGEST_SCORE = 9;

  private NumberRules() {}

  /** Rules that must come before those for units: 1° lugar is no temperature. */
  static ReadingRule ordinals() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(RANK + "\\.?(?<end>[ºª]s?)(?! ?[CF]" + END + ")", NumberRules::ordinal),
        of(
            RANK + "\\.?(?<end>[°oa])(?=[ -]\\p{L}{2})",
            NumberRules::ranksNoun,
            NumberRules::ordinal));
  }

  static ReadingRule others() {
    return ReadingRule.startingWith(
        c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER,
        of("1 mil" + END, m -> "mil"),
        of("24/7" + END, m -> "vinte e quatro por sete"),
        of(
            "(?<!/)" + FRACTION,
            m -> m.number("top") <= Math.max(10, m.number("bottom")),
            m -> fraction(m, m.group("top"), m.group("bottom"))),
        of("(?:(?<whole>\\d{1,3}) ?)?(?<sign>[¼-¾⅐-⅞])", NumberRules::fractionSign),
        of("(?<a>\\d{1,5}) ?[xX] ?(?=(?<b>\\d{1,5}))", NumberRules::pair),
        of("(?<n>\\d{1,9})[xX]" + END, m -> times(m.number("n"))),
        of("(?!" + Numbers.WHOLE + "(?!\\.?\\d))\\d+(?:\\.\\d+){2,}", NumberRules::dotted),
        of(
            "(?<!\\d-)(?<a>" + Numbers.AMOUNT + ")(?:-| ?– ?)(?<b>" + Numbers.AMOUNT + ")(?!-\\d)",
            m -> cardinal(m, m.group("a"), false) + " a " + cardinal(m, m.group("b"), true)),
        of(Numbers.AMOUNT, m -> cardinal(m, m.text(), true)));
  }

  private static boolean ranksNoun(Match match) {
    String next = match.after(1).replaceAll("\\P{L}", "");
    return match.after(1).startsWith("-feira")
        || !ANGLES_AND_WEATHER.contains(next)
            && !next.endsWith("s")
            && Counted.next(match).isPresent();
  }

  private static String ordinal(Match match) {
    String ending = match.group("end").replace('º', 'o').replace('°', 'o').replace('ª', 'a');
    return Numbers.ordinal(Integer.parseInt(match.group("n").replace(".", "")), ending);
  }

  private static String cardinal(Match match, String number, boolean beforeNoun) {
    String before = match.before(1);
    boolean label = BEFORE_LABEL.contains(before);
    Optional<Gender> noun =
        label ? Optional.empty() : Counted.byCardinal(match, beforeNoun && number.matches("0?1"));
    boolean hour = BEFORE_HOUR.contains(before) && number.length() <= 2;
    boolean padded = number.matches("0[1-9]") && (noun.isPresent() || hour || before.equals("dia"));
    Gender gender = noun.orElse(hour ? Gender.FEMININE : Gender.MASCULINE);
    String words = Numbers.amount(padded ? number.substring(1) : number, gender);
    return beforeNoun && noun.isPresent() && Numbers.endsInMillions(words) ? words + " de" : words;
  }

  private static String fractionSign(Match match) {
    String[] parts = Normalizer.normalize(match.group("sign"), Normalizer.Form.NFKD).split("⁄");
    return fraction(match, parts[0], parts[1]);
  }

  private static String fraction(Match match, String topDigits, String bottomDigits) {
    int top = Integer.parseInt(topDigits);
    int bottom = Integer.parseInt(bottomDigits);
    Optional<Gender> noun = Counted.next(match);
    Gender gender = noun.orElse(Gender.MASCULINE);
    String whole =
        match.has("whole") ? Numbers.cardinal(match.number("whole"), gender) + " e " : "";
    if (top == 1 && bottom == 2 && (noun.isPresent() || match.has("whole"))) {
      return whole + "mei" + gender.vowel();
    }
    return whole + Numbers.cardinal(top) + " " + denominator(bottom, top == 1 ? "o" : "os");
  }

  private static String denominator(int number, String ending) {
    return switch (number) {
      case 1 -> "sobre um";
      case 2 -> "mei" + ending;
      case 3 -> "terç" + ending;
      case 4, 5, 6, 7, 8, 9, 10, 100, 1000 -> Numbers.ordinal(number, ending);
      default -> Numbers.cardinal(number) + " avos";
    };
  }

  /** The first half of a product (2 x 3 = 6), a score (2x1) or a size (1920x1080). */
  private static String pair(Match match) {
    String first = Numbers.cardinal(match.number("a"));
    if (match.after(3).contains("=")) {
      return first + " vezes";
    }
    boolean small = Math.max(match.number("a"), match.number("b")) <= LARGEST_SCORE;
    boolean size =
        match.before(2).matches(".*(foto|tração|tamanho|formato|medida).*")
            || match.after(2).matches("\\d+([,.]\\d+)? ?(x\\d|[cm]?m\\b|metros).*")
            || match.before(1).endsWith("x");
    return first + (small && !size ? " a" : " por");
  }

  private static String times(int count) {
    return Numbers.cardinal(count, Gender.FEMININE) + (count == 1 ? " vez" : " vezes");
  }

  /** A version, a section or a network address. */
  private static String dotted(Match match) {
    return Arrays.stream(match.text().split("\\."))
        .map(part -> Numbers.amount(part, Gender.MASCULINE))
        .collect(Collectors.joining(" ponto "));
  }
}
