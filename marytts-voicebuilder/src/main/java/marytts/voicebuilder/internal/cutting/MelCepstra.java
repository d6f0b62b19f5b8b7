package marytts.voicebuilder.internal.cutting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.voicebuilder.internal.Quantiles;
import marytts.voicebuilder.internal.audio.SoundReader;
import marytts.voicebuilder.internal.matching.Emissions;
import marytts.voicebuilder.internal.matching.Frames;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Plain mel cepstra of a whole recording, which is read a block at a time. They are much cheaper
 * than the voice's own features, and take 20 MB for an hour.
 */
final class MelCepstra {
  private static final int CEPSTRA = Emissions.CEPSTRA;
  private static final int BANDS = 24;
  private static final double LOWEST_HZ = 80;
  private static final double HIGHEST_HZ = 7600;
  private static final double WINDOW_SECONDS = 0.025;
  private static final int BLOCK_FRAMES = 1000;

  /** The logarithm of digital silence would lie far below that of any room. */
  private static final double POWER_FLOOR = 1e-8;

  /** What is quieter than loud speech by this many nepers, or 52 dB, is all one silence. */
  private static final double RANGE_NEPERS = 6;

  private final int rateHz;
  private final float[] window;
  private final float[] buffer;
  private final FloatFFT_1D fft;
  private final double[] bandOfBin;
  private final float[][] cosines = new float[CEPSTRA][BANDS];

  private MelCepstra(int rateHz) {
    this.rateHz = rateHz;
    window = new float[(int) (WINDOW_SECONDS * rateHz)];
    for (int n = 0; n < window.length; n++) {
      window[n] = (float) Math.pow(Math.sin(Math.PI * (n + 0.5) / window.length), 2);
    }
    buffer = new float[2 * Integer.highestOneBit(window.length - 1)];
    fft = new FloatFFT_1D(buffer.length);
    double top = mel(Math.min(HIGHEST_HZ, rateHz / 2.0));
    bandOfBin = new double[buffer.length / 2];
    Arrays.setAll(
        bandOfBin,
        k ->
            (BANDS + 1)
                * (mel((double) k * rateHz / buffer.length) - mel(LOWEST_HZ))
                / (top - mel(LOWEST_HZ)));
    for (int m = 0; m < CEPSTRA; m++) {
      for (int band = 0; band < BANDS; band++) {
        cosines[m][band] = (float) (Math.cos(Math.PI * m * (band + 0.5) / BANDS) / BANDS);
      }
    }
  }

  private static double mel(double hz) {
    return Math.log1p(hz / 700);
  }

  /** A row for each 10 ms, up to so many, less the mean of the speech. */
  static float[][] of(Path file, int mostFrames) throws IOException {
    try (SoundReader reader = SoundReader.open(file)) {
      return normalised(new MelCepstra(reader.sampleRateHz()).read(reader, mostFrames));
    }
  }

  private float[][] read(SoundReader reader, int mostFrames) throws IOException {
    List<float[]> rows = new ArrayList<>();
    float[] samples = new float[window.length / 2];
    long firstCentre = 0;
    for (float[] block;
        rows.size() < mostFrames
            && (block = reader.read(BLOCK_FRAMES * window.length).mono()).length > 0; ) {
      samples = Arrays.copyOf(samples, samples.length + block.length);
      System.arraycopy(block, 0, samples, samples.length - block.length, block.length);
      int start = 0;
      while (start + window.length <= samples.length && rows.size() < mostFrames) {
        rows.add(cepstrum(samples, start));
        start = (int) (Math.round(rows.size() * Frames.SECONDS * rateHz) - firstCentre);
      }
      samples = Arrays.copyOfRange(samples, start, samples.length);
      firstCentre += start;
    }
    return rows.toArray(float[][]::new);
  }

  private float[] cepstrum(float[] samples, int start) {
    for (int n = 0; n < buffer.length; n++) {
      buffer[n] = n < window.length ? samples[start + n] * window[n] : 0;
    }
    fft.realForward(buffer);
    // Each bin is shared between two triangular bands. Those at the two ends are not used.
    double[] power = new double[BANDS + 2];
    for (int k = 1; k < bandOfBin.length && bandOfBin[k] < BANDS + 1; k++) {
      if (bandOfBin[k] > 0) {
        int below = (int) bandOfBin[k];
        double bin = buffer[2 * k] * buffer[2 * k] + buffer[2 * k + 1] * buffer[2 * k + 1];
        power[below] += (below + 1 - bandOfBin[k]) * bin;
        power[below + 1] += (bandOfBin[k] - below) * bin;
      }
    }
    float[] row = new float[CEPSTRA];
    for (int band = 0; band < BANDS; band++) {
      float level = (float) (0.5 * Math.log(power[band + 1] + POWER_FLOOR));
      for (int m = 0; m < CEPSTRA; m++) {
        row[m] += cosines[m][band] * level;
      }
    }
    return row;
  }

  /** Takes away what the microphone and the level add, so that chapters can share models. */
  private static float[][] normalised(float[][] rows) {
    double loud = Quantiles.of(Arrays.stream(rows).mapToDouble(row -> row[0]), 0.95);
    List<float[]> speech =
        Arrays.stream(rows).filter(row -> row[0] > loud - RANGE_NEPERS / 2).toList();
    for (int m = 0; m < CEPSTRA; m++) {
      int index = m;
      double mean = speech.stream().mapToDouble(row -> row[index]).average().orElse(0);
      for (float[] row : rows) {
        row[m] = (float) ((m == 0 ? Math.max(row[m], loud - RANGE_NEPERS) : row[m]) - mean);
      }
    }
    return rows;
  }
}
