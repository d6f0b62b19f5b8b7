package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marytts.language.common.internal.wording.TableIndex;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** Fractions, alone or with what they measure. */
final class FractionRules {
  private static final String WHOLE = "(?:(?<whole>\\d{1,3})(?: e | |(?=[¼-¾⅐-⅞])))?";
  private static final String PARTS =
      "(?:(?<top>[1-9]\\d{0,2})[/⁄](?<bottom>[1-9]\\d{0,2}|1000)(?![\\d/]|,\\d)|(?<sign>[¼-¾⅐-⅞]))";
  private static final int LAST_USUAL_PART = 10;
  private static final Set<String> USUAL =
      Set.of("2/3 3/4 2/5 3/5 4/5 3/8 5/8 7/8 1/16 3/16 5/16 1/100 1/1000".split(" "));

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
    boolean part =
        match.has("unit")
            || match.has("whole")
            || measures(match)
            || Clue.SHARE.precedes(match, 4)
            || match.sentence().contains("=");
    boolean listed =
        match.text().contains(" e ")
            && !match.has("unit")
            && Counted.next(match).isEmpty()
            && bottom != 2;
    return top < bottom
        && !listed
        && (part || top == 1 && bottom <= LAST_USUAL_PART || USUAL.contains(top + "/" + bottom));
  }

  /** Whether what follows is a whole to take a part of: "2/3 dos votos", but not "5/8 de manhã". */
  static boolean measures(Match match) {
    boolean time =
        match
            .after(2)
            .matches("das \\d.*|de (manhã|tarde|noite|madrugada|\\d{4}).*|d(o|este|esse) ano.*");
    return !time
        && (Unit.isSymbol(match.after(1))
            || match.after(1).matches("d[eoa]s?|del[ea]s|dess[ea]s?|disso|avos|\".*")
            || Counted.next(match).isPresent());
  }

  private String read(Match match) {
    String[] parts =
        match.has("sign")
            ? Normalizer.normalize(match.group("sign"), Normalizer.Form.NFKD).split("⁄")
            : new String[] {match.group("top"), match.group("bottom")};
    int top = Integer.parseInt(parts[0]);
    int bottom = Integer.parseInt(parts[1]);
    Optional<Unit> unit =
        Optional.ofNullable(
            match.has("unit") ? units.getOrDefault(match.group("unit"), units.get("pol")) : null);
    Optional<Gender> noun = unit.map(Unit::gender).or(() -> Counted.next(match));
    Gender gender = noun.orElse(Gender.MASCULINE);
    String whole =
        match.has("whole") ? Numbers.cardinal(match.number("whole"), gender) + " e " : "";
    String name = unit.map(each -> " " + each.name().singular()).orElse("");
    if (top == 1 && bottom == 2) {
      return whole + half(match, noun) + name;
    }
    boolean saysAvos = match.after(1).startsWith("avos");
    String below = saysAvos ? Numbers.cardinal(bottom) : denominator(bottom, top == 1 ? "o" : "os");
    return whole
        + Numbers.cardinal(top)
        + " "
        + below
        + (noun.isPresent() && !saysAvos ? " de" : "")
        + name;
  }

  private static String half(Match match, Optional<Gender> noun) {
    if (noun.isPresent() || match.has("whole")) {
      return "mei" + noun.orElse(Gender.MASCULINE).vowel();
    } else if (match.before(1).equals("e")) {
      // 1 xícara e 1/2
      return match.before(2).matches("(x[ií]c|col|lata|hora|dúzia|caixa).*") ? "meia" : "meio";
    }
    return "um meio";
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
