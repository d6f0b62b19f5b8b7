package marytts.voicebuilder.internal.room;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.Quantiles;
import marytts.voicebuilder.work.Workers;

/**
 * The conditions in which a corpus was recorded, from a sample of it.
 *
 * @param snrDb of the speech over the steady noise; a quarter of the recordings are worse
 * @param humHz the frequency of the mains, or 0 if their hum is not heard
 * @param echoSeconds the reverberation time, or NaN if noise hides it
 */
public record Room(double snrDb, int humHz, double echoSeconds) {
  private static final int SAMPLE = 30;
  private static final double NOISY_BELOW_DB = 25;

  /** Echo fills the pauses too, and must not be taken for noise. */
  private static final double NOISY_WITH_ECHO_BELOW_DB = 18;

  private static final double ECHO_FROM_SECONDS = 0.3;

  /** Measures a sample of the recordings, which must be readable. */
  public static Room survey(List<Recording> recordings, int rateHz, Workers workers) {
    List<Room> each =
        workers.map(
            "Listening to the room",
            Workers.sample(recordings, SAMPLE),
            recording -> of(recording, rateHz));
    int[] hums = each.stream().mapToInt(Room::humHz).filter(hz -> hz > 0).sorted().toArray();
    double[] echoes =
        each.stream().mapToDouble(Room::echoSeconds).filter(Double::isFinite).toArray();
    return new Room(
        Quantiles.of(each.stream().mapToDouble(Room::snrDb), 0.25),
        4 * hums.length > each.size() ? hums[hums.length / 2] : 0,
        4 * echoes.length > each.size() ? Quantiles.median(Arrays.stream(echoes)) : Double.NaN);
  }

  private static Room of(Recording recording, int rateHz) {
    try {
      float[] samples = AudioFiles.read(recording.audio(), rateHz);
      Spectra spectra = new Spectra(samples, rateHz);
      NoiseFloor noise = NoiseFloor.of(spectra);
      int humHz =
          noise.snrDb() < NOISY_BELOW_DB
              ? Hum.find(samples, rateHz).map(Hum::mainsHz).orElse(0)
              : 0;
      return new Room(noise.snrDb(), humHz, Decay.seconds(spectra, noise).orElse(Double.NaN));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Whether removing the noise does more good than harm. */
  public boolean isNoisy() {
    return snrDb < (echoSeconds >= ECHO_FROM_SECONDS ? NOISY_WITH_ECHO_BELOW_DB : NOISY_BELOW_DB);
  }

  /** What the user should know, given whether the noise is being removed. */
  public List<Problem> problems(boolean denoised) {
    List<Problem> problems = new ArrayList<>();
    if (isNoisy()) {
      String source = humHz > 0 ? "a mains hum of " + humHz + " Hz" : "a steady noise";
      String remedy =
          denoised
              ? "it is removed before analysis, but weak sounds are lost with it"
              : "it is left in, and the voice will learn it";
      problems.add(
          problem(Kind.NOISE, "the speech is only %.0f dB above %s; %s", snrDb, source, remedy));
    }
    if (echoSeconds >= ECHO_FROM_SECONDS) {
      problems.add(
          problem(
              Kind.ECHO,
              "sound takes about %.1f s to die away in this room, which blurs the voice and cannot be removed",
              echoSeconds));
    }
    return problems;
  }

  private static Problem problem(Kind kind, String format, Object... values) {
    return new Problem(kind, "the corpus", String.format(Locale.ROOT, format, values));
  }
}
