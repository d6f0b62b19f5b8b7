package marytts.language.common.lexicon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;
import marytts.language.common.io.TextFiles;
import marytts.server.MaryProperties;

/** Finds a language's user lexicon through the host's properties, and follows edits to it. */
final class UserWordsFile {
  /** What tells one state of the file from another. */
  private record Version(String file, FileTime modified, long size) {}

  /** The entries of one version. */
  private record Loaded(Version version, UserWords words) {}

  private static final Log LOG = Log.of(UserWordsFile.class);
  private static final String SUFFIX = ".user.lexicon";
  private static final Version NO_FILE = new Version("", FileTime.fromMillis(0), 0);

  private final Language language;
  private volatile Loaded loaded;

  UserWordsFile(Language language) {
    this.language = language;
  }

  /** The entries as they were at the last {@link #refresh}, which is cheap enough for each word. */
  UserWords current() {
    Loaded known = loaded;
    return known != null ? known.words() : refresh();
  }

  /** The entries, read again if the property or the file has changed. */
  UserWords refresh() {
    String property = language.locale() + SUFFIX;
    String file;
    // The first look-up loads the host's configs, which two threads must not do at once.
    synchronized (MaryProperties.class) {
      file = MaryProperties.getFilename(property, "").strip();
      if (file.isEmpty()) {
        property = language.locale().getLanguage() + SUFFIX;
        file = MaryProperties.getFilename(property, "").strip();
      }
    }
    try {
      Version version = file.isEmpty() ? NO_FILE : versionOf(file);
      Loaded known = loaded;
      // Without a file, this spares start-up the first call of a record's equals, which is slow.
      if (known == null || known.version() != version && !known.version().equals(version)) {
        String text = file.isEmpty() ? "" : TextFiles.read(Path.of(file));
        boolean again = known != null && known.version().file().equals(file);
        known = new Loaded(version, new UserWords(file, text, language));
        if (!file.isEmpty()) {
          LOG.info(
              "{} the user lexicon {} for {}: {} entries",
              again ? "Reloaded" : "Loaded",
              file,
              language.locale(),
              known.words().size());
        }
        loaded = known;
      }
      return known.words();
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "no such file" : e.getMessage();
      throw new IllegalArgumentException(
          "cannot read the user lexicon " + file + " (" + property + "): " + cause, e);
    }
  }

  private static Version versionOf(String file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(Path.of(file), BasicFileAttributes.class);
    return new Version(file, attributes.lastModifiedTime(), attributes.size());
  }
}
