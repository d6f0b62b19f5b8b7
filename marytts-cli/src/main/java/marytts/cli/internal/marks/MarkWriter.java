package marytts.cli.internal.marks;

import java.io.IOException;
import java.util.List;
import marytts.hsmm.internal.marks.Mark;

/** Writes marks as they come, in order of time. */
interface MarkWriter {
  /** Takes the next marks. */
  void write(List<Mark> marks) throws IOException;

  /** Ends the output and flushes it. */
  void finish(long durationMs) throws IOException;
}
