package marytts.voicebuilder.project;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import marytts.voicebuilder.corpus.Recording;
import org.junit.Test;

public class HoldOutTest {
  private static HoldOut part(int recordings, OptionalInt wanted) {
    return HoldOut.of(
        IntStream.range(0, recordings)
            .mapToObj(i -> new Recording("s" + i, "text", Path.of(i + ".wav")))
            .toList(),
        wanted);
  }

  @Test
  public void theDefaultIsOneInTwentyUpToTwenty() {
    assertEquals(
        List.of(0, 4, 20),
        IntStream.of(19, 80, 1000)
            .mapToObj(n -> part(n, OptionalInt.empty()).setAside().size())
            .toList());
  }

  @Test
  public void eachRecordingIsInOnePart() {
    HoldOut parts = part(50, OptionalInt.of(7));
    assertEquals(43, parts.training().size());
    assertEquals(7, parts.setAside().size());
    assertTrue(Collections.disjoint(parts.training(), parts.setAside()));
  }

  @Test
  public void oneMoreRecordingChangesAtMostOneChoice() {
    for (int n = 20; n < 60; n++) {
      List<Recording> before = part(n, OptionalInt.of(10)).setAside();
      assertTrue(
          part(n + 1, OptionalInt.of(10)).setAside().stream().filter(before::contains).count()
              >= 9);
    }
  }
}
