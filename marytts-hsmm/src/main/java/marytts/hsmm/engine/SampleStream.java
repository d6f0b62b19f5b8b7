package marytts.hsmm.engine;

/** Mono 16-bit speech of known length, computed as it is read. For one thread at a time. */
public interface SampleStream {
  /** How many samples the stream has in all. */
  int length();

  /** Stores the next samples and says how many: {@code count} unless the stream ends first. */
  int read(short[] samples, int offset, int count);

  /** All samples of a stream that has not been read from. */
  default short[] readAll() {
    short[] samples = new short[length()];
    read(samples, 0, samples.length);
    return samples;
  }
}
