package marytts.hsmm.prosody;

import java.util.Arrays;
import marytts.hsmm.engine.SampleStream;

/** Zero samples. */
public final class Silence implements SampleStream {
  /** How long a sentence without words lasts. */
  public static final int WORDLESS_MS = 200;

  /** The longest silence that breaks can add up to. */
  public static final int MAX_MS = 600_000;

  private final int length;
  private int position;

  /** A silence of this length. */
  public Silence(int milliseconds, int sampleRateHz) {
    length = (int) ((long) milliseconds * sampleRateHz / 1000);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int read(short[] samples, int offset, int count) {
    int stored = Math.min(count, length - position);
    Arrays.fill(samples, offset, offset + stored, (short) 0);
    position += stored;
    return stored;
  }
}
