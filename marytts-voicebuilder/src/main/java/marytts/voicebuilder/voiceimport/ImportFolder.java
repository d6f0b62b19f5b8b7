package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Progress;

/** Writes the two config files without which the host's tools ask for a display. */
public final class ImportFolder {
  private static final String COMPONENTS = "importMain.config";
  private static final String SETTINGS = "database.config";

  private ImportFolder() {}

  /** Keeps what the folder already has, and adds our components to a list that lacks them. */
  public static void prepare(Path folder, Language language, String name, Progress progress)
      throws IOException {
    if (!Files.isDirectory(folder.resolve("wav"))) {
      throw new IOException("the import tools need the recordings in " + folder.resolve("wav"));
    }
    int sampleRateHz = BuildSettings.DEFAULTS.format().sampleRateHz();
    VoiceInfo voice =
        new VoiceInfo(name, language.locale().toString(), "neutral", "", "", "hsmm", sampleRateHz);
    Path settings = folder.resolve(SETTINGS);
    if (Files.exists(settings)) {
      progress.note("Kept " + settings + ", with the name and locale that it gives");
    } else {
      String root = folder.toRealPath().toString();
      AtomicFile.writeText(
          settings,
          String.format(
              Locale.ROOT,
              template(SETTINGS),
              voice.name(),
              voice.locale(),
              voice.gender(),
              sampleRateHz,
              root));
      progress.note("Wrote " + settings);
    }
    listComponents(folder.resolve(COMPONENTS), progress);
  }

  private static void listComponents(Path list, Progress progress) throws IOException {
    String supplied = template(COMPONENTS);
    if (!Files.exists(list)) {
      AtomicFile.writeText(list, supplied);
      progress.note("Wrote " + list);
      return;
    }
    // Read and written byte for byte, whatever the encoding of its comments.
    String own = Files.readString(list, StandardCharsets.ISO_8859_1);
    String merged = own;
    List<String> ourGroup =
        supplied.substring(supplied.lastIndexOf("\ngroup ") + 1).lines().toList();
    for (String line : ourGroup) {
      String className = line.split(" ")[0];
      String hostsOwn =
          "marytts.tools.voiceimport"
              + className.substring(Math.max(0, className.lastIndexOf('.')));
      // Ours stand in for the host's of the same name, which need a server or a window.
      merged = merged.replaceAll("(?m)^" + Pattern.quote(hostsOwn) + "(?=\\s)", className);
      String start = className.equals("group") ? "group hsmm_voice" : className;
      if (merged.lines().noneMatch(present -> present.startsWith(start + " "))) {
        merged += (merged.endsWith("\n") ? "" : "\n") + line + "\n";
      }
    }
    if (!merged.equals(own)) {
      AtomicFile.writeBytes(list, merged.getBytes(StandardCharsets.ISO_8859_1));
      progress.note("Added the HSMM components to " + list);
    }
  }

  private static String template(String name) throws IOException {
    try (InputStream stream = ImportFolder.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
