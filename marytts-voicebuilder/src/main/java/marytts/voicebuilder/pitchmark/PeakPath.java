package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Marks the main peak of each period in one isle of regular voice.
 *
 * <p>Where two peaks of a period are about as high, taking the highest one by one hops between
 * them. So dynamic programming finds the chain of peaks that are high, a period apart, and alike.
 */
final class PeakPath {
  /** A peak under this share of the highest one within half a period is never a mark. */
  private static final double MIN_HEIGHT = 0.3;

  private static final double MIN_STEP_PERIODS = 0.6;
  private static final double MAX_STEP_PERIODS = 1.6;
  private static final double SPACING_WEIGHT = 4;
  private static final double LIKENESS_WEIGHT = 2;

  /** The cost of a step that no peak at a fitting distance allows. */
  private static final double BREAK_COST = 10;

  private final Waveform wave;
  private final float[] f0Hz;
  private final Isle isle;

  /** A peak, with the cheapest chain that ends in it. */
  private record Link(int sample, double cost, Link previous) {}

  private PeakPath(Waveform wave, float[] f0Hz, Isle isle) {
    this.wave = wave;
    this.f0Hz = f0Hz;
    this.isle = isle;
  }

  /** The marks in rising order, on the positive peaks. */
  static List<Integer> find(Waveform wave, float[] f0Hz, Isle isle) {
    return new PeakPath(wave, f0Hz, isle).search();
  }

  private List<Integer> search() {
    int start = Math.max(1, wave.startOf(isle.startFrame()));
    int end = Math.min(wave.samples().length - 1, wave.startOf(isle.endFrame()));
    List<Link> links = new ArrayList<>();
    for (int sample = start; sample < end; sample++) {
      double height = relativeHeight(sample);
      if (height >= MIN_HEIGHT) {
        links.add(extend(links, sample, 1 - height));
      }
    }
    List<Integer> marks = new ArrayList<>();
    for (Link link = cheapestEnd(links, links.size()); link != null; link = link.previous()) {
      marks.add(link.sample());
    }
    Collections.reverse(marks);
    return marks;
  }

  private Link extend(List<Link> links, int sample, double ownCost) {
    double period = periodAt(sample);
    if (links.isEmpty() || sample - links.get(0).sample() < MIN_STEP_PERIODS * period) {
      return new Link(sample, ownCost, null);
    }
    int count = links.size();
    while (sample - links.get(count - 1).sample() < MIN_STEP_PERIODS * period) {
      count--;
    }
    Link fallback = cheapestEnd(links, count);
    Link best = new Link(sample, fallback.cost() + BREAK_COST + ownCost, fallback);
    for (int i = count - 1; i >= 0; i--) {
      Link previous = links.get(i);
      int step = sample - previous.sample();
      if (step > MAX_STEP_PERIODS * period) {
        break;
      }
      double cost =
          previous.cost()
              + ownCost
              + SPACING_WEIGHT * Math.abs(Math.log(step / periodAt(sample - step / 2)))
              + LIKENESS_WEIGHT
                  * (1 - wave.correlation(previous.sample(), sample, (int) period / 2));
      if (cost < best.cost()) {
        best = new Link(sample, cost, previous);
      }
    }
    return best;
  }

  /** The cheapest of the first {@code count} chains that ends within a period of their last. */
  private Link cheapestEnd(List<Link> links, int count) {
    if (count == 0) {
      return null;
    }
    Link best = links.get(count - 1);
    double earliest = best.sample() - MIN_STEP_PERIODS * periodAt(best.sample());
    for (int i = count - 2; i >= 0 && links.get(i).sample() > earliest; i--) {
      best = links.get(i).cost() < best.cost() ? links.get(i) : best;
    }
    return best;
  }

  /** The height of a positive peak over the highest sample within half a period, else 0. */
  private double relativeHeight(int sample) {
    float[] samples = wave.samples();
    float own = samples[sample];
    if (own <= 0 || own <= samples[sample - 1] || own < samples[sample + 1]) {
      return 0;
    }
    int reach = (int) periodAt(sample) / 2;
    float highest = own;
    for (int i = Math.max(0, sample - reach); i < Math.min(samples.length, sample + reach); i++) {
      highest = Math.max(highest, samples[i]);
    }
    return own / highest;
  }

  private double periodAt(int sample) {
    return wave.sampleRateHz() / isle.f0At((double) sample / wave.frameShiftSamples(), f0Hz);
  }
}
