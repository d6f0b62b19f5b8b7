package marytts.language.ptbr.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;
import marytts.language.ptbr.lexicon.Letters;

/** Numbers without a unit: decades, versions, parts of names and plain cardinals. */
final class NumberRules {
  /** No letter or digit follows. */
  static final String END = "(?![\\p{L}\\d])";

  private static final Set<String> BEFORE_HOUR = Set.of("à", "às");

  private NumberRules() {}

  /** Numbers whose last letter is no unit, which must be read before those that have one. */
  static ReadingRule named() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of(
            "(?<n>(?:19|20)?\\d0)'?s" + END,
            NumberRules::isDecade,
            m -> Numbers.cardinal(m.number("n"))),
        of(
            "(?<n>[1-4])[TQ](?<year>(?:20)?\\d\\d)" + END,
            m ->
                Numbers.ordinal(m.number("n"), "o")
                    + " trimestre de "
                    + Numbers.cardinal(m.number("year"))),
        of(
            "(?<n>\\d{1,4})(?<letter>[A-Za-z])" + END,
            NumberRules::endsInLetter,
            m -> Numbers.code(m.group("n")) + " " + Letters.spell(m.group("letter")).get(0)),
        of(
            "(?<=\\p{L})(?<n>\\d++)(?![,.:/]\\d|[º°ª%]| ?[xX] ?\\d|\\p{L}{2})",
            m -> !m.before(1).matches(".*\\d ?x|r|às|as"), m -> Numbers.code(m.group("n"))));
  }

  static ReadingRule others() {
    return ReadingRule.startingWith(
        Character::isDigit,
        of("1 mil" + END, m -> "mil"),
        of(
            "[1-3](?= ?(?:Coríntios|Co|Timóteo|Tessalonicenses|Pedro|João|Samuel|Reis|Crônicas) \\d+:\\d)",
            m -> Numbers.ordinal(Integer.parseInt(m.text()), "a")),
        of(
            "(?<whole>" + Numbers.WHOLE + "),(?<cents>\\d\\d)" + END,
            NumberRules::isPrice,
            NumberRules::price),
        of("(?!" + Numbers.WHOLE + "(?!\\.?\\d))\\d+(?:\\.\\d+){2,}", NumberRules::dotted),
        of("\\d\\d?(?:,\\d\\d?){2,}+(?!\\d)", NumberRules::dotted),
        of(Numbers.AMOUNT, m -> cardinal(m, m.text(), true)));
  }

  /** A price without its currency, which is said without a comma: "só 19,90". */
  private static boolean isPrice(Match match) {
    boolean counts =
        Counted.byCardinal(match, false).isPresent()
            || match.after(1).matches("(mil|[mbt]r?ilh|%|por).*");
    boolean round = match.number("cents") == 0 && !match.text().equals(match.sentence());
    return round
        || !counts && Clue.PRICE.precedes(match, 2) && !match.text().matches("0.*|.*,0[1-9]");
  }

  private static String price(Match match) {
    return cardinal(match, match.group("whole"), true)
        + (match.number("cents") == 0 ? "" : " e " + Numbers.cardinal(match.number("cents")));
  }

  private static boolean isDecade(Match match) {
    return match.text().contains("'")
        || match.group("n").length() == 4
        || match
            .before(6)
            .matches(
                ".*\\b(anos|décadas?( de)?|estilo|moda|hits|rock|pop|músicas?|retrô|vibe|festa|look)( d?os)?( \\d+'?s(,| e| a| ou))*")
        || match.before(1).matches("[dn]?os")
            && match.text().matches("[6-9]0s")
            && !match.after(1).matches("de|do|da|iniciais|finais");
  }

  /** iPhone 5s, rede 5g, TV 4k */
  private static boolean endsInLetter(Match match) {
    String text = match.text().toLowerCase(Locale.ROOT);
    boolean model =
        Clue.MODEL.precedes(match, 1)
            || match.before(2).matches("(redmi note|moto g|mi)")
            || Character.isLetter(match.previous()) && match.previous() != 'x';
    boolean network =
        text.matches("[2-6]g")
            && !match.after(1).equals("de")
            && (Clue.NETWORK.isNear(match)
                || Clue.MODEL.isNear(match)
                || match.before(1).matches("[dn]?o"));
    return model && !text.matches(".*[hw]")
        || network
        || text.matches("[248]k") && (Clue.SCREEN.isNear(match) || match.before(1).equals("em"));
  }

  /** A number in agreement with what it counts. */
  static String cardinal(Match match, String number, boolean beforeNoun) {
    String before = match.before(1);
    boolean label = Clue.LABEL.isIn(before) && !before.matches(".*[,:;s]");
    Optional<Gender> noun =
        label ? Optional.empty() : Counted.byCardinal(match, beforeNoun && number.matches("0?1"));
    boolean hour = BEFORE_HOUR.contains(before) && number.length() <= 2;
    boolean padded =
        number.matches("0[1-9]")
            && (noun.isPresent()
                || hour
                || before.equals("dia")
                || match.before(3).matches(".*parc.*/"));
    Gender gender = noun.orElse(hour ? Gender.FEMININE : Gender.MASCULINE);
    String words = Numbers.amount(padded ? number.substring(1) : number, gender);
    return beforeNoun && noun.isPresent() && Numbers.endsInMillions(words) ? words + " de" : words;
  }

  /** A version, a section, a network address, or a list without spaces. */
  private static String dotted(Match match) {
    return Arrays.stream(match.text().split("[.,]"))
        .map(part -> Numbers.amount(part, Gender.MASCULINE))
        .collect(Collectors.joining(match.text().contains(".") ? " ponto " : " , "));
  }
}
