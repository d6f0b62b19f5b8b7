package marytts.language.es.internal.normalise;

import static marytts.language.common.normalise.ReadingRule.of;

import java.util.List;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;

/** Numbers that no other rule has claimed, alone and in pairs. */
final class NumberRules {
  private static final String AMOUNT = "(?<amount>" + Amount.ANY + ")";

  private final Counted counted;

  NumberRules(Counted counted) {
    this.counted = counted;
  }

  List<ReadingRule> rules() {
    return List.of(
        // The season 2023-24, and the decades los 80s and los 90's.
        of("(?<year>(?:19|20)\\d\\d)[-–](?=\\d\\d(?!\\d))", m -> Cardinals.of(m.number("year"))),
        of("(?<decade>(?:19|20)?\\d0)'?s(?!\\p{L})", m -> Cardinals.of(m.number("decade"))),
        // The digits of a name such as A320 or MP3.
        of("(?<=\\p{L})\\d++(?![.,]\\d)", m -> CodeRules.number(m.text())),
        of("0\\d{1,2}(?![\\d]|[.,]\\d)", m -> !Counted.precedesPlural(m), NumberRules::padded),
        of(AMOUNT, this::cardinal));
  }

  private static String padded(Match match) {
    return Cardinals.withZeros(match.text(), Form.ALONE);
  }

  private String cardinal(Match match) {
    Amount amount = Amount.parse(match.text());
    String words = amount.read(agrees(amount) ? counted.form(match, amount) : Form.ALONE);
    return Cardinals.endsInMillions(words) && Counted.precedesPlural(match) ? words + " de" : words;
  }

  /** Only a one, or hundreds, can change with a noun. */
  private static boolean agrees(Amount amount) {
    return amount.whole().length() > 2 || amount.whole().endsWith("1");
  }
}
