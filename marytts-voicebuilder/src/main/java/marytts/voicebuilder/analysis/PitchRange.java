package marytts.voicebuilder.analysis;

import java.util.List;
import java.util.stream.IntStream;

/** Where the tracker looks for F0. */
public record PitchRange(double lowestHz, double highestHz) {
  /** Wide enough for any speaker, but with more octave errors than the speaker's own range. */
  public static final PitchRange ANY_SPEAKER = new PitchRange(55, 600);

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
