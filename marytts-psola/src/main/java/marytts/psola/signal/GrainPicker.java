package marytts.psola.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Says which grains sound at each synthesis mark: the one nearest in the stretched recording, two
 * across a join, and none in silence. Times must not decrease from call to call.
 */
final class GrainPicker {
  private final List<Placement> placements;
  private final double crossfadeSamples;
  private final SplittableRandom random = new SplittableRandom(0);
  private int index;
  private Grain previous;

  /** A join is blended over {@code crossfadeSamples} on each of its sides. */
  GrainPicker(List<Placement> placements, double crossfadeSamples) {
    this.placements = placements;
    this.crossfadeSamples = crossfadeSamples;
  }

  /** The grains for a time, the leading one first. */
  List<Grain> at(double time) {
    while (index < placements.size() && placements.get(index).end() <= time) {
      index++;
    }
    Placement before = index > 0 ? placements.get(index - 1) : null;
    Placement current = index < placements.size() ? placements.get(index) : null;
    List<Grain> grains = new ArrayList<>(2);
    if (current != null && current.start() <= time) {
      addSpeech(grains, time, before, current);
    } else {
      if (before != null) {
        add(grains, before, time, 1 - (time - before.end()) / before.fadeOut());
      }
      if (current != null) {
        add(grains, current, time, 1 - (current.start() - time) / current.fadeIn());
      }
    }
    previous = grains.isEmpty() ? null : grains.get(0);
    return grains;
  }

  /** The start of the next placement after a time at which no placement sounds. */
  double nextStart(double time) {
    boolean waiting = index < placements.size() && placements.get(index).start() > time;
    return waiting ? placements.get(index).start() : Double.POSITIVE_INFINITY;
  }

  private void addSpeech(List<Grain> grains, double time, Placement before, Placement current) {
    Placement after = index + 1 < placements.size() ? placements.get(index + 1) : null;
    double sinceStart = time - current.start();
    double untilEnd = current.end() - time;
    boolean early = sinceStart < untilEnd;
    boolean joined = early ? isJoin(before, current) : isJoin(current, after);
    double reach = Math.min(crossfadeSamples, (sinceStart + untilEnd) / 2);
    double share = joined ? Math.max(0, 0.5 - 0.5 * Math.min(sinceStart, untilEnd) / reach) : 0;
    add(grains, current, time, 1 - share);
    add(grains, early ? before : after, time, share);
  }

  private static boolean isJoin(Placement left, Placement right) {
    return left != null && right != null && left.end() == right.start() && !left.runsInto(right);
  }

  private void add(List<Grain> grains, Placement placement, double time, double weight) {
    if (weight > 0) {
      Clip clip = placement.clip();
      int mark = clip.nearestGrain(placement.sourceAt(time));
      boolean repeated = previous != null && previous.clip() == clip && previous.mark() == mark;
      int spread = repeated && !clip.voiced()[mark] ? (int) clip.periodAfter(mark) : 0;
      int shift = random.nextInt(spread + 1) - spread / 2;
      grains.add(new Grain(clip, mark, shift, weight * placement.gain()));
    }
  }
}
