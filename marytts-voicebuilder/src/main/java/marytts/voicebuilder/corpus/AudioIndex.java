package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the audio file for a name, whatever its folder, ending, case or Unicode form. */
final class AudioIndex {
  private static final int MAX_DEPTH = 3;
  private static final List<String> USUAL_FOLDERS =
      List.of("wav", "wavs", "flac", "audio", "clips");

  /** With formats that we cannot read, so that they are reported as such and not as missing. */
  private static final Pattern ENDING = Pattern.compile("(?i)\\.(wave?|flac|mp3|ogg|opus|m4a)$");

  private static final Pattern READABLE = Pattern.compile("(?i).*\\.(wave?|flac)");

  private final Path root;
  private final Map<String, List<Path>> filesById = new TreeMap<>();

  AudioIndex(Path root) throws IOException {
    this.root = root;
    for (Path file : visibleFiles(root, MAX_DEPTH)) {
      if (ENDING.matcher(file.toString()).find()) {
        filesById.computeIfAbsent(fold(idOf(file)), id -> new ArrayList<>()).add(file);
      }
    }
  }

  /** The files under a folder in order, without hidden ones such as macOS leaves in archives. */
  static List<Path> visibleFiles(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !file.equals(folder) && !Files.isDirectory(file))
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException("cannot list " + e.getCause().getMessage(), e);
    }
  }

  /** A name without its folders and its audio ending. */
  static String idOf(String name) {
    int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    String id = ENDING.matcher(name.substring(folderEnd + 1)).replaceFirst("");
    return id.matches("\\.+") ? "" : Normalizer.normalize(id, Normalizer.Form.NFC);
  }

  static String idOf(Path file) {
    return idOf(file.getFileName().toString());
  }

  /** The best file for a name: the very path, else one in a usual folder, else the nearest. */
  Optional<Path> find(String name) {
    String id = idOf(name);
    String path = "/" + fold(name.replace('\\', '/'));
    boolean hasFolder = path.lastIndexOf('/') > 0;
    return filesById.getOrDefault(fold(id), List.of()).stream()
        .min(
            Comparator.comparing((Path file) -> !READABLE.matcher(file.toString()).matches())
                .thenComparing(file -> !(hasFolder && isAt(file, path)))
                .thenComparing(file -> !idOf(file).equals(id))
                .thenComparing(file -> !USUAL_FOLDERS.contains(fold(folderOf(file))))
                .thenComparing(Path::getNameCount));
  }

  /** The id of every audio file. */
  List<String> ids() {
    return filesById.values().stream().map(files -> idOf(files.get(0))).toList();
  }

  /** The form in which two names of one file are equal. */
  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private boolean isAt(Path file, String path) {
    String own = "/" + fold(root.relativize(file).toString().replace('\\', '/'));
    String ownStem = ENDING.matcher(own).replaceFirst("");
    String stem = ENDING.matcher(path).replaceFirst("");
    return stem.endsWith(ownStem) || ownStem.endsWith(stem);
  }

  private String folderOf(Path file) {
    return root.relativize(file).getName(0).toString();
  }
}
