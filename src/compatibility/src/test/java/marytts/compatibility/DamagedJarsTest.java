package marytts.compatibility;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a user is told about a voice jar that a download or a full disk has spoilt. */
public class DamagedJarsTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path jar;
  private byte[] whole;

  @Before
  public void copyAVoice() throws IOException {
    jar = Fixtures.copy("release-hsmm.jar", folder);
    whole = Files.readAllBytes(jar);
  }

  @After
  public void restoreTheClassPath() {
    System.setProperty("java.class.path", CLASS_PATH);
  }

  @Test
  public void aJarThatIsCutShortIsNamedAsDamagedAlsoOnTheClassPath() throws IOException {
    System.setProperty("java.class.path", CLASS_PATH + File.pathSeparator + jar);
    for (int length : new int[] {0, 1, 60, 700, whole.length / 2, whole.length - 30}) {
      Files.write(jar, Arrays.copyOf(whole, length));
      for (List<Path> named : List.of(List.of(jar), List.<Path>of())) {
        String message =
            assertThrows(IOException.class, () -> VoiceCatalog.with(named)).getMessage();
        assertTrue(message, message.startsWith(jar + " is damaged"));
      }
    }
  }

  @Test
  public void aFileThatNeverWasAJarIsNotCalledDamaged() throws IOException {
    Files.writeString(jar, "<html>Not found</html>");
    String message =
        assertThrows(IOException.class, () -> VoiceCatalog.with(List.of(jar))).getMessage();
    assertTrue(message, message.contains("is not a voice jar"));
  }

  @Test
  public void aVoiceIsListedWithoutReadingItsModel() throws IOException {
    Arrays.fill(whole, whole.length / 4, whole.length / 2, (byte) 0xFF);
    Files.write(jar, whole);
    InstalledVoice voice = VoiceCatalog.with(List.of(jar)).voices().get(0);
    assertEquals("release-hsmm", voice.info().name());
    String message = assertThrows(UncheckedIOException.class, voice::engine).getMessage();
    assertTrue(message, message.contains("damaged"));
  }
}
