package marytts.language.es.internal.prosody;

import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.utterance.Word;

/** Where a reader breathes in a long stretch without punctuation. */
public final class Breaks {
  private static final Set<String> BIND_FORWARD =
      Set.of(
          "no", "muy", "más", "menos", "coma", "punto", "que", "se", "me", "te", "le", "les", "nos",
          "lo");
  private static final Set<String> RELATIVES =
      Set.of("que", "quien", "quienes", "donde", "cuyo", "cuya", "cuyos", "cuyas");
  private static final Pattern PARTICIPLE = Pattern.compile(".*[ai]d[ao]s?");

  private Breaks() {}

  /** How good a break between the two words would be, from 0 to 1. */
  public static double strength(Word before, Word after) {
    return BIND_FORWARD.contains(before.text()) ? 0 : closes(before, after) * opens(after);
  }

  /** How well the word can end a phrase. */
  private static double closes(Word word, Word next) {
    return switch (word.wordClass()) {
      case "noun", "adj" -> 1;
      case "adv", "int" -> 0.5;
      case "verb" -> next.wordClass().equals("verb") ? 0.02 : 0.35;
      case "pron" -> 0.3;
      // "Treinta y dos" and "dos de mayo" are one thing.
      case "num" -> Set.of("y", "de", "por").contains(next.text()) ? 0.02 : 0.3;
      default -> 0;
    };
  }

  /** How well the word can begin a phrase. */
  private static double opens(Word word) {
    String text = word.text();
    if (RELATIVES.contains(text)) {
      return 0.75;
    }
    return switch (word.wordClass()) {
      case "conj" -> text.length() == 1 ? 0.7 : 0.9;
      case "verb" -> PARTICIPLE.matcher(text).matches() ? 0.4 : 0.8;
      case "prep" -> text.equals("de") || text.equals("del") ? 0.2 : 0.55;
      case "pron" -> 0.75;
      case "art", "det" -> 0.5;
      case "adv" -> text.equals("no") ? 0.8 : 0.25;
      default -> 0.05;
    };
  }
}
