package marytts.voicebuilder.work;

import java.time.Duration;
import java.util.function.Consumer;

/** Progress as plain lines. A task is mentioned only when the log has been quiet for a while. */
public final class LogProgress implements Progress {
  private static final long QUIET_NANOS = Duration.ofSeconds(10).toNanos();

  private final Consumer<String> lines;
  private long lastLineNanos = System.nanoTime();

  /** Hands each line to the consumer. */
  public LogProgress(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public void note(String line) {
    lastLineNanos = System.nanoTime();
    lines.accept(line);
  }

  @Override
  public void advance(String task, int done, int total) {
    if (System.nanoTime() - lastLineNanos > QUIET_NANOS) {
      note(task + ": " + done + " of " + total);
    }
  }
}
