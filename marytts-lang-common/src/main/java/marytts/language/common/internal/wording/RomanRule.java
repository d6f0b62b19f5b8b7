package marytts.language.common.internal.wording;

import java.util.List;
import java.util.Map;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RomanNumerals;

/**
 * Reads Roman numerals, which only their context tells from acronyms and initials.
 *
 * @param contexts the words that announce a numeral, each with its kind: century, king, queen or
 *     section
 */
public record RomanRule(Map<String, String> contexts, Wording wording) {
  /** Kings, popes and centuries are ordinal up to the tenth, and cardinal from there on. */
  private static final int LAST_ORDINAL = 10;

  private static final String SMALL = "[IVX]{2,}";
  private static final String LETTERS = "[LCDM]|[CDM]{2}";
  private static final int LOOK_BACK_WORDS = 9;

  /** The words and the grammar that the rule needs of a language. */
  public interface Wording {
    /** The masculine cardinal. */
    String cardinal(int value);

    /** The singular ordinal. */
    String ordinal(int value, boolean feminine);

    /** Whether the noun after the match is feminine. */
    boolean precedesFeminine(Match match);

    /** Whether this lower-case word is an article, alone or joined to a preposition. */
    boolean isArticle(String word);

    /** The words that link numerals in a list or a range, with the word for "to" first. */
    List<String> links();
  }

  /** The rule, which is tried only at the letters of numerals. */
  public ReadingRule rule() {
    return ReadingRule.startingWith(
        c -> "IVXLCDMivx".indexOf(c) >= 0,
        ReadingRule.of(
            "(?<![\\p{L}\\d])(?<numeral>[IVXLCDM]+|[ivx]+)(?![\\p{L}\\d$]|-\\p{Ll})"
                + "(?<dot>\\.(?= \\p{Lu}|$))?(?<until>[-–](?=[IVX]+\\b))?",
            match -> !read(match).isEmpty(),
            m ->
                read(m)
                    + (m.has("dot") ? " ." : "")
                    + (m.has("until") ? " " + wording.links().get(0) : "")));
  }

  /** The words for the numeral, or "" if it is none. */
  private String read(Match match) {
    String numeral = match.group("numeral");
    int value = RomanNumerals.value(numeral).orElse(0);
    String context = value == 0 ? "" : context(match);
    boolean capitals = Character.isUpperCase(numeral.charAt(0));
    if (value == 0 || !capitals && !context.equals("century") && numeral.matches("vi|.")) {
      return "";
    }
    // Paulo V. Lima has an initial.
    boolean initial = numeral.equals("V") && match.has("dot");
    boolean letter = numeral.matches(LETTERS);
    return switch (context) {
      case "century" -> ranked(value, false);
      case "king", "queen" -> letter || initial ? "" : ranked(value, context.equals("queen"));
      case "section" -> letter ? "" : wording.cardinal(value);
      default -> withoutContext(match, numeral, value);
    };
  }

  /** The kind of word that stands before the numeral, or before the list that it is part of. */
  private String context(Match match) {
    String link = "(?: (?:" + String.join("|", wording.links()) + ")|[,–-])";
    String before = match.before(LOOK_BACK_WORDS).replaceFirst("(?: [ivxl]+" + link + ")+$", "");
    return contexts.getOrDefault(before.replaceFirst(".*[ (\"]", ""), "");
  }

  private String withoutContext(Match match, String numeral, int value) {
    // II Guerra Mundial, V Congresso
    boolean beforeName = match.sentence().matches("(?s).*\\b" + numeral + " \\p{Lu}\\p{Ll}.*");
    boolean afterArticle = wording.isArticle(match.before(1));
    if (beforeName
        && (afterArticle && numeral.matches("[IVX]|[IVXL]{2,}") || numeral.matches(SMALL))) {
      return wording.ordinal(value, wording.precedesFeminine(match));
    }
    boolean plain = numeral.matches(SMALL + "|(?=.{4})[MDCLXVI]+|[vx]*ii+|x+[iv]+x?");
    boolean word = numeral.equals("VI") && Capitals.isAllCapitals(match.sentence());
    return plain && !word && !numeral.matches("X{2,}|xi") ? wording.cardinal(value) : "";
  }

  private String ranked(int value, boolean feminine) {
    return value <= LAST_ORDINAL ? wording.ordinal(value, feminine) : wording.cardinal(value);
  }
}
