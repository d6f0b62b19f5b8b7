package marytts.language.vi.internal.normalise;

import java.util.Locale;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.RomanNumerals;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Reads Roman numerals, but only where the context calls for a number. */
final class RomanRules {
  private static final String END = "(?![\\p{L}\\d])";

  private static final ReadingRule NUMERAL =
      ReadingRule.of(
          "(?<![\\p{L}\\d])(?<first>[IVXLCDM]++|[ivxlcdm]++)"
              + "(?: ?[-–] ?(?<second>[IVX]++)|(?:[/.]| ?[-–] ?)(?<year>\\d{4}))?"
              + END,
          m -> RomanNumerals.value(m.group("first")).isPresent() && isNumber(m),
          RomanRules::read);

  /** The number of a heading or an item: I. Mở đầu, V/ Kết luận, (ii). V. Putin is a name. */
  private static final ReadingRule HEADING =
      ReadingRule.of(
          "(?:(?<=^|[:;.] )(?<upper>[IVX]++)"
              + "(?:\\.(?<sub>\\d\\d?)(?!\\d)|(?:[./):]| ?[-–] )(?= ?(?<next>\\p{L}{2,}+)))"
              + "|(?<=^|\\(|[:;.] )(?<lower>[ivx]++)(?=\\)))",
          m ->
              RomanNumerals.value(m.group("upper") + m.group("lower")).isPresent()
                  && (m.has("lower") && !m.text().equals("x")
                      || m.has("sub")
                      || m.group("upper").length() > 1
                      || m.has("upper") && isTitle(m.group("next"))),
          m ->
              Numbers.cardinal(
                      RomanNumerals.value(m.group("upper") + m.group("lower")).orElseThrow())
                  + (m.has("sub") ? " chấm " + Numbers.cardinal(m.group("sub")) : "")
                  + (m.has("upper") ? " ," : ""));

  /** The rule, behind a cheap test of the first letter. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(c -> "IVXLCDMivxlcdm".indexOf(c) >= 0, HEADING, NUMERAL);

  private RomanRules() {}

  private static boolean isTitle(String word) {
    return Character.isUpperCase(word.charAt(0))
        && (Words.isSyllable(word) || Capitals.isAllCapitals(word));
  }

  private static boolean isNumber(Match m) {
    String numeral = m.group("first");
    String lower = numeral.toLowerCase(Locale.ROOT);
    boolean small = lower.matches("[ivx]+");
    if (numeral.equals("v") && Context.CHAT.isNearAfter(m)) {
      return false; // Vậy, in chat.
    }
    if (SyllableParser.isSyllable(lower) && lower.length() > 1 && !standsOut(m)) {
      // "phần vi phạm" and "đoạn xi măng" go on; "khóa xi" ends there.
      return small && isAnnounced(m, true) && !m.after(1).matches("\\p{L}.*");
    }
    return isAnnounced(m, small) || small && standsOut(m) && isNumberByItself(m);
  }

  /** Whether the numeral is in capitals that the rest of the sentence does not share. */
  private static boolean standsOut(Match m) {
    return Character.isUpperCase(m.text().charAt(0))
        && (!WordRules.isShouted(m) || m.after(1).isEmpty());
  }

  private static boolean isAnnounced(Match m, boolean small) {
    if (Context.NOT_NUMBERED.touches(m)) {
      return false;
    }
    boolean abbreviation = !small && m.group("first").length() == 2; // CD, MC, cm, ml
    return Context.NUMBERED.touches(m) && !abbreviation || small && Context.LETTERED.touches(m);
  }

  /** II, XIV and the VI of Louis VI are nothing else; VI alone is a name, and XXX a blank. */
  private static boolean isNumberByItself(Match m) {
    String numeral = m.group("first");
    if (m.sentence().equals(numeral + ".")) {
      return true; // The number of a heading.
    }
    if (numeral.equals("VI") || numeral.equals("XI")) {
      return m.before(1).matches("\\p{L}+") && !SyllableParser.isSyllable(m.before(1));
    }
    return numeral.length() > 1 && !numeral.equals("XXX");
  }

  private static String read(Match m) {
    String value = String.valueOf(RomanNumerals.value(m.group("first")).orElseThrow());
    String words = Context.ORDINAL.touches(m) ? Numbers.ordinal(value) : Numbers.cardinal(value);
    if (m.has("year")) {
      return words + " năm " + Numbers.cardinal(m.group("year"));
    }
    String second = m.group("second");
    if (second.isEmpty()) {
      return words;
    }
    int last = RomanNumerals.value(second).orElse(0);
    return words + " đến " + (last > 0 ? Numbers.cardinal(last) : Letters.spell(second));
  }
}
