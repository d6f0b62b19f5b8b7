package marytts.language.common.internal.accents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The evidence for the spellings of a sentence's words, as indices of the model's weights. */
final class AccentCues {
  private static final int CLAUSE_WORDS = 10;
  private static final int MIX = 0x9E3779B1;
  private static final String EDGE = "";

  private final List<String> written;
  private final List<String> bare = new ArrayList<>();
  private final String[] kinds;
  private final UnaryOperator<String> kindOf;

  /** Takes the words and marks of a sentence as they are written. */
  AccentCues(List<String> written, UnaryOperator<String> kindOf) {
    this.written = written;
    this.kindOf = kindOf;
    kinds = new String[written.size()];
    for (String word : written) {
      boolean number = Character.isDigit(word.charAt(0));
      bare.add(number ? "0" : Accents.strip(word.toLowerCase(Locale.ROOT)));
    }
  }

  /** The sentence in lower case and without accents. */
  List<String> bare() {
    return bare;
  }

  /**
   * The weights that speak for each spelling of a word. Every cue counts once for that very
   * spelling, and once for all that have the same last letter and an accent in the same syllable.
   */
  int[][] weightsOf(int index, List<AccentModel.Spelling> spellings) {
    List<Integer> cues = describe(index);
    String word = bare.get(index);
    int[][] weights = new int[spellings.size()][2 * cues.size()];
    for (int i = 0; i < weights.length; i++) {
      String spelled = Accents.apply(spellings.get(i).pattern(), word);
      int shape = shape(word, spelled);
      for (int cue = 0; cue < cues.size(); cue++) {
        weights[i][2 * cue] = slot(cues.get(cue), spelled.hashCode());
        weights[i][2 * cue + 1] = slot(cues.get(cue), shape);
      }
    }
    return weights;
  }

  private static int shape(String word, String spelled) {
    int vowels = 0;
    int accented = 0;
    for (int i = word.length() - 1; i >= 0; i--) {
      if ("aeiou".indexOf(word.charAt(i)) >= 0) {
        vowels++;
        accented = word.charAt(i) == spelled.charAt(i) ? accented : Math.min(vowels, 2);
      }
    }
    return Objects.hash(accented, word.charAt(word.length() - 1), word.length() > 4);
  }

  private static int slot(int cue, int spelling) {
    int hash = (cue * MIX ^ spelling) * MIX;
    return ((hash ^ hash >>> 15) * MIX >>> 1) / (Integer.MAX_VALUE / AccentModel.WEIGHT_COUNT + 1);
  }

  private List<Integer> describe(int at) {
    List<Integer> cues = new ArrayList<>();
    add(cues, "bias");
    for (int side : new int[] {-1, 1}) {
      String near = word(at + side);
      add(cues, near);
      add(cues, word(at + 2 * side));
      add(cues, near, word(at + 2 * side));
      add(cues, kind(at + side));
      add(cues, kind(at + side), kind(at + 2 * side));
      add(cues, near, kind(at + 2 * side));
      add(cues, near, kind(at - side));
      for (int length = 1; length <= 3; length++) {
        add(cues, ending(near, length));
      }
    }
    add(cues, word(at - 1), word(at + 1));
    add(cues, kind(at - 1), kind(at + 1));
    add(cues, ending(word(at - 1), 1), ending(word(at + 1), 1));
    add(cues, ending(word(at - 1), 2).equals(ending(word(at + 1), 2)));
    add(cues, isCapital(at - 1), isCapital(at), isCapital(at + 1));
    add(cues, word(bare.size() - 1), Math.min(at, 4));
    // Which kinds of word the clause has shows whether it still lacks a verb.
    for (int side : new int[] {-1, 1}) {
      Set<String> seen = new HashSet<>();
      for (int i = 1; i <= CLAUSE_WORDS && isWord(at + i * side); i++) {
        if (seen.add(kind(at + i * side))) {
          cues.add(Objects.hash("clause", side, kind(at + i * side)));
        }
      }
    }
    return cues;
  }

  /** The place in the list tells one kind of cue from another. */
  private static void add(List<Integer> cues, Object... values) {
    cues.add(Arrays.hashCode(values) * MIX + cues.size());
  }

  private String word(int index) {
    return index < 0 || index >= bare.size() ? EDGE : bare.get(index);
  }

  private boolean isWord(int index) {
    return !word(index).isEmpty() && Character.isLetterOrDigit(word(index).charAt(0));
  }

  private boolean isCapital(int index) {
    return index > 0 && isWord(index) && Character.isUpperCase(written.get(index).charAt(0));
  }

  private String kind(int index) {
    if (!isWord(index)) {
      return word(index);
    } else if (kinds[index] == null) {
      kinds[index] = kindOf.apply(word(index));
    }
    return kinds[index];
  }

  private static String ending(String word, int length) {
    return word.substring(Math.max(0, word.length() - length));
  }
}
