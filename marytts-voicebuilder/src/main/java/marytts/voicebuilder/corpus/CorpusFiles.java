package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import marytts.voicebuilder.internal.WorkFolder;

/** Lists the files of a corpus. */
final class CorpusFiles {
  /** Enough for LibriSpeech's set, speaker and chapter. */
  private static final int MAX_DEPTH = 5;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

  private CorpusFiles() {}

  /**
   * The files under a folder, with 9 before 10. Hidden ones, such as macOS leaves in archives, and
   * the work folders of earlier builds are passed over.
   */
  static List<Path> under(Path root) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        MAX_DEPTH,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean foreign =
                !folder.equals(root) && (isHidden(folder) || WorkFolder.isOne(folder));
            return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isDirectory() && !isHidden(file)) {
              files.put(
                  NUMBER
                          .matcher(file.toString())
                          .replaceAll(n -> "0".repeat(12 - n.group().length()) + n.group())
                      + "\n"
                      + file,
                  file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw new IOException("cannot list " + file, e);
          }
        });
    return List.copyOf(files.values());
  }

  private static boolean isHidden(Path file) {
    return file.getFileName().toString().startsWith(".");
  }
}
