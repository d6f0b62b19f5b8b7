package marytts.hsmm.internal.detail;

import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;

/** How a voice with detail keeps its speech from moving more than the speaker's. */
public final class Balance {
  /** Formants that are both deepened and sharpened add up to peaks that no speaker has. */
  private static final double LEVELLING = 0.35;

  /** The broad shape gets variance from the detail too, so it needs less from scaling. */
  private static final double BROAD_WEIGHT = 0.5;

  /** The fine shape, which sets formants and harmonics apart, loses variance in the vocoder. */
  private static final double FINE_WEIGHT = 1.2;

  private static final int LAST_BROAD = 4;
  private static final int FIRST_FINE = 16;

  private Balance() {}

  /** The share of a loud grain's excess decibels that a voice's vocoder takes back. */
  public static double levelling(VoiceModel model) {
    return hasDetail(model) ? LEVELLING : 0;
  }

  /** How much of its global variance a voice restores to each c(m). */
  public static double[] varianceWeights(VoiceModel model) {
    double[] weights = new double[model.format().size(Stream.SPECTRUM)];
    // Widening c(0) would only make the weak consonants weaker.
    for (int m = 1; m < weights.length; m++) {
      weights[m] = (hasDetail(model) ? weightWithDetail(m) : 1) * model.tuning().spectrumGv();
    }
    return weights;
  }

  private static boolean hasDetail(VoiceModel model) {
    return model.sections().containsKey(DetailBank.SECTION);
  }

  private static double weightWithDetail(int m) {
    double fine = Math.max(0, Math.min(1, (m - LAST_BROAD) / (double) (FIRST_FINE - LAST_BROAD)));
    return BROAD_WEIGHT + fine * (FINE_WEIGHT - BROAD_WEIGHT);
  }
}
