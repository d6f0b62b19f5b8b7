package marytts.language.ptbr.normalise;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.grammar.Gender;

/** E-mail and web addresses and file names, in which every mark is named. */
final class AddressRules implements ReadingRule {
  private static final String NAME = "[\\p{IsLatin}\\d_+-]++";
  private static final String ENDINGS =
      "com|org|net|gov|edu|br|pt|io|info|app|dev|tv|me|ly|jus|pdf|txt|docx?|xlsx?|jpe?g|png|mp[34]|zip|html?|exe|csv";
  private static final String PATH = "(?:[/:?#]\\S*[\\p{L}\\d/])?";
  private static final String ADDRESS =
      String.join(
          "|",
          "(?i:https?://|ftp://|www\\.)\\S*[\\p{L}\\d/]",
          NAME + "(?:\\." + NAME + ")*@" + NAME + "(?:\\." + NAME + ")+",
          "(?:" + NAME + "\\.)+(?:" + ENDINGS + "|COM|BR)(?![\\p{L}\\d])" + PATH);

  private final WordRules words;
  private final IntFunction<String> symbols;
  private final ReadingRule rule = ReadingRule.of(ADDRESS, match -> spell(match.text()));

  AddressRules(WordRules words, IntFunction<String> symbols) {
    this.words = words;
    this.symbols = symbols;
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    for (int i = start + 1; i + 1 < sentence.length() && sentence.charAt(i) != ' '; i++) {
      if (".:".indexOf(sentence.charAt(i)) >= 0 && sentence.charAt(i + 1) != ' ') {
        return rule.read(sentence, start);
      }
    }
    return Optional.empty();
  }

  private String spell(String address) {
    StringJoiner spoken = new StringJoiner(" ");
    Pattern.compile("[a-zà-öø-ü]+|\\d+|.")
        .matcher(address.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .forEach(piece -> spoken.add(readPiece(piece)));
    return spoken.toString();
  }

  private String readPiece(String piece) {
    int first = piece.codePointAt(0);
    if (first >= '0' && first <= '9') {
      return piece.length() > 4 ? Numbers.digits(piece) : Numbers.amount(piece, Gender.MASCULINE);
    }
    return WordRules.isLatin(first) ? words.word(piece, false) : symbols.apply(first);
  }
}
