package marytts.hsmm.internal.marks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marytts.language.common.internal.marks.Source;

/** Times the {@code mark} elements, each within the gap between the two words around it. */
final class Bookmarks {
  private final Deque<Source.Signal> signals;

  Bookmarks(List<Source.Signal> signals) {
    this.signals = new ArrayDeque<>(signals);
  }

  /**
   * The marks that were written before the end of the next word. Breaks share the gap by their
   * lengths. Without one, a mark goes with the words of its own sentence.
   *
   * @param gap from the last word's end to the next one's start, and from the last sentence's end
   *     to the next word's end
   */
  List<Mark> in(Mark.Span gap) {
    List<Source.Signal> inside = new ArrayList<>();
    double pausesMs = 0;
    while (!signals.isEmpty() && signals.peek().start() < gap.end()) {
      pausesMs += signals.peek() instanceof Source.Pause pause ? pause.milliseconds() : 0;
      inside.add(signals.remove());
    }
    List<Mark> marks = new ArrayList<>();
    double passedMs = 0;
    for (Source.Signal signal : inside) {
      if (signal instanceof Source.Pause pause) {
        passedMs += pause.milliseconds();
      } else if (signal instanceof Source.Bookmark mark) {
        double share = pausesMs > 0 ? passedMs / pausesMs : mark.start() < gap.start() ? 0 : 1;
        long ms = gap.startMs() + Math.round(share * (gap.endMs() - gap.startMs()));
        marks.add(new Mark.Named(new Mark.Span(ms, ms, mark.start(), mark.end()), mark.name()));
      }
    }
    return marks;
  }
}
