package marytts.voicebuilder.report;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import marytts.hsmm.model.SignalFormat;
import org.jtransforms.fft.DoubleFFT_1D;

/** A wide-band spectrogram with one column a frame, dark where the sound is loud. */
final class Spectrogram {
  private static final int ROWS = 256;
  private static final double WINDOW_SECONDS = 0.008;
  private static final double PRE_EMPHASIS = 0.95;
  private static final double RANGE_DB = 60;
  private static final int WHITE = 255;

  private Spectrogram() {}

  /** Black is the picture's own peak, so that a difference in level does not show. */
  static BufferedImage draw(float[] samples, SignalFormat format) {
    DoubleFFT_1D fft = new DoubleFFT_1D(2 * ROWS);
    int halfWindow = (int) (WINDOW_SECONDS * format.sampleRateHz() / 2);
    double[][] levelsDb = new double[samples.length / format.frameShiftSamples()][];
    Arrays.setAll(
        levelsDb, t -> levelsDb(samples, t * format.frameShiftSamples(), halfWindow, fft));
    double peakDb = Arrays.stream(levelsDb).flatMapToDouble(Arrays::stream).max().orElseThrow();
    BufferedImage image = new BufferedImage(levelsDb.length, ROWS, BufferedImage.TYPE_BYTE_GRAY);
    for (int t = 0; t < levelsDb.length; t++) {
      for (int bin = 0; bin < ROWS; bin++) {
        double brightness = Math.min(1, (peakDb - levelsDb[t][bin]) / RANGE_DB);
        image.getRaster().setSample(t, ROWS - 1 - bin, 0, (int) (WHITE * brightness));
      }
    }
    return image;
  }

  private static double[] levelsDb(float[] samples, int centre, int halfWindow, DoubleFFT_1D fft) {
    double[] buffer = new double[2 * ROWS];
    int end = Math.min(samples.length, centre + halfWindow);
    for (int n = Math.max(1, centre - halfWindow); n < end; n++) {
      double hann = 0.5 + 0.5 * Math.cos(Math.PI * (n - centre) / halfWindow);
      buffer[n - centre + halfWindow] = hann * (samples[n] - PRE_EMPHASIS * samples[n - 1]);
    }
    fft.realForward(buffer);
    // The packed spectrum keeps the Nyquist bin here.
    buffer[1] = 0;
    double[] levels = new double[ROWS];
    Arrays.setAll(
        levels, k -> 20 * Math.log10(1e-9 + Math.hypot(buffer[2 * k], buffer[2 * k + 1])));
    return levels;
  }
}
