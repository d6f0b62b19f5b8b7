package marytts.voicebuilder.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import marytts.hsmm.internal.network.Cues;
import marytts.hsmm.internal.network.Layer;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.voicebuilder.work.Progress;

/**
 * Fits a network to lessons by gradient descent. Cues and units are left out at random, so that it
 * leans on none and does not learn the corpus by heart. All chance is seeded.
 */
final class Descent {
  private static final int FIRST_WIDTH = 64;
  private static final int SECOND_WIDTH = 32;
  private static final int EPOCHS = 5;

  /** Batches grow with the corpus, so that a small one still gets enough steps. */
  private static final int BATCHES_AN_EPOCH = 300;

  private static final int SMALLEST_BATCH = 32;
  private static final int LARGEST_BATCH = 256;
  private static final double PEAK_RATE = 3e-3;
  private static final double WARMING_SHARE = 0.1;
  private static final float KEPT = 0.75f;

  /** Errors above this many deviations, such as an octave's, pull no harder (Huber's loss). */
  private static final float LARGEST_PULL = 0.7f;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Cues cues;
  private final List<Lesson> lessons;
  private final List<CueWeights> inputs = new ArrayList<>();
  private final Weights hidden = layer(FIRST_WIDTH, SECOND_WIDTH);
  private final Weights output = layer(SECOND_WIDTH, Lesson.OUTPUTS);

  /** The network learns each target less its mean, over its deviation. */
  private final float[] means = new float[Lesson.OUTPUTS];

  private final float[] deviations = new float[Lesson.OUTPUTS];

  /** A descent that uses the cues with the given indices. */
  Descent(Cues cues, int[] used, List<Lesson> lessons) {
    this.cues = cues;
    this.lessons = new ArrayList<>(lessons);
    for (int cue : used) {
      inputs.add(new CueWeights(cue, cues.factors().get(cue), FIRST_WIDTH, random));
    }
    for (int j = 0; j < Lesson.OUTPUTS; j++) {
      measure(j);
    }
  }

  private Weights layer(int inputCount, int outputCount) {
    return new Weights(inputCount + 1, outputCount, 1 / Math.sqrt(inputCount), random);
  }

  private void measure(int j) {
    double total = Double.MIN_NORMAL;
    double sum = 0;
    double squares = 0;
    for (Lesson lesson : lessons) {
      double weight = lesson.weights()[j];
      total += weight;
      sum += weight * lesson.targets()[j];
      squares += weight * lesson.targets()[j] * lesson.targets()[j];
    }
    means[j] = (float) (sum / total);
    deviations[j] = (float) Math.sqrt(Math.max(1e-6, squares / total - Math.pow(sum / total, 2)));
  }

  ProsodyNetwork run(Progress progress) {
    int batch =
        Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, lessons.size() / BATCHES_AN_EPOCH));
    Random order = new Random(1);
    int done = 0;
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      Collections.shuffle(lessons, order);
      for (Lesson lesson : lessons) {
        learn(lesson);
        if (++done % batch == 0) {
          step(rate((double) done / EPOCHS / lessons.size()));
        }
      }
      progress.advance("Prosody network", epoch, EPOCHS);
    }
    return new ProsodyNetwork(
        cues,
        inputs.stream().map(CueWeights::table).toList(),
        new Layer(hidden.values),
        inOwnUnits(output.values));
  }

  /** Rises in a line, and falls to nothing along a cosine. */
  private static double rate(double share) {
    return PEAK_RATE * Math.min(share / WARMING_SHARE, 0.5 + 0.5 * Math.cos(Math.PI * share));
  }

  private void step(double rate) {
    inputs.forEach(input -> input.weights.step(rate));
    hidden.step(rate);
    output.step(rate);
  }

  private void learn(Lesson lesson) {
    List<CueWeights> kept = new ArrayList<>(inputs.size());
    float[] first = new float[FIRST_WIDTH];
    for (CueWeights input : inputs) {
      if (random.nextDouble() < KEPT) {
        kept.add(input);
        input.addTo(first, lesson.cues(), 1 / KEPT / KEPT);
      }
    }
    for (int i = 0; i < first.length; i++) {
      first[i] = random.nextDouble() < KEPT ? first[i] : 0;
    }
    float[] second = new Layer(hidden.values).apply(first);
    float[] pull = new Layer(output.values).apply(second);
    for (int j = 0; j < pull.length; j++) {
      float error = pull[j] - (lesson.targets()[j] - means[j]) / deviations[j];
      pull[j] = lesson.weights()[j] * Math.max(-LARGEST_PULL, Math.min(LARGEST_PULL, error));
    }
    float[] gradient = back(hidden, first, back(output, second, pull));
    kept.forEach(input -> input.learn(gradient, lesson.cues(), 1 / KEPT / KEPT));
  }

  /** Gathers a layer's gradient from that of its outputs, and gives that of its inputs. */
  private static float[] back(Weights layer, float[] inputs, float[] ofOutputs) {
    float[] ofInputs = new float[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] > 0) {
        Layer.addScaled(ofOutputs, inputs[i], layer.gradients[i]);
        for (int j = 0; j < ofOutputs.length; j++) {
          ofInputs[i] += layer.values[i][j] * ofOutputs[j];
        }
      }
    }
    Layer.addScaled(ofOutputs, 1, layer.gradients[inputs.length]);
    return ofInputs;
  }

  private Layer inOwnUnits(float[][] weights) {
    for (int j = 0; j < Lesson.OUTPUTS; j++) {
      for (float[] row : weights) {
        row[j] *= deviations[j];
      }
      weights[weights.length - 1][j] += means[j];
    }
    return new Layer(weights);
  }
}
