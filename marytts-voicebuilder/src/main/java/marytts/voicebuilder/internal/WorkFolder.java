package marytts.voicebuilder.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Marks a build's work folder, so that one inside a corpus is not taken for a part of it. */
public final class WorkFolder {
  private static final String MARK = ".mary-work";

  private WorkFolder() {}

  /** Creates the folder if need be. */
  public static Path create(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(MARK))) {
      Files.createFile(Files.createDirectories(folder).resolve(MARK));
    }
    return folder;
  }

  /** Whether a build has worked in the folder. */
  public static boolean isOne(Path folder) {
    return Files.exists(folder.resolve(MARK));
  }
}
