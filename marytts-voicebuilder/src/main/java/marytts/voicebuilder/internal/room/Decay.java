package marytts.voicebuilder.internal.room;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Estimates a room's reverberation time from speech. A mouth can stop at once, but the room lets no
 * sound die faster than its own echo does, so the fastest falls in level are the room's.
 */
final class Decay {
  private static final double LOWEST_HZ = 400;
  private static final double HIGHEST_HZ = 4000;

  /** The fall that is timed. Its start lies below the peak by what the direct sound may add. */
  private static final double FROM_DB = 10;

  private static final double TO_DB = 30;
  private static final double ABOVE_NOISE_DB = 5;

  private Decay() {}

  /** The seconds for 60 dB at the fastest fall, or nothing if noise hides the falls. */
  static OptionalDouble seconds(Spectra spectra, NoiseFloor noise) {
    double[] db =
        spectra.wholeFrames().stream().mapToDouble(frame -> decibels(spectra, frame)).toArray();
    double lowestPeak = decibels(spectra, noise.power()) + ABOVE_NOISE_DB + TO_DB;
    OptionalInt fastest =
        IntStream.range(0, db.length)
            .filter(t -> db[t] > lowestPeak)
            .map(t -> framesToFall(db, t))
            .filter(frames -> frames >= 0)
            .min();
    return fastest.stream()
        .mapToDouble(frames -> frames * spectra.hopSeconds() * 60 / (TO_DB - FROM_DB))
        .findFirst();
  }

  /** How long the level takes from one mark below a peak to the other; -1 if it rises first. */
  private static int framesToFall(double[] db, int peak) {
    int between = 0;
    for (int t = peak + 1; t < db.length && db[t] <= db[peak]; t++) {
      if (db[t] < db[peak] - TO_DB) {
        return between;
      }
      between += db[t] < db[peak] - FROM_DB ? 1 : 0;
    }
    return -1;
  }

  private static double decibels(Spectra spectra, float[] frame) {
    return 10 * Math.log10(spectra.band(frame, LOWEST_HZ, HIGHEST_HZ) + Float.MIN_NORMAL);
  }
}
