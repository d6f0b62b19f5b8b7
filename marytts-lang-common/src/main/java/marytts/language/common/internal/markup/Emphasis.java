package marytts.language.common.internal.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells the marks of emphasis in one line from those of {@code 2 * 3} and {@code snake_case}. */
final class Emphasis {
  private static final int SHORTEST_RULE = 3;

  /** A run of one mark. */
  private record Run(int start, int end) {}

  private final Line line;
  private final List<Run> unpaired = new ArrayList<>();
  private final Map<Character, Deque<Run>> openByMark = new HashMap<>();

  Emphasis(Line line) {
    this.line = line;
  }

  /** Hides the run that starts here, with the one that it closes. Gives its end. */
  int mask(int start) {
    Run run = new Run(start, line.runEnd(start));
    char before = line.at(start - 1);
    char after = line.at(run.end());
    if (endsOperand(before) && (Character.isDigit(after) || after == '(')) {
      return run.end();
    }
    // Only a double asterisk may stand inside a word.
    boolean anywhere = line.at(start) == '*' && run.end() - start == 2;
    Deque<Run> open = openByMark.computeIfAbsent(line.at(start), mark -> new ArrayDeque<>());
    boolean afterText = !Line.isSpace(before) || before == Masks.PAUSE && Line.isSpace(after);
    if (!open.isEmpty() && afterText && (anywhere || !Line.isInWord(after))) {
      hide(open.pop());
      hide(run);
    } else if (!Line.isSpace(after) && (anywhere || !Line.isInWord(before)) && !isWildcard(run)) {
      open.push(run);
    } else {
      unpaired.add(run);
    }
    return run.end();
  }

  private static boolean endsOperand(char c) {
    return Character.isDigit(c) || c == ')';
  }

  /** As in {@code *.txt} and {@code COUNT(*)}. */
  private boolean isWildcard(Run run) {
    return ".,)/".indexOf(line.at(run.end())) >= 0;
  }

  /** Settles the runs that have found no partner by the end of the line. */
  void finish() {
    openByMark.values().forEach(unpaired::addAll);
    for (Run run : unpaired) {
      if (run.end() - run.start() >= SHORTEST_RULE && !hidesDigits(run)) {
        line.fill(run.start(), run.end(), Masks.PAUSE);
      } else if (isStray(run)) {
        hide(run);
      }
    }
  }

  /** As in the number of a card, {@code **** 1234}. */
  private boolean hidesDigits(Run run) {
    return line.at(run.start()) == '*'
        && IntStream.of(run.start() - 2, run.start() - 1, run.end(), run.end() + 1)
            .anyMatch(i -> Character.isDigit(line.at(i)));
  }

  /** Half of an emphasis that spans lines, or the sign of a footnote, at the edge of a word. */
  private boolean isStray(Run run) {
    char mark = line.at(run.start());
    char before = line.at(run.start() - 1);
    char after = line.at(run.end());
    if (mark == '*' && run.end() - run.start() == 2) {
      return Line.isSpace(before) != Line.isSpace(after) && !Character.isDigit(after)
          || !Line.isSpace(before) && !Line.isInWord(after) && !hidesDigits(run);
    }
    boolean opens = Line.isSpace(before) && Character.isLetter(after);
    boolean closes =
        (Character.isLetter(before) || ".!?%".indexOf(before) >= 0)
            && (Line.isSpace(after)
                || ".,;:!?".indexOf(after) >= 0 && !Line.isInWord(line.at(run.end() + 1)));
    return opens || closes;
  }

  private void hide(Run run) {
    line.hide(run.start(), run.end());
  }
}
