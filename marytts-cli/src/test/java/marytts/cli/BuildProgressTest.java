package marytts.cli;

import static org.junit.Assert.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.Test;

public class BuildProgressTest {
  private final StringWriter err = new StringWriter();

  @Test
  public void aLogHasPlainLines() {
    try (BuildProgress progress = new BuildProgress(new PrintWriter(err, true), false)) {
      progress.advance("Pass 1", 1, 2);
      progress.pass("Pass 1", -1.5);
    }
    assertEquals("Pass 1: log likelihood -1.500 a frame" + System.lineSeparator(), err.toString());
  }

  @Test(timeout = 60_000)
  public void aTerminalShowsABarThatLeavesOnlyTheNotes() throws InterruptedException {
    try (BuildProgress progress = new BuildProgress(new PrintWriter(err, true), true)) {
      progress.advance("Analysing", 1, 4);
      progress.advance("Analysing", 2, 4);
      while (!err.toString().matches("(?s).*Analysing +50% \\[=+ .*")) {
        Thread.sleep(10);
      }
      progress.note("Left out x");
      progress.advance("Analysing", 4, 4);
      progress.advance("Aligning", 1, 4);
    }
    assertEquals(
        List.of("Left out x", ""),
        List.of(err.toString().split("\n", -1)).stream().map(BuildProgressTest::onScreen).toList());
  }

  private static String onScreen(String line) {
    StringBuilder screen = new StringBuilder();
    for (String written : line.split("\r")) {
      screen.replace(0, written.length(), written);
    }
    return screen.toString().strip();
  }
}
