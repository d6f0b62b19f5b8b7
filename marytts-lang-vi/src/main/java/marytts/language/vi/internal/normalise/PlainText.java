package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import marytts.language.common.normalise.ReadingRule.Result;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** The fast way for most of any text: syllables that stand alone, and the marks after them. */
final class PlainText {
  /** Syllables that may also be a numeral, a unit or a short form, and so need the other rules. */
  private static final Set<String> AMBIGUOUS =
      Set.of("vi xi ha min cal ty no iu ny rùi nhìu hỉu lun hem khum mún thui bít".split(" "));

  private static final String OPENERS = " (\"'";
  private static final String CLOSERS = ".,;:!?)\"";

  private PlainText() {}

  static Optional<Result> read(String sentence, int start) {
    char first = sentence.charAt(start);
    if (".,!?".indexOf(first) >= 0 && isSpaceOrEnd(sentence, start + 1)) {
      return Optional.of(new Result(start + 1, String.valueOf(first)));
    }
    if (!Character.isLetter(first)
        || start > 0 && OPENERS.indexOf(sentence.charAt(start - 1)) < 0) {
      return Optional.empty();
    }
    int end = start + 1;
    while (end < sentence.length() && Character.isLowerCase(sentence.charAt(end))) {
      end++;
    }
    String word = sentence.substring(start, end).toLowerCase(Locale.ROOT);
    return endsWord(sentence, end) && isPlain(word)
        ? Optional.of(new Result(end, word))
        : Optional.empty();
  }

  private static boolean isPlain(String word) {
    boolean bareLetter = word.length() == 1 && word.charAt(0) < 0x80;
    return !bareLetter && SyllableParser.isNative(word) && !AMBIGUOUS.contains(word);
  }

  private static boolean endsWord(String sentence, int end) {
    int next = end;
    while (next < sentence.length() && CLOSERS.indexOf(sentence.charAt(next)) >= 0) {
      next++;
    }
    return isSpaceOrEnd(sentence, next);
  }

  private static boolean isSpaceOrEnd(String sentence, int index) {
    return index == sentence.length() || sentence.charAt(index) == ' ';
  }
}
