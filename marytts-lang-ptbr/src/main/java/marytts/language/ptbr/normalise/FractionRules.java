package marytts.language.ptbr.normalise;

import marytts.language.ptbr.grammar.Gender;
import java.util.Map;
import marytts.language.common.normalise.Match;
import java.text.Normalizer;
import java.util.Optional;
import marytts.language.common.normalise.ReadingRule;
import java.util.Set;
import marytts.language.common.internal.wording.TableIndex;
import static marytts.language.common.normalise.ReadingRule.of;

/** Fractions, alone or with what they measure. */
final class FractionRules {
  private static final String WHOLE = "(?:(?<whole>\\d{1,3})(?: e | |(?=[¼-¾⅐-⅞])))?";
  private static final String PARTS = "(?:(?<top>[1-9]\\d{0,2})[/⁄](?<bottom>[1-9]\\d{0,2}|1000)(?![\\d/]|,\\d)|(?<sign>[¼-¾⅐-⅞]))";
  private static final Set<Integer> USUAL_DENOMINATORS = Set.of(2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 32, 100, 1000);

  private final Map<String, Unit> units;

  FractionRules(Map<String, Unit> units) {
    this.units = units;
  }

  ReadingRule rule() {
    String unit = "(?: ?(?<unit>" + TableIndex.anyOf(units.keySet()) + "|\"|'')(?![\\p{L}\\d]))?";
    return ReadingRule.startingWith(
        c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER,
        of("(?<![\\d/])" + WHOLE + PARTS + unit, FractionRules::isFraction, this::read));
  }

  /** Other pairs keep their slash, which misleads nobody. */
  private static boolean isFraction(Match match) {
    if (match.has("sign")) {
      return true;
    }
    int top = match.number("top");
    int bottom = match.number("bottom");
    if (match.text().equals(match.sentence())) {
      return top <= Math.max(10, bottom);
    }
    boolean part = match.after(1).matches("d[oae]s?|del[ea]s|avos") || Clue.SHARE.precedes(match, 3);
    boolean listed = match.text().contains(" e ") && !match.has("unit") && Counted.next(match).isEmpty() && bottom != 2;
    return top < bottom && !listed && (part || USUAL_DENOMINATORS.contains(bottom));
  }

  private String read(Match match) {
    String[] parts = match.has("sign") ? Normalizer.normalize(match.group("sign"), Normalizer.Form.NFKD).split("⁄") : new String[] {match.group("top"), match.group("bottom")};
    int top = Integer.parseInt(parts[0]);
    int bottom = Integer.parseInt(parts[1]);
    Optional<Unit> unit = Optional.ofNullable(match.has("unit") ? units.getOrDefault(match.group("unit"), units.get("pol")) : null);
    Optional<Gender> noun = unit.map(Unit::gender).or(() -> Counted.next(match));
    Gender gender = noun.orElse(Gender.MASCULINE);
    String whole = match.has("whole") ? Numbers.cardinal(match.number("whole"), gender) + " e " : "";
    String name = unit.map(each -> " " + each.name().singular()).orElse("");
    if (top == 1 && bottom == 2 && (noun.isPresent() || match.has("whole"))) {
      return whole + "mei" + gender.vowel() + name;
    }
    boolean saysAvos = match.after(1).startsWith("avos");
    String below = saysAvos ? Numbers.cardinal(bottom) : denominator(bottom, top == 1 ? "o" : "os");
    return whole + Numbers.cardinal(top) + " " + below + (noun.isPresent() && !saysAvos ? " de" : "") + name;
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
}
