package marytts.voicebuilder.mge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marytts.hsmm.generation.Trajectories;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.StreamModel;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.statistics.Moments;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Workers;

/**
 * Lowers the generation error of the spectrum by gradient descent on its means and variances.
 *
 * <p>The thesis steps after each sentence. This steps after each pass, which uses all cores and
 * does not depend on the order of the corpus. Steps are scaled by each Gaussian's variance and
 * occupancy, and a dimension whose error rises takes its step back and halves it.
 */
public final class MgeTrainer {
  private static final int PASSES = 8;
  private static final double FIRST_RATE = 0.25;
  private static final double RATE_GROWTH = 1.15;
  private static final double PRECISION_RATE = 2;
  private static final double LARGEST_LOG_PRECISION_STEP = 0.3;

  /** A leaf with fewer frames than this moves more slowly, as it would soon fit their noise. */
  private static final double PRIOR_FRAMES = 100;

  private final List<Example> examples;
  private final DeltaWeights deltaWeights;
  private final Workers workers;

  /**
   * The error of some utterances.
   *
   * @param gradients for each leaf that they use: its gradient, and last its number of frames
   */
  private record Slope(double[] error, Map<Gaussian, float[]> gradients) {
    void add(Slope other) {
      Arrays.setAll(error, m -> error[m] + other.error[m]);
      other.gradients.forEach(
          (leaf, gradient) ->
              Moments.pool(
                  gradient, gradients.computeIfAbsent(leaf, key -> new float[gradient.length])));
    }
  }

  /** A trainer that keeps the examples' alignments fixed. */
  public MgeTrainer(Criterion criterion, List<Example> examples, Workers workers) {

    this.examples = examples;
    this.workers = workers;
    deltaWeights = new DeltaWeights(criterion, examples, workers);
  }

  /** The same trees with better Gaussians. */
  public List<Tree> train(List<Tree> start) {
    List<Gaussian> first = leaves(start);
    int size = first.get(0).mean().length / Stream.WINDOWS;
    double[] rates = new double[size];
    double[] leastError = new double[size];
    Arrays.fill(rates, FIRST_RATE / RATE_GROWTH);
    Arrays.fill(leastError, Double.POSITIVE_INFINITY);
    List<Descent> descents = first.stream().map(Descent::new).toList();
    List<Tree> trees = start;

    for (int pass = 0; pass <= PASSES; pass++) {
      String task = "Generation error: pass " + pass + "/" + PASSES;
      Slope slope = measure(task, trees, size);
      double frames = slope.gradients.values().stream().mapToDouble(g -> g[g.length - 1]).sum();
      boolean[] improved = new boolean[size];
      double[] steps = new double[size];
      for (int m = 0; m < size; m++) {
        improved[m] = slope.error[m] < leastError[m];
        leastError[m] = Math.min(leastError[m], slope.error[m]);
        rates[m] *= improved[m] ? RATE_GROWTH : 0.5;
        steps[m] = pass < PASSES && leastError[m] > 0 ? rates[m] * frames / leastError[m] : 0;
      }
      List<Gaussian> tried = leaves(trees);
      List<Gaussian> next = new ArrayList<>();
      for (int i = 0; i < tried.size(); i++) {
        descents.get(i).keep(improved, tried.get(i), slope.gradients.get(tried.get(i)));
        next.add(descents.get(i).step(steps));
      }
      trees = withLeaves(trees, next);
      double error = Arrays.stream(leastError).sum() / Math.max(1, frames);
      workers.progress().note(String.format(Locale.ROOT, "%s: %.4f a frame", task, error));
    }
    return trees;
  }

  private Slope measure(String task, List<Tree> trees, int size) {
    Slope total = new Slope(new double[size], new IdentityHashMap<>());
    workers.fold(task, examples, example -> measure(example, trees), total::add);
    return total;
  }

  private Slope measure(Example example, List<Tree> trees) {
    Features features = example.features();
    Gaussian[] frames =
        Trajectories.byFrame(
            StreamModel.states(trees, example.contexts()), example.alignment().stateFrames());
    GenerationError error =
        new GenerationError(
            frames, features.track(Stream.SPECTRUM), deltaWeights.of(example, features));
    Slope slope = new Slope(error.error(), new IdentityHashMap<>());
    for (int t = 0; t < frames.length; t++) {
      float[] gradient =
          slope.gradients.computeIfAbsent(frames[t], g -> new float[2 * g.mean().length + 1]);
      error.addGradient(t, gradient);
      gradient[gradient.length - 1]++;
    }
    return slope;
  }

  private static List<Gaussian> leaves(List<Tree> trees) {
    return trees.stream().flatMap(tree -> tree.leaves().stream()).toList();
  }

  private static List<Tree> withLeaves(List<Tree> trees, List<Gaussian> leaves) {
    List<Tree> result = new ArrayList<>();
    int first = 0;
    for (Tree tree : trees) {
      result.add(tree.withLeaves(leaves.subList(first, first + tree.leaves().size())));
      first += tree.leaves().size();
    }
    return result;
  }

  /** One leaf's best parameters so far, dimension by dimension, and the way down from them. */
  private final class Descent {
    private final Gaussian best;
    private final float[] meanSlope;
    private final float[] precisionSlope;

    Descent(Gaussian leaf) {
      best = new Gaussian(leaf.mean().clone(), leaf.precision().clone(), leaf.voicedWeight());
      meanSlope = new float[leaf.mean().length];
      precisionSlope = new float[leaf.mean().length];
    }

    void keep(boolean[] improved, Gaussian tried, float[] gradient) {
      for (int d = 0; gradient != null && d < meanSlope.length; d++) {
        if (improved[d % improved.length]) {
          double frames = gradient[gradient.length - 1] + PRIOR_FRAMES;
          best.mean()[d] = tried.mean()[d];
          best.precision()[d] = tried.precision()[d];
          meanSlope[d] = (float) (gradient[d] / tried.precision()[d] / frames);
          precisionSlope[d] = (float) (PRECISION_RATE * gradient[meanSlope.length + d] / frames);
        }
      }
    }

    Gaussian step(double[] steps) {
      float[] mean = best.mean().clone();
      float[] precision = best.precision().clone();
      for (int d = 0; d < mean.length; d++) {
        double step = steps[d % steps.length];
        double change = Math.abs(step * precisionSlope[d]);
        mean[d] -= (float) (step * meanSlope[d]);
        precision[d] /=
            (float)
                Math.exp(
                    Math.copySign(Math.min(change, LARGEST_LOG_PRECISION_STEP), precisionSlope[d]));
      }
      return new Gaussian(mean, precision, best.voicedWeight());
    }
  }
}
