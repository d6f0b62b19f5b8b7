package marytts.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import marytts.LocalMaryInterface;
import marytts.MaryInterface;
import marytts.exceptions.SynthesisException;
import marytts.hsmm.label.ContextLabels;
import marytts.language.common.Language;
import marytts.voicebuilder.export.HtsVoice;

/**
 * Times our engine, our engine inside the host, and hts_engine, on the same voice and sentences.
 */
public final class SideBySide {
  private static final int ROUNDS = 7;
  private static final double WARM_UP_SECONDS = 12;

  private SideBySide() {}

  /** Prints each one's speed as a multiple of real time and of hts_engine's. */
  public static void main(String[] args) throws Exception {
    MaryInterface host = new LocalMaryInterface();
    for (Language language : Language.installed()) {
      Workload work = Workload.of(language);
      double speechSeconds = (double) work.speak() / work.engine().sampleRateHz();
      host.setVoice(work.voice());
      double theirs = htsEngineSeconds(work, true);
      System.out.printf(Locale.ROOT, "%s, %.0f s of speech%n", work.voice(), speechSeconds);
      report("hts_engine", theirs, speechSeconds, theirs);
      report("hts_engine without GV", htsEngineSeconds(work, false), speechSeconds, theirs);
      report("labels to samples", warmSeconds(work::speak), speechSeconds, theirs);
      report(
          "text to WAV in the host", warmSeconds(() -> speak(host, work)), speechSeconds, theirs);
    }
  }

  private static void report(String name, double seconds, double speechSeconds, double theirs) {
    System.out.printf(
        Locale.ROOT,
        "  %-24s %5.0f x real time %6.1f x hts_engine%n",
        name,
        speechSeconds / seconds,
        theirs / seconds);
  }

  private static int speak(MaryInterface host, Workload work)
      throws IOException, SynthesisException {
    ByteArrayOutputStream wav = new ByteArrayOutputStream();
    for (String sentence : work.sentences()) {
      wav.reset();
      AudioSystem.write(host.generateAudio(sentence), AudioFileFormat.Type.WAVE, wav);
    }
    return wav.size();
  }

  /** The time for all labels less that for one, which takes out starting and loading the voice. */
  private static double htsEngineSeconds(Workload work, boolean globalVariance) throws Exception {
    ContextLabels contexts = new ContextLabels(work.engine().language());
    List<String> labels =
        work.utterances().stream().flatMap(u -> contexts.format(u).stream()).toList();
    Path voice = temporaryFile();
    Files.write(voice, HtsVoice.toBytes(work.engine().model(), globalVariance, ""));
    Path all = Files.write(temporaryFile(), labels);
    Path one = Files.write(temporaryFile(), labels.subList(1, 2));
    Path raw = temporaryFile();
    return medianSeconds(() -> htsEngine(voice, all, raw))
        - medianSeconds(() -> htsEngine(voice, one, raw));
  }

  private static long htsEngine(Path voice, Path labels, Path raw)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            "hts_engine", "-m", voice.toString(), "-or", raw.toString(), labels.toString());
    if (command.inheritIO().start().waitFor() != 0) {
      throw new IOException("hts_engine failed");
    }
    return Files.size(raw);
  }

  private static Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("benchmark", null);
    file.toFile().deleteOnExit();
    return file;
  }

  private static double warmSeconds(Callable<?> job) throws Exception {
    double spent = 0;
    while (spent < WARM_UP_SECONDS) {
      spent += seconds(job);
    }
    return medianSeconds(job);
  }

  private static double medianSeconds(Callable<?> job) throws Exception {
    double[] rounds = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      rounds[i] = seconds(job);
    }
    Arrays.sort(rounds);
    return rounds[ROUNDS / 2];
  }

  private static double seconds(Callable<?> job) throws Exception {
    long start = System.nanoTime();
    job.call();
    return (System.nanoTime() - start) / 1e9;
  }
}
