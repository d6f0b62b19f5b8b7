package marytts.voicebuilder.internal.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import marytts.voicebuilder.internal.Quantiles;

/**
 * The hum of the mains in one recording: harmonics of about 50 or 60 Hz that keep their phase. They
 * lie too close together for a short-time filter, so they are fitted and subtracted.
 */
final class Hum {
  private static final int[] MAINS_HZ = {50, 60};
  private static final int HARMONICS = 20;

  /** It holds whole periods of both frequencies, so that their harmonics do not mix. */
  private static final double BLOCK_SECONDS = 0.1;

  private static final double DRIFT_STEP_HZ = 0.005;
  private static final int DRIFT_STEPS = 50;

  /** With this share of the power of the pauses, harmonics are hum and not chance. */
  private static final double LEAST_SHARE = 0.35;

  private final int mainsHz;
  private final double hz;
  private final double[][] amplitudes;
  private final double share;

  private Hum(int mainsHz, double hz, double[][] amplitudes, double pausePower) {
    this.mainsHz = mainsHz;
    this.hz = hz;
    this.amplitudes = amplitudes;
    share =
        Arrays.stream(amplitudes).mapToDouble(a -> (a[0] * a[0] + a[1] * a[1]) / 2).sum()
            / pausePower;
  }

  /** The hum, if there is any to speak of. */
  static Optional<Hum> find(float[] samples, int rateHz) {
    int block = (int) Math.round(BLOCK_SECONDS * rateHz);
    double[] powers = new double[samples.length / block];
    Arrays.setAll(
        powers,
        b ->
            IntStream.range(b * block, (b + 1) * block)
                    .mapToDouble(n -> samples[n] * samples[n])
                    .sum()
                / block);
    // The pauses show the hum best. Blocks that an editor has emptied show nothing.
    double quiet = Quantiles.of(Arrays.stream(powers).filter(power -> power > 0), 0.1);
    double[] weights =
        Arrays.stream(powers)
            .map(power -> power > quiet / 2 ? Math.pow(quiet / Math.max(quiet, power), 2) : 0)
            .toArray();
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, b -> weights[b] / total);
    double pausePower =
        IntStream.range(0, powers.length).mapToDouble(b -> weights[b] * powers[b]).sum();
    List<Hum> candidates = new ArrayList<>();
    for (int mainsHz : MAINS_HZ) {
      double[][][] byBlock = harmonicsByBlock(samples, block, (double) mainsHz / rateHz);
      for (int step = -DRIFT_STEPS; step <= DRIFT_STEPS; step++) {
        double driftHz = step * DRIFT_STEP_HZ;
        candidates.add(
            new Hum(mainsHz, mainsHz + driftHz, pooled(byBlock, weights, driftHz), pausePower));
      }
    }
    return candidates.stream()
        .filter(hum -> hum.share > LEAST_SHARE)
        .max(Comparator.comparing(hum -> hum.share));
  }

  /** The complex amplitude of each harmonic in each block. */
  private static double[][][] harmonicsByBlock(float[] samples, int block, double cyclesASample) {
    double[][][] amplitudes = new double[HARMONICS][samples.length / block][2];
    for (int h = 0; h < HARMONICS; h++) {
      double radians = 2 * Math.PI * (h + 1) * cyclesASample;
      double[] cosine =
          IntStream.range(0, block).mapToDouble(n -> 2 * Math.cos(radians * n) / block).toArray();
      double[] sine =
          IntStream.range(0, block).mapToDouble(n -> 2 * Math.sin(radians * n) / block).toArray();
      for (int b = 0; b < amplitudes[h].length; b++) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < block; n++) {
          real += samples[b * block + n] * cosine[n];
          imaginary -= samples[b * block + n] * sine[n];
        }
        amplitudes[h][b] = new double[] {real, imaginary};
      }
    }
    return amplitudes;
  }

  /** The weighted mean of the blocks, each turned back by the phase that the drift has added. */
  private static double[][] pooled(double[][][] byBlock, double[] weights, double driftHz) {
    double[][] amplitudes = new double[HARMONICS][2];
    for (int h = 0; h < HARMONICS; h++) {
      for (int b = 0; b < weights.length; b++) {
        double phase = 2 * Math.PI * (h + 1) * driftHz * (b + 0.5) * BLOCK_SECONDS;
        double cosine = weights[b] * Math.cos(phase);
        double sine = weights[b] * Math.sin(phase);
        amplitudes[h][0] += byBlock[h][b][0] * cosine + byBlock[h][b][1] * sine;
        amplitudes[h][1] += byBlock[h][b][1] * cosine - byBlock[h][b][0] * sine;
      }
    }
    return amplitudes;
  }

  int mainsHz() {
    return mainsHz;
  }

  /** The samples without this hum. */
  float[] removedFrom(float[] samples, int rateHz) {
    float[] rest = samples.clone();
    for (int n = 0; n < rest.length; n++) {
      double phase = 2 * Math.PI * hz * n / rateHz;
      double turnCosine = Math.cos(phase);
      double turnSine = Math.sin(phase);
      double cosine = 1;
      double sine = 0;
      for (double[] amplitude : amplitudes) {
        double next = cosine * turnCosine - sine * turnSine;
        sine = sine * turnCosine + cosine * turnSine;
        cosine = next;
        rest[n] -= samples[n] == 0 ? 0 : (float) (amplitude[0] * cosine - amplitude[1] * sine);
      }
    }
    return rest;
  }
}
