package marytts.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Times what a user gets: {@code mary say} from start to exit, beside eSpeak NG on the same text.
 */
public final class WholeProcess {
  private static final int ROUNDS = 5;
  private static final int START_UP_ROUNDS = 11;
  private static final String ONE_CORE = "0";
  private static final String TWO_CORES = "0,1";
  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("pt", "pt_BR", "pt-br", "Leila tem um lindo jardim."),
          new Subject("vi", "vi", "vi", "Xin chào Việt Nam."),
          new Subject("es", "es", "es", "¿Dónde está la estación?"));

  private final String launcher;
  private final Path text = Workload.temporaryFile(".txt");
  private final Path wav = Workload.temporaryFile(".wav");

  private record Subject(String corpus, String locale, String espeakVoice, String sentence) {}

  private WholeProcess(String launcher) throws IOException {
    this.launcher = launcher;
  }

  /**
   * Takes the launcher, the folder that holds {@code pt/train} and the other corpora, and any jars
   * of Portuguese voices whose start is to be timed too.
   */
  public static void main(String[] args) throws Exception {
    WholeProcess benchmark = new WholeProcess(args[0]);
    for (Subject subject : SUBJECTS) {
      System.out.println(subject.locale);
      benchmark.startUp(subject, List.of());
      benchmark.besideEspeak(subject, Path.of(args[1], subject.corpus, "train", "metadata.csv"));
    }
    for (String jar : List.of(args).subList(2, args.length)) {
      System.out.println(jar);
      benchmark.startUp(SUBJECTS.get(0), List.of("--voice-jar", jar));
    }
  }

  private void startUp(Subject subject, List<String> options) throws Exception {
    List<String> say = new ArrayList<>(say(subject));
    say.addAll(options);
    Files.writeString(text, subject.sentence);
    seconds(TWO_CORES, say); // The launcher may have to build, or to archive classes.
    for (String cores : List.of(TWO_CORES, ONE_CORE)) {
      double[] times = new double[START_UP_ROUNDS];
      for (int round = 0; round < times.length; round++) {
        times[round] = seconds(cores, say);
      }
      System.out.println(
          "  one sentence on cores " + cores + ": " + Estimate.of(times).format(2) + " s");
    }
  }

  /** The two take turns, so that a slow spell of the machine falls on both. */
  private void besideEspeak(Subject subject, Path metadata) throws Exception {
    Files.write(text, Files.readAllLines(metadata).stream().map(r -> r.split("\\|")[1]).toList());
    List<String> espeak =
        List.of(
            "espeak-ng", "-v", subject.espeakVoice, "-f", text.toString(), "-w", wav.toString());
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ours[round] = timesRealTime(say(subject));
      theirs[round] = timesRealTime(espeak);
      ratios[round] = ours[round] / theirs[round];
    }
    System.out.println("  ours: " + Estimate.of(ours).format(0) + " x real time");
    System.out.println("  eSpeak NG: " + Estimate.of(theirs).format(0) + " x real time");
    System.out.println("  ours over eSpeak NG: " + Estimate.of(ratios).format(2));
  }

  private List<String> say(Subject subject) {
    return List.of(
        launcher, "say", "--locale", subject.locale, "-i", text.toString(), "-o", wav.toString());
  }

  private double timesRealTime(List<String> command)
      throws IOException, InterruptedException, UnsupportedAudioFileException {
    double seconds = seconds(ONE_CORE, command);
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav.toFile())) {
      return audio.getFrameLength() / audio.getFormat().getFrameRate() / seconds;
    }
  }

  private double seconds(String cores, List<String> command)
      throws IOException, InterruptedException {
    List<String> pinned = new ArrayList<>(List.of("taskset", "-c", cores));
    pinned.addAll(command);
    Files.deleteIfExists(wav);
    long start = System.nanoTime();
    if (new ProcessBuilder(pinned).redirectError(Redirect.DISCARD).start().waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", pinned));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
