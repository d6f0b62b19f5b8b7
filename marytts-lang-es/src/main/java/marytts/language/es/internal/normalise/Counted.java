package marytts.language.es.internal.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.internal.wording.UnitName;
import marytts.language.common.normalise.Match;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.grammar.Genders;
import marytts.language.es.internal.grammar.WordClasses;

/** Looks at the words around a number for what it counts, and so for the form that it takes. */
final class Counted {
  private static final int LOOK_AHEAD_WORDS = 6;

  /** The noun may follow the end of a range, or "mil": de 200 a 300 mil personas. */
  private static final Pattern NOUN =
      Pattern.compile(
          "(?<range>(?:(?:a|y|o|u|hasta) |[-–] ?)"
              + Amount.ANY
              + " ?)?(?<thousand>mil )?(?<words>\\p{L}+(?: \\p{L}+)?)");

  private static final Pattern MILLIONS = Pattern.compile("(?:m|b|tr)ill[oó]n(?:es)?|mill");
  private static final Set<String> BEFORE_YEARS = Set.of("en", "de", "desde", "del", "hasta");

  /**
   * Feminine nouns that begin with a stressed a, and so take "un": un aula, but veintiuna aulas.
   */
  private static final Set<String> STRESSED_A =
      Set.of(
          "aula", "área", "arma", "agua", "águila", "acta", "ala", "alma", "ave", "hacha", "asa");

  private final WordClasses wordClasses;

  Counted(WordClasses wordClasses) {
    this.wordClasses = wordClasses;
  }

  /** The form of the amount with which the match ends. */
  Form form(Match match, Amount amount) {
    Matcher noun = NOUN.matcher(match.after(LOOK_AHEAD_WORDS));
    if (Character.isLetter(match.next())
        || amount.isOne() && isLabelled(match)
        || isYear(match, amount)) {
      return Form.ALONE;
    }
    Form form = noun.lookingAt() ? formBefore(noun, match, amount) : Form.ALONE;
    return form == Form.ALONE && followsFeminineArticle(match, amount) ? Form.FEMININE : form;
  }

  /** The form for the singular noun or adjective that comes next, or ALONE if none does. */
  Form bySingular(Match match) {
    Matcher noun = NOUN.matcher(match.after(2));
    if (match.next() != ' ' || !noun.lookingAt() || noun.group("range") != null) {
      return Form.ALONE;
    }
    List<String> words = List.of(noun.group("words").split(" "));
    return isNominal(words) ? Form.before(Genders.isFeminine(words)) : Form.ALONE;
  }

  /** Whether a plural noun comes next. */
  static boolean precedesPlural(Match match) {
    Matcher noun = NOUN.matcher(match.after(1));
    return noun.lookingAt() && isPlural(noun.group("words"));
  }

  private Form formBefore(Matcher noun, Match match, Amount amount) {
    List<String> words = List.of(noun.group("words").split(" "));
    boolean range = noun.group("range") != null;
    boolean thousands = noun.group("thousand") != null;
    if (MILLIONS.matcher(words.get(0)).matches()) {
      return range ? Form.ALONE : Form.MASCULINE;
    } else if (amount.isOne() && !range && !thousands) {
      return STRESSED_A.contains(words.get(0)) ? Form.MASCULINE : bySingular(match);
    }
    boolean feminineUnit = Units.measure(words.get(0)).filter(UnitName::feminine).isPresent();
    if (feminineUnit || isPlural(words.get(0)) && Genders.isFeminine(words)) {
      return Form.FEMININE;
    }
    return !range && (thousands || isPlural(words.get(0))) ? Form.MASCULINE : Form.ALONE;
  }

  private boolean isNominal(List<String> words) {
    if (words.get(0).length() < 2 || ClosedClasses.contains(words.get(0))) {
      return false;
    }
    // After an article the tagger calls a word a verb only if it can be nothing else.
    List<String> phrase = new ArrayList<>(words);
    phrase.add(0, Genders.isFeminine(words) ? "una" : "un");
    String wordClass = wordClasses.tag(phrase).get(1).wordClass();
    return wordClass.equals("noun") || wordClass.equals("adj");
  }

  private static boolean isPlural(String word) {
    return word.length() > 2 && word.endsWith("s") && !ClosedClasses.contains(word);
  }

  /**
   * A one counts nothing in "la línea 1 directa", in "3-1 Betis" and in "Mayor, 1 Madrid", but it
   * does in "cada día 1 pastilla".
   */
  private static boolean isLabelled(Match match) {
    boolean beforeName =
        !match.before(1).isEmpty() && match.sentence().matches("(?s).*\\b1 \\p{Lu}\\p{Ll}.*");
    return beforeName
        || match.previous() == '-' && match.before(1).matches("\\d+-")
        || Cue.LABEL.precedes(match)
            && !match.before(2).matches("(?:al|cada|por) (?:día|semana|año)");
  }

  /** In "en 1991 miles de personas" the noun is not counted. */
  private static boolean isYear(Match match, Amount amount) {
    String digits = amount.whole();
    return match.text().equals(digits)
        && digits.length() == 4
        && (digits.startsWith("19") || digits.startsWith("20"))
        && !digits.endsWith("0")
        && BEFORE_YEARS.contains(match.before(1));
  }

  /** A las 21, a la 1, las 300 que quedan. */
  private static boolean followsFeminineArticle(Match match, Amount amount) {
    return amount.isOne()
        ? match.before(2).matches("(?:a|es|hasta|desde|sobre|hacia) la")
        : match.before(1).matches("las|unas|otras|estas|esas");
  }
}
