package marytts.voicebuilder.analysis;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import marytts.voicebuilder.work.Cache;

/** Where the tracker looks for F0. */
public record PitchRange(double lowestHz, double highestHz) {
  /** Wide enough for any speaker, but with more octave errors than the speaker's own range. */
  public static final PitchRange ANY_SPEAKER = new PitchRange(55, 600);

  /** Two semitones, of the octave that a range leaves to spare at each end. */
  private static final double TOLERATED_RATIO = 1.12;

  /**
   * The range that earlier builds with this cache used, if it is close to this one; else this one,
   * which is then kept for later builds. Every new recording moves the measured range a little, and
   * features that were analysed with another range are not used again.
   */
  public PitchRange settledIn(Cache cache) {
    String key = "pitch range";
    return cache
        .find(key)
        .map(kept -> new PitchRange(kept.getDouble(), kept.getDouble()))
        .filter(kept -> isClose(kept.lowestHz, lowestHz) && isClose(kept.highestHz, highestHz))
        .orElseGet(
            () -> {
              cache.put(
                  key,
                  ByteBuffer.allocate(2 * Double.BYTES)
                      .putDouble(lowestHz)
                      .putDouble(highestHz)
                      .array());
              return this;
            });
  }

  private static boolean isClose(double oneHz, double otherHz) {
    return Math.max(oneHz / otherHz, otherHz / oneHz) < TOLERATED_RATIO;
  }

  /** From an octave below the lower quartile of some tracks to an octave above the upper one. */
  public static PitchRange around(List<float[]> f0TracksHz) {
    double[] voiced =
        f0TracksHz.stream()
            .flatMapToDouble(track -> IntStream.range(0, track.length).mapToDouble(t -> track[t]))
            .filter(f0 -> f0 > 0)
            .sorted()
            .toArray();
    if (voiced.length == 0) {
      throw new IllegalArgumentException("the recordings hold no voiced speech");
    }
    return new PitchRange(
        Math.max(ANY_SPEAKER.lowestHz, voiced[voiced.length / 4] / 2),
        voiced[voiced.length * 3 / 4] * 2);
  }
}
