package marytts.voicebuilder.analysis;

import marytts.hsmm.model.SignalFormat;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The mel-cepstrum whose log spectrum is closest, in least squares on the warped frequency axis, to
 * that of a plain cepstrum. The fit is linear, so it is one matrix. Shared by all threads.
 */
final class MelCepstralFit {
  private static final double NEGLIGIBLE = 1e-8;

  private final DMatrixRMaj projection;
  private final int[] reach;

  MelCepstralFit(SignalFormat format, int cepstrumLength) {
    int points = 2 * cepstrumLength;
    DMatrixRMaj melBasis = new DMatrixRMaj(points, format.order() + 1);
    DMatrixRMaj plainBasis = new DMatrixRMaj(points, cepstrumLength);
    for (int k = 0; k < points; k++) {
      double radians = Math.PI * (k + 0.5) / points;
      double alpha = format.warping();
      double stretch = (1 - alpha * alpha) / (1 - 2 * alpha * Math.cos(radians) + alpha * alpha);
      double weight = Math.sqrt(stretch);
      for (int m = 0; m <= format.order(); m++) {
        melBasis.set(k, m, weight * Math.cos(m * format.warp(radians)));
      }
      for (int n = 0; n < cepstrumLength; n++) {
        plainBasis.set(k, n, weight * Math.cos(n * radians));
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(format.order() + 1, points);
    CommonOps_DDRM.pinv(melBasis, inverse);
    projection = CommonOps_DDRM.mult(inverse, plainBasis, null);
    // Each mel coefficient draws on a few plain ones only; the rest of its row is rounding noise.
    reach = new int[projection.numRows];
    for (int m = 0; m < reach.length; m++) {
      for (int n = 0; n < cepstrumLength; n++) {
        reach[m] = Math.abs(projection.get(m, n)) > NEGLIGIBLE ? n + 1 : reach[m];
      }
    }
  }

  float[] fit(double[] cepstrum) {
    float[] mel = new float[reach.length];
    for (int m = 0; m < mel.length; m++) {
      double sum = 0;
      for (int n = 0; n < reach[m]; n++) {
        sum += projection.unsafe_get(m, n) * cepstrum[n];
      }
      mel[m] = (float) sum;
    }
    return mel;
  }
}
