package marytts.hsmm.internal.io;

import static org.junit.Assert.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.Test;

public class ModelFilesTest {
  @Test
  public void aFileIsReadWholeWhateverSizeItClaims() throws IOException {
    byte[] bytes = new byte[20_000];
    new Random(1).nextBytes(bytes);
    for (int claimed : new int[] {0, 1, 19_999, 20_000, 20_001, Integer.MAX_VALUE}) {
      InputStream file =
          new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int available() {
              return claimed;
            }
          };
      assertArrayEquals(bytes, ModelFiles.readAll(file));
    }
  }
}
