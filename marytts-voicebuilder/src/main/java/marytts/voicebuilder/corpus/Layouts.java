package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import marytts.language.common.io.TextFiles;
import marytts.voicebuilder.corpus.Problem.Kind;

/** Detects where a corpus keeps its transcripts, and reads them. */
final class Layouts {
  /** Paths from the corpus's folder, in lower case, in the order in which they are tried. */
  private static final List<String> LIST_FILES =
      List.of("metadata.csv", "metadata.tsv", "metadata.txt", "txt.done.data", "etc/txt.done.data");

  private static final Pattern TEXT_FILE = Pattern.compile("(text|txt)/[^/]+\\.txt");
  private static final Pattern FESTVOX_START = Pattern.compile("\\s*+(;.*\\s++)*+\\(");

  private Layouts() {}

  /** The folder under which the audio is. */
  static Path root(Path location) {
    if (Files.isDirectory(location)) {
      return location;
    }
    Path folder = location.toAbsolutePath().normalize().getParent();
    return folder.endsWith("etc") ? folder.getParent() : folder;
  }

  static Listing read(Path location, Charset encoding) throws IOException {
    if (!Files.isDirectory(location)) {
      return readList(location, encoding);
    }
    List<Path> files = AudioIndex.visibleFiles(location, 2);
    for (String name : LIST_FILES) {
      for (Path file : files) {
        if (relativeName(location, file).equals(name)) {
          return readList(file, encoding);
        }
      }
    }
    List<Path> texts =
        files.stream().filter(f -> TEXT_FILE.matcher(relativeName(location, f)).matches()).toList();
    if (texts.isEmpty()) {
      throw new IOException(
          location + " is not a corpus: it has no metadata.csv, txt.done.data or text/*.txt");
    }
    return readTextFiles(texts, encoding);
  }

  private static Listing readList(Path file, Charset encoding) throws IOException {
    Listing listing = new Listing();
    String text = TextFiles.read(file, encoding);
    String name = file.getFileName().toString();
    if (AudioIndex.fold(name).endsWith(".data") || FESTVOX_START.matcher(text).lookingAt()) {
      FestvoxPrompts.read(text, name, listing);
    } else {
      MetadataTable.read(text, name, listing);
    }
    return listing;
  }

  private static Listing readTextFiles(List<Path> files, Charset encoding) {
    Listing listing = new Listing();
    for (Path file : files) {
      String name = file.getFileName().toString();
      String id = name.substring(0, name.lastIndexOf('.'));
      try {
        listing.add(id, TextFiles.read(file, encoding), name);
      } catch (IOException e) {
        listing.report(Kind.UNREADABLE, id, e.getMessage());
      }
    }
    return listing;
  }

  private static String relativeName(Path folder, Path file) {
    return AudioIndex.fold(folder.relativize(file).toString().replace('\\', '/'));
  }
}
