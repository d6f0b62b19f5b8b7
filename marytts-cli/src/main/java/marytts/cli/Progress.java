package marytts.cli;

import java.io.PrintWriter;

/** Shows how far a long job is: on one changing line in a terminal, by tenths in a log. */
final class Progress {
  private static final int QUIET_BELOW_CHARS = 5_000;

  private final PrintWriter err;
  private final long totalChars;
  private final boolean terminal;
  private long doneChars;
  private long shownPercent;

  Progress(PrintWriter err, long totalChars) {
    this.err = err;
    this.totalChars = totalChars;
    this.terminal = totalChars >= QUIET_BELOW_CHARS && System.console() != null;
  }

  void advance(long chars) {
    doneChars += chars;
    long percent = Math.min(99, 100 * doneChars / Math.max(1, totalChars));
    show(terminal ? percent : percent / 10 * 10);
  }

  void finish() {
    show(100);
  }

  private void show(long percent) {
    if (totalChars >= QUIET_BELOW_CHARS && percent > shownPercent) {
      shownPercent = percent;
      err.print("mary: " + percent + "%");
      err.print(terminal && percent < 100 ? "\r" : System.lineSeparator());
      err.flush();
    }
  }
}
