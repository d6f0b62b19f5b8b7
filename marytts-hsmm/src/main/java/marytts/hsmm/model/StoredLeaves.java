package marytts.hsmm.model;

import java.nio.FloatBuffer;
import java.util.AbstractList;
import java.util.RandomAccess;
import marytts.hsmm.internal.io.ModelInput;

/** Leaves that stay in the bytes of their file until they are asked for. Shared by all threads. */
final class StoredLeaves extends AbstractList<Gaussian> implements RandomAccess {
  private final int width;
  private final FloatBuffer stored;
  private final Gaussian[] unpacked;

  /** Takes so many leaves from the input, each a mean, a precision and a voiced weight. */
  StoredLeaves(ModelInput in, int count, int width) {
    this.width = width;
    stored = in.floatView((2L * width + 1) * count);
    unpacked = new Gaussian[count];
  }

  @Override
  public int size() {
    return unpacked.length;
  }

  /** A record's fields are final, so a thread that finds a leaf finds all of it. */
  @Override
  public Gaussian get(int index) {
    Gaussian leaf = unpacked[index];
    return leaf == null ? unpack(index) : leaf;
  }

  /** Never gives two objects for one leaf, since leaves are equal only if their arrays are one. */
  private synchronized Gaussian unpack(int index) {
    if (unpacked[index] == null) {
      float[] mean = new float[width];
      float[] precision = new float[width];
      stored.position((2 * width + 1) * index).get(mean).get(precision);
      unpacked[index] = new Gaussian(mean, precision, stored.get());
    }
    return unpacked[index];
  }
}
