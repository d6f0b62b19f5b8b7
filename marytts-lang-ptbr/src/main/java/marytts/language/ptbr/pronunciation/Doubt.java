package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A letter of a {@linkplain Marking marked spelling} whose sound the spelling does not give: an e
 * or o that may be open, an x, or a u that may be heard after q or g.
 */
record Doubt(String marked, int index) {
  /** The choice that leaves the letter as it is marked. */
  static final String PLAIN = "plain";

  private static final String OPEN = "open";

  private static final Pattern CLOSED_EI = Pattern.compile("[eE]y(?![aoc]|d[eo])");

  /** The doubts of a word, from left to right. An accent or a diaeresis leaves none. */
  static List<Doubt> in(String word, String marked) {
    List<Doubt> doubts = new ArrayList<>();
    for (int i = 0; i < marked.length(); i++) {
      char letter = Character.toLowerCase(marked.charAt(i));
      boolean mid = (letter == 'e' || letter == 'o') && letter == word.charAt(i);
      if (letter == 'x' || letter == Marking.SILENT_U || mid && mayBeOpen(marked, i)) {
        doubts.add(new Doubt(marked, i));
      }
    }
    return doubts;
  }

  /** Nasal vowels are closed, and so are eu, ou and a vowel after the stress. */
  private static boolean mayBeOpen(String marked, int index) {
    int stress = Marking.stressIndex(marked);
    boolean nasal = marked.startsWith("m", index + 1) || marked.startsWith("n", index + 1);
    boolean beforeU = marked.startsWith("w", index + 1);
    return index <= stress
        && !nasal
        && !beforeU
        && !CLOSED_EI.matcher(marked.substring(index)).lookingAt();
  }

  /** The marked spelling with one choice made for each of its doubts. */
  static String resolve(String marked, List<Doubt> doubts, List<String> choices) {
    StringBuilder resolved = new StringBuilder(marked);
    for (int i = doubts.size() - 1; i >= 0; i--) {
      Doubt doubt = doubts.get(i);
      if (doubt.alternatives().contains(choices.get(i))) {
        resolved.replace(doubt.index, doubt.index + 1, doubt.spell(choices.get(i)));
      }
    }
    return resolved.toString();
  }

  /** The doubt that {@link #toString} wrote. */
  static Doubt parse(String text) {
    return new Doubt(text.replace("?", ""), text.indexOf('?'));
  }

  char letter() {
    return marked.charAt(index);
  }

  /** The choices other than {@link #PLAIN}. */
  List<String> alternatives() {
    return switch (letter()) {
      case 'x' -> List.of("ks", "ss", "z");
      case Marking.SILENT_U -> List.of("w");
      default -> List.of(OPEN);
    };
  }

  private String spell(String choice) {
    return choice.equals(OPEN) ? String.valueOf("éóÉÓ".charAt("eoEO".indexOf(letter()))) : choice;
  }

  /** The spelling with a question mark before the letter, as in {@code esc?Ola}. */
  @Override
  public String toString() {
    return new StringBuilder(marked).insert(index, '?').toString();
  }
}
