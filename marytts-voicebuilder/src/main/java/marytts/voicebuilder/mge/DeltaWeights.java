package marytts.voicebuilder.mge;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.Stream;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Workers;

/** How much the error of the deltas counts in each frame. */
final class DeltaWeights {
  /** The thesis's fixed weight, and the largest of its adaptive ones. */
  private static final double WEIGHT = 100;

  private final Criterion criterion;
  private final double greatestDynamicity;

  DeltaWeights(Criterion criterion, List<Example> examples, Workers workers) {
    this.criterion = criterion;
    List<Example> measured = criterion == Criterion.ADAPTIVE ? examples : List.of();
    greatestDynamicity =
        workers
            .map(
                "Dynamicity",
                measured,
                e -> Arrays.stream(dynamicity(e, e.features())).max().orElse(0))
            .stream()
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  double[] of(Example example, Features features) {
    if (criterion == Criterion.ADAPTIVE) {
      return Arrays.stream(dynamicity(example, features))
          .map(dynamicity -> WEIGHT * dynamicity / greatestDynamicity)
          .toArray();
    }
    double[] weights = new double[features.frames()];
    Arrays.fill(weights, criterion == Criterion.FIXED ? WEIGHT : 0);
    return weights;
  }

  /** For each frame, the mean over its state of the summed absolute deltas, energy left out. */
  private static double[] dynamicity(Example example, Features features) {
    float[][] cepstra = features.tracks().get(Stream.SPECTRUM);
    double[] dynamicity = new double[cepstra.length];
    int start = 0;
    for (int frames : example.alignment().stateFrames()) {
      double sum = 0;
      for (int t = Math.max(1, start); t < Math.min(start + frames, cepstra.length - 1); t++) {
        for (int m = 1; m < cepstra[t].length; m++) {
          sum += 0.5 * Math.abs(cepstra[t + 1][m] - cepstra[t - 1][m]);
        }
      }
      Arrays.fill(dynamicity, start, start + frames, sum / frames);
      start += frames;
    }
    return dynamicity;
  }
}
