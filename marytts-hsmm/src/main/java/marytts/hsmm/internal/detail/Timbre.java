package marytts.hsmm.internal.detail;

import java.nio.ByteBuffer;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;

/**
 * A fixed equaliser that gives a voice the long-term spectrum of its speaker. Models average
 * logarithms, which loses power wherever the speaker varies most, and so makes a voice dull.
 *
 * @param offsets what to add to the first coefficients of every frame
 */
public record Timbre(float[] offsets) {
  /** The name of its section in a model. */
  public static final String SECTION = "timbre";

  /** Changes nothing. */
  public static final Timbre FLAT = new Timbre(new float[0]);

  /** Reads a section. */
  public static Timbre read(ByteBuffer section) {
    return new Timbre(new ModelInput(section).floats(section.remaining() / Float.BYTES));
  }

  /** Its section. */
  public ByteBuffer store() {
    ModelOutput out = new ModelOutput();
    out.floats(offsets);
    return out.toBuffer();
  }

  /** Changes a track of cepstra in place. */
  public void addTo(double[][] cepstra) {
    for (double[] frame : cepstra) {
      for (int m = 0; m < offsets.length; m++) {
        frame[m] += offsets[m];
      }
    }
  }
}
