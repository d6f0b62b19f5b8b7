package marytts.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import marytts.voicebuilder.work.LogProgress;
import marytts.voicebuilder.work.Progress;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** Shows a build: in a terminal with a bar for the running task, and else as a plain log. */
final class BuildProgress implements Progress, AutoCloseable {
  private static final int BAR_COLUMNS = 79;
  private static final int REDRAW_MS = 200;

  private final PrintWriter err;
  private final boolean terminal;
  private final Progress log;
  private ProgressBar bar;

  /** Guarded by this, since the bar draws from a thread of its own. */
  private boolean drawing;

  BuildProgress(PrintWriter err) {
    this(err, isTerminal());
  }

  BuildProgress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
    log = new LogProgress(err::println);
  }

  /** {@link System#console} knows nothing of standard error, which may go to a file alone. */
  private static boolean isTerminal() {
    try {
      return System.console() != null
          && !"dumb".equals(System.getenv("TERM"))
          && TerminalProvider.load("exec").isSystemStream(SystemStream.Error);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized void note(String line) {
    draw("");
    log.note(line);
  }

  @Override
  public void advance(String task, int done, int total) {
    if (!terminal) {
      log.advance(task, done, total);
    } else if (done == total) {
      close();
    } else if (bar == null) {
      setDrawing(true);
      bar =
          ProgressBar.builder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MS)
              // The library would miss a step that comes while it draws.
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_COLUMNS))
              .build();
    } else {
      bar.stepTo(done);
    }
  }

  private synchronized void draw(String line) {
    if (drawing) {
      err.print("\r" + line + " ".repeat(Math.max(0, BAR_COLUMNS - line.length())) + "\r");
      err.flush();
    }
  }

  private synchronized void setDrawing(boolean value) {
    draw("");
    drawing = value;
  }

  /** Takes the bar away, so that what follows starts on an empty line. */
  @Override
  public void close() {
    if (bar != null) {
      setDrawing(false);
      bar.close();
      bar = null;
    }
  }
}
