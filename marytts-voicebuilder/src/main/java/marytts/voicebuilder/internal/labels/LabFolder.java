package marytts.voicebuilder.internal.labels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Cache;

/**
 * A folder of label files, with a record of those that a build wrote. A file that the record does
 * not match is a person's work: it is read, and never replaced or removed.
 */
public final class LabFolder {
  private static final String RECORD = ".written";
  private static final Pattern TIMED_LINE = Pattern.compile("(?m)^\\s*\\d[\\d.,]*\\s+\\S+");

  private final Path folder;
  private final String ending;

  /** The digest and name of each file that a build wrote. */
  private final Set<String> written = new TreeSet<>();

  /** The folder need not exist yet. */
  public LabFolder(Path folder, String ending) {
    this.folder = folder;
    this.ending = ending;
    if (Files.exists(folder.resolve(RECORD))) {
      try {
        written.addAll(Files.readAllLines(folder.resolve(RECORD)));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + folder.resolve(RECORD), e);
      }
    }
  }

  /** Whether a build has written here. */
  public boolean wasWritten() {
    return Files.exists(folder.resolve(RECORD));
  }

  /** In a folder without a record, takes the files last changed before some time for a build's. */
  public void adoptUntil(FileTime time) throws IOException {
    if (Files.isDirectory(folder) && !wasWritten()) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (Files.getLastModifiedTime(file).compareTo(time) <= 0) {
            written.add(entry(file, Files.readAllBytes(file)));
          }
        }
      }
      save();
    }
  }

  /** The file of a recording, if a person has written or changed it. */
  public Optional<Path> corrected(String id) throws IOException {
    Path file = file(id);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean hasLabels =
        TIMED_LINE.matcher(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "")).find();
    return hasLabels && !written.contains(entry(file, bytes))
        ? Optional.of(file)
        : Optional.empty();
  }

  /** Writes the text of each id, and removes the files of others, but for corrected ones. */
  public void update(Map<String, String> textById, List<String> removed) throws IOException {
    Map<Path, byte[]> fresh = new LinkedHashMap<>();
    for (Map.Entry<String, String> label : textById.entrySet()) {
      if (corrected(label.getKey()).isEmpty()) {
        fresh.put(file(label.getKey()), label.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    for (String id : removed) {
      if (corrected(id).isEmpty()) {
        Files.deleteIfExists(file(id));
      }
    }
    // Until all are written, the record knows both versions, so a stop makes none look corrected.
    fresh.forEach((file, bytes) -> written.add(entry(file, bytes)));
    save();
    for (Map.Entry<Path, byte[]> label : fresh.entrySet()) {
      AtomicFile.writeBytes(label.getKey(), label.getValue());
    }
    Set<String> names =
        fresh.keySet().stream()
            .map(file -> file.getFileName().toString())
            .collect(Collectors.toSet());
    written.removeIf(entry -> names.contains(entry.substring(entry.indexOf(' ') + 1)));
    fresh.forEach((file, bytes) -> written.add(entry(file, bytes)));
    save();
  }

  private void save() throws IOException {
    AtomicFile.writeText(
        Files.createDirectories(folder).resolve(RECORD), String.join("\n", written));
  }

  private static String entry(Path file, byte[] bytes) {
    return Cache.digest(bytes) + " " + file.getFileName();
  }

  private Path file(String id) {
    return folder.resolve(id + ending);
  }
}
