package marytts.voicebuilder.packaging;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class AtomicFileTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void aFullDiskNamesThePathAndLeavesOnlyTheOldFile() throws IOException {
    Path fullDisk = Path.of("/dev/full");
    assumeTrue(Files.isWritable(fullDisk));
    Path file = Files.writeString(temporary.newFile().toPath(), "old");
    IOException e =
        assertThrows(
            IOException.class,
            () ->
                AtomicFile.write(
                    file,
                    channel -> {
                      channel.write(ByteBuffer.allocate(100));
                      Files.write(fullDisk, new byte[1]);
                    }));
    assertTrue(e.getMessage(), e.getMessage().startsWith("cannot write " + file + ": "));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new File[] {file.toFile()}, temporary.getRoot().listFiles());
  }

  @Test
  public void aFailureToMakeTheContentIsNotBlamedOnTheDisk() {
    IOException own = new IOException("no such voice");
    assertSame(
        own,
        assertThrows(
            IOException.class,
            () ->
                AtomicFile.write(
                    temporary.newFile().toPath(),
                    channel -> {
                      throw own;
                    })));
  }
}
