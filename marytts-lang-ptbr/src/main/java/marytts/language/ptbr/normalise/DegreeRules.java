package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** Tells degrees from ordinals. People write both with either of the signs º and °. */
final class DegreeRules {
  private static final String NUMBER = "(?<n>\\d{1,3}(?:\\.\\d{3}|[,.]\\d\\d?)?|\\d{4,6})";
  private static final String SIGN = "[º°˚]";
  private static final int LAST_COMMON_ORDINAL = 10;

  private DegreeRules() {}

  static ReadingRule rules() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of("3\\.?[ªa][ -][fF]eira", m -> "terça-feira"),
        of(
            "(?<d>\\d{1,3})"
                + SIGN
                + " ?(?<m>\\d\\d?)['′](?: ?(?<s>\\d\\d?(?:[,.]\\d+)?)(?:[\"″]|''))?(?: ?(?<side>[NSLEOW])\\b)?",
            DegreeRules::coordinate),
        of(
            NUMBER + "(?: ?" + SIGN + " ?|o| graus? )(?<scale>[CFcf])" + NumberRules.END,
            DegreeRules::hasScale,
            m -> degrees(m) + scale(m)),
        of(
            NUMBER + " ?(?<scale>C)" + NumberRules.END,
            Clue.DEGREES::isNear,
            m -> degrees(m) + scale(m)),
        of(
            "(?<n>[1-4])" + SIGN + " ?T" + NumberRules.END,
            m ->
                rank(m, "o")
                    + (Clue.SPORT.isNear(m) || m.sentence().contains("'")
                        ? " tempo"
                        : " trimestre")),
        of(
            NUMBER + "\\.?(?<end>ªs?|ºs)",
            m -> !isDecimal(m),
            m -> rank(m, m.group("end").replace('ª', 'a').replace('º', 'o'))),
        of(
            NUMBER + "(?:\\.| (?=[°˚]))?" + SIGN + "(?<until>[-–](?=\\d))?",
            m -> (isDegrees(m) ? degrees(m) : rank(m, "o")) + (m.has("until") ? " a" : "")),
        of(
            "(?<n>\\d{1,3})\\.?(?<end>[oa])(?=[ -]\\p{L}{2}| [ae] \\d[oa]\\b|[.,]|$)",
            DegreeRules::isPlainOrdinal, m -> rank(m, m.group("end"))));
  }

  /** The "3º C" of a school or a block of flats has none. */
  private static boolean hasScale(Match match) {
    return !match.text().matches("\\d[º°o] ?[CF]")
        || !Clue.RANK.precedes(match, 1) && !match.before(1).matches("turma|sala|apto\\.?");
  }

  private static boolean isDecimal(Match match) {
    return Numbers.decimalMark(match.group("n")) >= 0;
  }

  private static boolean isSigned(Match match) {
    return match.before(1).matches("(.*[^\\dº°])?[-–+]") && match.previous() != ' '
        || value(match) == 0;
  }

  private static boolean isDegrees(Match match) {
    if (isDecimal(match) || isSigned(match)) {
      return true;
    } else if (Clue.RANK.precedes(match, 1) || DateRules.precedesMonth(match)) {
      return false;
    }
    boolean degreeSign = !match.text().contains("º");
    boolean large = value(match) > LAST_COMMON_ORDINAL;
    // "De 31º" and "a 180º" rank nothing, as an ordinal would have its article.
    boolean weather =
        match.before(1).matches("faz|fez|fazia|fazer|fará|fazendo|está|tá|estava|bateu|beirando");
    boolean measured = weather || match.before(1).matches("de|a|aos|os|dos|nos|até|uns|com");
    if (ranksNoun(match) && !measured) {
      return false;
    } else if (weather || Clue.DEGREES.isNear(match)) {
      return true;
    }
    boolean likely = large ? measured || degreeSign : degreeSign && !listsOrdinals(match);
    return likely && !Clue.PLACE.isNear(match) && !ranksNoun(match);
  }

  /** 1° e 2° turnos */
  private static boolean listsOrdinals(Match match) {
    return match.after(2).matches("(e|ou|ao|,) \\d+[º°].*")
        || match.before(2).matches(".*\\d[º°](,| e| ou)");
  }

  private static boolean ranksNoun(Match match) {
    String next = match.after(1).replaceAll("\\P{L}", "");
    boolean plural = next.endsWith("s") && !next.equals("mês");
    return !plural
        && !next.matches("norte|sul|leste|oeste")
        && !Clue.DEGREES.isIn(next)
        && Counted.next(match).isPresent();
  }

  /** 2a feira, 1o lugar, de 2a a 6a */
  private static boolean isPlainOrdinal(Match match) {
    return match.after(1).startsWith("-feira")
        || ranksNoun(match)
        || Clue.RANK.precedes(match, 1)
        || match.after(2).matches("(a|e) \\d[oa]\\b.*|de .*")
        || match.before(2).matches("\\d[oa] [ae]");
  }

  private static int value(Match match) {
    return Integer.parseInt(match.group("n").replace(".", ""));
  }

  private static String rank(Match match, String ending) {
    return Numbers.ordinal(value(match), ending);
  }

  private static String degrees(Match match) {
    return Numbers.counted(match.group("n"), "grau", Gender.MASCULINE);
  }

  private static String scale(Match match) {
    return match.group("scale").equalsIgnoreCase("c") ? " celsius" : " fahrenheit";
  }

  private static String coordinate(Match match) {
    String side =
        switch (match.group("side")) {
          case "" -> "";
          case "N" -> " norte";
          case "S" -> " sul";
          case "L", "E" -> " leste";
          default -> " oeste";
        };
    return Numbers.counted(match.group("d"), "grau", Gender.MASCULINE)
        + " "
        + Numbers.counted(match.group("m"), "minuto", Gender.MASCULINE)
        + (match.has("s")
            ? " e " + Numbers.counted(match.group("s"), "segundo", Gender.MASCULINE)
            : "")
        + side;
  }
}
