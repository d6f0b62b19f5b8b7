package marytts.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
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

  /** Our turns would be too short to time alone. */
  private static final int REPEATS = 20;

  /** The JIT counts as done once it takes less than this share of a round. */
  private static final double QUIET_SHARE = 0.05;

  private static final double LONGEST_WARM_UP_SECONDS = 180;

  /** The mean seconds of a turn of the engine alone, and of one inside the host. */
  private record Round(double engineSeconds, double hostSeconds) {
    double hostOverEngine() {
      return engineSeconds / hostSeconds;
    }
  }

  private SideBySide() {}

  /** Prints each one's speed as a multiple of real time and of hts_engine's. */
  public static void main(String[] args) throws Exception {
    MaryInterface host = new LocalMaryInterface();
    for (Language language : Language.installed()) {
      Workload work = Workload.of(language);
      double speechSeconds = (double) work.speak() / work.engine().sampleRateHz();
      host.setVoice(work.voice());
      System.out.printf(Locale.ROOT, "%s, %.0f s of speech%n", work.voice(), speechSeconds);
      compare(work, host, speechSeconds);
    }
  }

  /** The three take turns, so that a slow spell of the machine falls on all. */
  private static void compare(Workload work, MaryInterface host, double speechSeconds)
      throws Exception {
    Callable<Double> htsEngine = htsEngineSeconds(work);
    Callable<?> inHost = () -> speak(host, work);
    warmUp(work::speak, inHost);
    double[][] rounds = new double[5][ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      rounds[0][i] = speechSeconds / htsEngine.call();
      Round round = round(work::speak, inHost);
      rounds[1][i] = speechSeconds / round.engineSeconds;
      rounds[2][i] = speechSeconds / round.hostSeconds;
      rounds[3][i] = rounds[2][i] / rounds[0][i];
      rounds[4][i] = round.hostOverEngine();
    }
    report("hts_engine, x real time", rounds[0], 0);
    report("labels to samples, x real time", rounds[1], 0);
    report("text to WAV in the host, x real time", rounds[2], 0);
    report("the host over hts_engine", rounds[3], 1);
    report("the host over labels to samples", rounds[4], 2);
  }

  /** On one core the compiler takes its time from what is measured, so that phase is told apart. */
  private static void warmUp(Callable<?> engine, Callable<?> host) throws Exception {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    DoubleStream.Builder ratios = DoubleStream.builder();
    double spent = 0;
    for (int quietRounds = 0; quietRounds < 2 && spent < LONGEST_WARM_UP_SECONDS; ) {
      long compiledMs = jit.getTotalCompilationTime();
      double seconds = seconds(() -> ratios.add(round(engine, host).hostOverEngine()));
      double share = (jit.getTotalCompilationTime() - compiledMs) / 1000.0 / seconds;
      quietRounds = share < QUIET_SHARE ? quietRounds + 1 : 0;
      spent += seconds;
    }
    report(
        "the host over labels to samples in " + Math.round(spent) + " s of warm-up",
        ratios.build().toArray(),
        2);
  }

  private static Round round(Callable<?> engine, Callable<?> host) throws Exception {
    double engineSeconds = 0;
    double hostSeconds = 0;
    for (int i = 0; i < REPEATS; i++) {
      engineSeconds += seconds(engine);
      hostSeconds += seconds(host);
    }
    return new Round(engineSeconds / REPEATS, hostSeconds / REPEATS);
  }

  private static void report(String name, double[] rounds, int decimals) {
    System.out.println("  " + name + ": " + Estimate.of(rounds).format(decimals));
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
  private static Callable<Double> htsEngineSeconds(Workload work) throws IOException {
    ContextLabels contexts = new ContextLabels(work.engine().language());
    List<String> labels =
        work.utterances().stream().flatMap(u -> contexts.format(u).stream()).toList();
    Path voice = Workload.temporaryFile(null);
    Files.write(voice, HtsVoice.toBytes(work.engine().model(), true, ""));
    Path all = Files.write(Workload.temporaryFile(null), labels);
    Path one = Files.write(Workload.temporaryFile(null), labels.subList(1, 2));
    Path raw = Workload.temporaryFile(null);
    return () ->
        seconds(() -> htsEngine(voice, all, raw)) - seconds(() -> htsEngine(voice, one, raw));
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

  private static double seconds(Callable<?> job) throws Exception {
    long start = System.nanoTime();
    job.call();
    return (System.nanoTime() - start) / 1e9;
  }
}
