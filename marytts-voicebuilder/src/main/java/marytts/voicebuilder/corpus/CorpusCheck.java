package marytts.voicebuilder.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.internal.audio.Sound;
import marytts.voicebuilder.internal.audio.SoundReader;

/**
 * What decoding every file of a corpus shows, before any time goes into training.
 *
 * @param usable the recordings that a voice can be built from, in the corpus's order
 * @param problems everything wrong with the corpus, {@link Corpus#problems()} included
 * @param seconds the length of the usable recordings, with their silences
 */
public record CorpusCheck(List<Recording> usable, List<Problem> problems, double seconds) {
  /** How many problems of one kind are worth their lines in a terminal. */
  public static final int PROBLEMS_SHOWN = 20;

  private static final Log LOG = Log.of(CorpusCheck.class);
  private static final double MIN_SECONDS = 0.1;

  /** -60 dB of full scale. */
  private static final float SILENT_PEAK = 0.001f;

  /** In a quieter file, rounding alone makes neighbouring samples equal. */
  private static final float MIN_CLIPPING_LEVEL = 0.1f;

  /** Two steps of 16-bit audio, which allows for dither. */
  private static final float FLAT_TOLERANCE = 2f / 32768;

  private static final int MIN_CLIPPED_SAMPLES = 8;

  private record Finding(Optional<Problem> problem, double seconds) {}

  /** Copies the lists. */
  public CorpusCheck {
    usable = List.copyOf(usable);
    problems = List.copyOf(problems);
  }

  /** Checks a corpus for a voice of the given rate. Holds one file for each core in memory. */
  public static CorpusCheck run(Corpus corpus, int sampleRateHz) {
    return run(corpus.recordings(), corpus.problems(), sampleRateHz);
  }

  /** Checks recordings that were listed elsewhere, where some problems are already known. */
  public static CorpusCheck run(List<Recording> recordings, List<Problem> known, int sampleRateHz) {
    List<Finding> findings =
        recordings.parallelStream().map(recording -> inspect(recording, sampleRateHz)).toList();
    List<Recording> usable = new ArrayList<>();
    List<Problem> problems = new ArrayList<>(known);
    double seconds = 0;
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      finding.problem().ifPresent(problems::add);
      if (finding.problem().filter(problem -> problem.kind().leavesOut()).isEmpty()) {
        usable.add(recordings.get(i));
        seconds += finding.seconds();
      }
    }
    return new CorpusCheck(usable, problems, seconds);
  }

  /** The problems as lines for a terminal, with at most {@code limit} of each kind spelled out. */
  public List<String> describe(int limit) {
    List<String> lines = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Problem> ofKind = problems.stream().filter(problem -> problem.kind() == kind).toList();
      ofKind.stream().limit(limit).map(Problem::toString).forEach(lines::add);
      if (ofKind.size() > limit) {
        lines.add("... and " + (ofKind.size() - limit) + " more like that");
      }
    }
    return lines;
  }

  private static Finding inspect(Recording recording, int sampleRateHz) {
    try {
      Sound sound = SoundReader.readAll(recording.audio());
      return new Finding(judge(recording.id(), sound, sampleRateHz), sound.seconds());
    } catch (IOException e) {
      LOG.debug("Cannot decode {}", recording.audio(), e);
      String detail = recording.audio().getFileName() + ": " + e.getMessage();
      return new Finding(Optional.of(new Problem(Kind.UNREADABLE, recording.id(), detail)), 0);
    }
  }

  private static Optional<Problem> judge(String id, Sound sound, int sampleRateHz) {
    if (sound.seconds() < MIN_SECONDS) {
      return problem(Kind.SILENT, id, "only %.2f s long", sound.seconds());
    }
    if (Sound.peak(sound.mono()) < SILENT_PEAK) {
      return problem(Kind.SILENT, id, "nothing above -60 dB in %.1f s", sound.seconds());
    }
    int clipped = 0;
    for (float[] channel : sound.channels()) {
      clipped = Math.max(clipped, countClipped(channel));
    }
    if (clipped >= MIN_CLIPPED_SAMPLES) {
      return problem(Kind.CLIPPED, id, "%d samples are cut off flat", clipped);
    }
    if (sound.sampleRateHz() < sampleRateHz) {
      return problem(
          Kind.LOW_SAMPLE_RATE,
          id,
          "%d Hz for a voice of %d Hz",
          sound.sampleRateHz(),
          sampleRateHz);
    }
    return Optional.empty();
  }

  /** Looks for flat tops at the file's own peak, since it may have been turned down afterwards. */
  private static int countClipped(float[] samples) {
    float level = Math.max(Sound.peak(samples) - FLAT_TOLERANCE, MIN_CLIPPING_LEVEL);
    int count = 0;
    for (int i = 1; i < samples.length; i++) {
      if (Math.abs(samples[i]) >= level && Math.abs(samples[i - 1]) >= level) {
        count++;
      }
    }
    return count;
  }

  private static Optional<Problem> problem(Kind kind, String id, String format, Object... values) {
    return Optional.of(new Problem(kind, id, String.format(Locale.ROOT, format, values)));
  }
}
