package marytts.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;

/** A shipped voice and about a minute of sentences for it. */
record Workload(
    String voice, HsmmEngine engine, List<String> sentences, List<Utterance> utterances) {
  static Workload of(Language language) throws IOException {
    InstalledVoice voice = VoiceCatalog.installed().speaking(language);
    try (InputStream file = Workload.class.getResourceAsStream(language.locale() + ".txt")) {
      String text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return new Workload(
          voice.info().name(),
          (HsmmEngine) voice.engine(),
          text.lines().toList(),
          new FrontEnd(language).analyse(text));
    }
  }

  static Path temporaryFile(String ending) throws IOException {
    Path file = Files.createTempFile("benchmark", ending);
    file.toFile().deleteOnExit();
    return file;
  }

  /** Speaks everything, and gives the number of samples. */
  long speak() {
    long samples = 0;
    for (Utterance utterance : utterances) {
      samples += engine.prepare(utterance).render().readAll().length;
    }
    return samples;
  }
}
