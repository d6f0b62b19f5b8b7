package marytts.cli.audio;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public class WholeHeadTest {
  private final List<Integer> writes = new ArrayList<>();
  private final WholeHead pipe =
      new WholeHead(
          new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int count) {
              writes.add(count);
            }
          });

  @Test
  public void theHeaderLeavesWithTheFirstSamplesAndNothingLaterWaits() throws IOException {
    pipe.write(new byte[44]);
    pipe.write(new byte[WholeHead.HEAD_BYTES]);
    pipe.write(new byte[2]);
    assertEquals(List.of(44 + WholeHead.HEAD_BYTES, 2), writes);
  }

  @Test
  public void aShortStreamLeavesAtItsEnd() throws IOException {
    pipe.write(new byte[44]);
    pipe.finish();
    pipe.finish();
    assertEquals(List.of(44), writes);
  }
}
