package marytts.language.common.internal.letters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;

/**
 * Turns letters into phones. At each place in a word the first row of a table that fits is used,
 * and a letter that no row fits is silent.
 *
 * <p>The columns are the letters, what precedes, what follows, the stress and the phones. The first
 * three are regular expressions, and the first begins with a plain letter. The stress is {@code +}
 * if the letters must hold the stressed vowel and {@code -} if they must not; a table may leave
 * this column out. A dot is "anything", or in the last column "nothing".
 */
public final class LetterTable {
  private static final String ANY = ".";
  private static final int COLUMNS_WITH_STRESS = 5;

  /**
   * The sounds of a word.
   *
   * @param stressedPhone the index of the first phone of the stressed letter, or -1
   */
  public record Sounds(List<String> phones, int stressedPhone) {}

  private record Rule(Pattern pattern, String stress, List<String> phones) {
    boolean allows(boolean stressed) {
      return !stress.equals(stressed ? "-" : "+");
    }
  }

  private final Map<Character, List<Rule>> rulesByLetter = new HashMap<>();

  /**
   * Compiles a table.
   *
   * @param classes the expression that each sign, such as V for a vowel, stands for in the two
   *     context columns; an expression may use other signs
   */
  public LetterTable(LexiconTable table, Map<Character, String> classes) {
    for (LexiconTable.Row row : table.rows()) {
      StringBuilder regex = new StringBuilder();
      if (!row.cell(1).equals(ANY)) {
        regex.append("(?<=").append(expand(row.cell(1), classes)).append(')');
      }
      regex.append(row.cell(0));
      if (!row.cell(2).equals(ANY)) {
        regex.append("(?=").append(expand(row.cell(2), classes)).append(')');
      }
      boolean hasStress = row.cells().size() >= COLUMNS_WITH_STRESS;
      String phones = row.cell(hasStress ? 4 : 3);
      char letter = row.cell(0).charAt(0);
      rulesByLetter.putIfAbsent(letter, new ArrayList<>());
      rulesByLetter
          .get(letter)
          .add(
              new Rule(
                  Pattern.compile(regex.toString()),
                  hasStress ? row.cell(3) : ANY,
                  phones.equals(ANY) ? List.of() : List.of(phones.split(" "))));
    }
  }

  private static String expand(String context, Map<Character, String> classes) {
    StringBuilder regex = new StringBuilder();
    for (char sign : context.toCharArray()) {
      String meaning = classes.get(sign);
      regex.append(meaning == null ? String.valueOf(sign) : expand(meaning, classes));
    }
    return regex.toString();
  }

  /**
   * Reads lower-case letters.
   *
   * @param stressedLetter the index of the stressed vowel, or -1
   */
  public Sounds read(String letters, int stressedLetter) {
    List<String> phones = new ArrayList<>();
    int stressedPhone = -1;
    Matcher matcher = null;
    for (int at = 0; at < letters.length(); ) {
      int end = at + 1;
      for (Rule rule : rulesByLetter.getOrDefault(letters.charAt(at), List.of())) {
        matcher = matcher == null ? open(rule, letters) : matcher.usePattern(rule.pattern());
        if (matcher.region(at, letters.length()).lookingAt()
            && rule.allows(at <= stressedLetter && stressedLetter < matcher.end())) {
          stressedPhone = at == stressedLetter ? phones.size() : stressedPhone;
          phones.addAll(rule.phones());
          end = matcher.end();
          break;
        }
      }
      at = end;
    }
    return new Sounds(phones, stressedPhone);
  }

  private static Matcher open(Rule rule, String letters) {
    return rule.pattern().matcher(letters).useTransparentBounds(true).useAnchoringBounds(false);
  }
}
