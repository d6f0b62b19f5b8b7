package marytts.language.ptbr.normalise;

import java.util.Map;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RomanNumerals;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Tables;

/** Roman numerals, which only their context tells from acronyms and initials. */
final class RomanRules {
  /** Kings, popes and centuries are ordinal up to the tenth, and cardinal from there on. */
  private static final int LAST_ORDINAL = 10;

  private static final String SMALL = "[IVX]{2,}";

  private final Map<String, String> contexts = Tables.groups("numeral-contexts");

  ReadingRule rule() {
    return ReadingRule.of(
        "(?<![\\p{L}\\d])(?<numeral>[IVXLCDM]+|[ivx]+)(?![\\p{L}\\d$]|-\\p{Ll})(?<dot>\\.(?="
            + " \\p{Lu}|$))?(?<until>[-–](?=[IVX]+\\b))?",
        match -> !read(match).isEmpty(),
        m -> read(m) + (m.has("dot") ? " ." : "") + (m.has("until") ? " a" : ""));
  }

  /** The words for the numeral, or "" if it is none. */
  private String read(Match match) {
    String numeral = match.group("numeral");
    int value = RomanNumerals.value(numeral).orElse(0);
    // séculos XIX e XX
    String before = match.before(3).replaceFirst(" [ivx]+( e| a| ao| ou|,)$", "");
    String context = contexts.getOrDefault(before.replaceFirst(".*[ (\"]", ""), "");
    boolean capitals = Character.isUpperCase(numeral.charAt(0));
    if (value == 0 || !capitals && !context.equals("century") && numeral.matches("vi|.")) {
      return "";
    }
    boolean letter = numeral.matches("[LCDM]|[CDM]{2}") || match.has("dot") && numeral.equals("V");
    return switch (context) {
      case "century" -> ranked(value, Gender.MASCULINE);
      case "king" -> letter ? "" : ranked(value, Gender.MASCULINE);
      case "queen" -> letter ? "" : ranked(value, Gender.FEMININE);
      case "section" -> numeral.matches("[LCDM]|[CDM]{2}") ? "" : Numbers.cardinal(value);
      default -> withoutContext(match, numeral, value);
    };
  }

  private static String withoutContext(Match match, String numeral, int value) {
    // II Guerra Mundial, V Congresso
    boolean beforeName = match.sentence().matches("(?s).*\\b" + numeral + " \\p{Lu}\\p{Ll}.*");
    boolean afterArticle = match.before(1).matches("[dn]?[oa]|ao|à|pel[oa]");
    if (beforeName
        && (afterArticle && numeral.matches("[IVX]|[IVXL]{2,}") || numeral.matches(SMALL))) {
      Gender gender = Counted.next(match).orElse(Gender.MASCULINE);
      return Numbers.ordinal(value, gender.vowel());
    }
    boolean plain = numeral.matches(SMALL + "|(?=.{4})[MDCLXVI]+|[vx]*ii+|x+[iv]+x?");
    boolean word =
        numeral.equals("VI") && match.sentence().chars().noneMatch(Character::isLowerCase);
    return plain && !word && !numeral.matches("X{2,}|xi") ? Numbers.cardinal(value) : "";
  }

  private static String ranked(int value, Gender gender) {
    return value <= LAST_ORDINAL ? Numbers.ordinal(value, gender.vowel()) : Numbers.cardinal(value);
  }
}
