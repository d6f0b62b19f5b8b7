package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.utterance.Syllable;
import marytts.language.ptbr.lexicon.Tables;

/** Turns a {@linkplain Marking marked spelling} into phones by the rows of letter-rules.tsv. */
final class LetterRules {
  private static final String ANY = ".";

  private record Rule(Pattern pattern, String stress, List<String> phones) {
    boolean allows(boolean stressed) {
      return !stress.equals(stressed ? "-" : "+");
    }
  }

  private final Map<Character, List<Rule>> rulesByLetter = new HashMap<>();

  LetterRules() {
    for (LexiconTable.Row row : Tables.load("letter-rules").rows()) {
      StringBuilder regex = new StringBuilder();
      if (!row.cell(1).equals(ANY)) {
        regex.append("(?<=").append(expand(row.cell(1))).append(')');
      }
      regex.append(row.cell(0));
      if (!row.cell(2).equals(ANY)) {
        regex.append("(?=").append(expand(row.cell(2))).append(')');
      }
      List<String> phones = row.cell(4).equals(ANY) ? List.of() : List.of(row.cell(4).split(" "));
      char letter = row.cell(0).charAt(0);
      rulesByLetter.putIfAbsent(letter, new ArrayList<>());
      rulesByLetter
          .get(letter)
          .add(new Rule(Pattern.compile(regex.toString()), row.cell(3), phones));
    }
  }

  private static String expand(String context) {
    return context
        .replace("K", "(?!V|h|[mn])")
        .replace("V", "[aeiouéóãõyw]")
        .replace("C", "[bcdfgjklmnpqrstvxz]")
        .replace("D", "[bdgjlmnrvz]")
        .replace("#", "(?:-|$)");
  }

  /** The syllables of a marked spelling that has at least one vowel. */
  List<Syllable> apply(String marked) {
    String letters = marked.toLowerCase(Locale.ROOT);
    int stress = Marking.stressIndex(marked);
    List<String> phones = new ArrayList<>();
    int stressedPhone = -1;
    Matcher matcher = null;
    for (int at = 0; at < letters.length(); ) {
      int end = at + 1;
      for (Rule rule : rulesByLetter.getOrDefault(letters.charAt(at), List.of())) {
        matcher = matcher == null ? open(rule, letters) : matcher.usePattern(rule.pattern());
        if (matcher.region(at, letters.length()).lookingAt()
            && rule.allows(at <= stress && stress < matcher.end())) {
          stressedPhone = at == stress ? phones.size() : stressedPhone;
          phones.addAll(rule.phones());
          end = matcher.end();
          break;
        }
      }
      at = end;
    }
    return Syllabifier.split(phones, stressedPhone);
  }

  private static Matcher open(Rule rule, String letters) {
    return rule.pattern().matcher(letters).useTransparentBounds(true).useAnchoringBounds(false);
  }
}
