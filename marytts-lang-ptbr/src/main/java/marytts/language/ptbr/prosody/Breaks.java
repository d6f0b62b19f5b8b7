package marytts.language.ptbr.prosody;

import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.utterance.Word;

/** Where a reader breathes in a stretch without punctuation: before what opens a new group. */
public final class Breaks {
  private static final Set<String> LEANS_FORWARD = Set.of("art", "prep", "part", "conj");
  private static final Set<String> PROCLITICS =
      Set.of("não", "se", "me", "te", "lhe", "que", "mais", "muito", "tão", "vírgula");
  private static final Set<String> RELATIVES = Set.of("que", "onde", "cujo", "cuja", "quando");
  private static final Set<String> COMPLEMENT = Set.of("de", "do", "da", "dos", "das");
  private static final Pattern PARTICIPLE = Pattern.compile(".*[ai]d[ao]s?");

  private static final double HABITUAL = 0.7;
  private static final double HABITUAL_BEFORE_CONJUNCTION = 0.6;

  private Breaks() {}

  /** How good a break between the two words would be, from 0 to 1. */
  public static double strength(Word before, Word after) {
    if (LEANS_FORWARD.contains(before.wordClass()) || PROCLITICS.contains(before.text())) {
      return 0;
    }
    return switch (before.wordClass()) {
      case "subs", "adj" -> opening(after);
      case "num" -> after.wordClass().equals("prep") ? 0.5 * opening(after) : 0.1 * opening(after);
      case "ver" -> after.wordClass().equals("ver") ? 0.02 : 0.4 * opening(after);
      case "pro" -> 0.25 * opening(after);
      default -> 0.6 * opening(after);
    };
  }

  /** Readers pause between a subject and its verb, and before most conjunctions. */
  public static boolean isHabitualPause(Word before, Word after) {
    double least = after.wordClass().equals("conj") ? HABITUAL_BEFORE_CONJUNCTION : HABITUAL;
    return strength(before, after) >= least && !RELATIVES.contains(after.text());
  }

  private static double opening(Word word) {
    if (RELATIVES.contains(word.text())) {
      return 0.8;
    }
    if (COMPLEMENT.contains(word.text())) {
      return 0.2;
    }
    return switch (word.wordClass()) {
      case "conj" -> word.text().equals("e") || word.text().equals("ou") ? 0.85 : 1;
      case "ver" -> PARTICIPLE.matcher(word.text()).matches() ? 0.35 : 0.7;
      case "prep" -> 0.6;
      case "part", "art", "pro", "int" -> 0.5;
      case "adv" -> word.text().equals("não") ? 0.7 : 0.3;
      default -> 0.05;
    };
  }
}
