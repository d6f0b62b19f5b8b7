package marytts.compatibility;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.rules.TemporaryFolder;

/** The files that the release left to later builds. */
final class Fixtures {
  private Fixtures() {}

  static InputStream open(String name) {
    return Fixtures.class.getResourceAsStream(name);
  }

  static Path copy(String name, TemporaryFolder folder) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    try (InputStream fixture = open(name)) {
      Files.copy(fixture, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }
}
