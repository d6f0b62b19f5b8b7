package marytts.psola.signal;

/**
 * Stretches the part of a clip between two marks over a part of the output. Times are in samples.
 *
 * @param fadeIn how long the clip may sound before {@code start}, if silence comes before it
 * @param fadeOut how long it may sound after {@code end}, if silence follows
 */
public record Placement(
    Clip clip,
    int firstMark,
    int lastMark,
    double start,
    double end,
    double gain,
    double fadeIn,
    double fadeOut) {

  /** The instant of the clip that sounds at a time. Beyond its ends the clip runs unstretched. */
  double sourceAt(double time) {
    double from = clip.marks()[firstMark];
    double to = clip.marks()[lastMark];
    if (time <= start) {
      return from - (start - time);
    }
    return time >= end ? to + (time - end) : from + (to - from) * (time - start) / (end - start);
  }

  /** Whether the other one goes on in the recording where this one stops. */
  boolean runsInto(Placement next) {
    return clip == next.clip && lastMark == next.firstMark;
  }
}
