package marytts.voicebuilder.psola;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marytts.language.common.utterance.Syllable;
import marytts.psola.unit.Context;
import marytts.voicebuilder.internal.Quantiles;

/** Decides which recorded syllables a voice keeps: sound ones, in as many contexts as possible. */
final class UnitPruner {
  /** 40 ms: too few periods to be stretched. */
  private static final int MIN_FRAMES = 8;

  /** Times the corpus's median. */
  private static final double MAX_SPECTRAL_MISFIT = 1.8;

  /** A phone over twice or under half its expected length has mostly taken a neighbour's place. */
  private static final double MAX_LENGTH_MISFIT = Math.log(2);

  private UnitPruner() {}

  /** The occurrences that are neither too short nor badly aligned. */
  static List<Occurrence> sound(List<Occurrence> all) {
    double median = Quantiles.median(all.stream().mapToDouble(Occurrence::spectralMisfit));
    return all.stream()
        .filter(unit -> unit.frames() >= MIN_FRAMES)
        .filter(unit -> unit.spectralMisfit() <= MAX_SPECTRAL_MISFIT * median)
        .filter(unit -> unit.lengthMisfit() <= MAX_LENGTH_MISFIT)
        .toList();
  }

  /** At most {@code limit} of each syllable with its stress and tone, in their recorded order. */
  static List<Occurrence> varied(List<Occurrence> sound, int limit) {
    Map<Syllable, List<Occurrence>> bySyllable = new LinkedHashMap<>();
    for (Occurrence unit : sound) {
      bySyllable.computeIfAbsent(unit.context().syllable(), key -> new ArrayList<>()).add(unit);
    }
    return bySyllable.values().stream()
        .flatMap(units -> pick(units, limit).stream())
        .sorted(Comparator.comparingInt(Occurrence::source).thenComparingInt(Occurrence::firstHalf))
        .toList();
  }

  /** Takes, again and again, the best-fitting unit among those with the least used context. */
  private static List<Occurrence> pick(List<Occurrence> units, int limit) {
    if (units.size() <= limit) {
      return units;
    }
    List<Occurrence> left = new ArrayList<>(units);
    List<Occurrence> picked = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    while (picked.size() < limit) {
      Occurrence best = left.get(0);
      double bestWorth = Double.NEGATIVE_INFINITY;
      for (Occurrence unit : left) {
        double worth = -unit.spectralMisfit() - unit.lengthMisfit();
        for (String trait : traits(unit.context())) {
          worth += 1.0 / (1 + uses.getOrDefault(trait, 0));
        }
        if (worth > bestWorth) {
          best = unit;
          bestWorth = worth;
        }
      }
      left.remove(best);
      picked.add(best);
      traits(best.context()).forEach(trait -> uses.merge(trait, 1, Integer::sum));
    }
    return picked;
  }

  private static List<String> traits(Context context) {
    return List.of(
        "after " + context.before(), "before " + context.after(), "at " + context.place());
  }
}
