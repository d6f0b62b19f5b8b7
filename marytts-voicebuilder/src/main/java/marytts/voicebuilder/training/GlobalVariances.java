package marytts.voicebuilder.training;

import java.util.List;
import java.util.function.Function;
import marytts.hsmm.generation.Spread;
import marytts.hsmm.generation.Trajectories;
import marytts.hsmm.model.GlobalVariance;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.StreamModel;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.work.Workers;

/** Measures how much a stream varies within an utterance, in recordings and when generated. */
public final class GlobalVariances {
  private static final int SAMPLE = 400;

  private GlobalVariances() {}

  private record Pair(Spread natural, Spread generated) {}

  /**
   * Completes the trees of a stream, for a voice that voices the states that are mostly voiced.
   *
   * @deprecated It knows nothing of a voice's threshold and network. Give a generator instead.
   */
  @Deprecated
  public static StreamModel measure(
      Stream stream, List<Tree> trees, List<Example> examples, Workers workers) {
    Function<Example, double[][]> generator =
        example ->
            Trajectories.generate(
                Trajectories.byFrame(
                    StreamModel.states(trees, example.contexts()),
                    example.alignment().stateFrames()),
                0.5);
    return new StreamModel(trees, measure(stream, generator, examples, workers));
  }

  /** The variance of a stream, given how a voice generates it on an example's durations. */
  public static GlobalVariance measure(
      Stream stream,
      Function<Example, double[][]> generator,
      List<Example> examples,
      Workers workers) {
    int size = examples.get(0).store().format().size(stream);
    List<Pair> pairs =
        workers.map(
            "Global variance",
            Workers.sample(examples, SAMPLE),
            example -> {
              boolean[] silent = example.alignment().timeline().silentFrames();
              return new Pair(
                  Spread.of(example.features().track(stream), silent, size),
                  Spread.of(generator.apply(example), silent, size));
            });
    Spread natural = across(pairs.stream().map(Pair::natural).toList(), size);
    Spread generated = across(pairs.stream().map(Pair::generated).toList(), size);
    return new GlobalVariance(
        floats(natural.mean()), floats(natural.variance()), floats(generated.mean()));
  }

  private static Spread across(List<Spread> utterances, int size) {
    double[][] variances = utterances.stream().map(Spread::variance).toArray(double[][]::new);
    return Spread.of(variances, new boolean[variances.length], size);
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
