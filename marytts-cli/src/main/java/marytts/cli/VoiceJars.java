package marytts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.voice.VoiceCatalog;
import picocli.CommandLine.Option;

/** The option that adds voices to the installed ones. */
final class VoiceJars {
  @Option(
      names = "--voice-jar",
      paramLabel = "FILE.jar",
      description = "Add a voice that build-voice made, and prefer it. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  void add(Path jar) {
    jars.add(jar);
  }

  List<Path> paths() {
    return List.copyOf(jars);
  }

  VoiceCatalog catalog() throws IOException {
    return VoiceCatalog.with(jars);
  }
}
