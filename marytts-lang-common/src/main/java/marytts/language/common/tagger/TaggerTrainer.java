package marytts.language.common.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Trains a {@link Tagger} as an averaged structured perceptron. The same input gives the same
 * model.
 *
 * <p>Two things help it on unseen text. The right tag must win by a margin, and on each pass a
 * random share of the cues is hidden, so that no decision rests on the word's identity alone.
 */
public final class TaggerTrainer {
  private static final int MAX_TAGS = 256;
  private static final float MARGIN = 24;
  private static final double HIDDEN_SHARE = 0.15;
  private static final long SEED = 1;

  /** A sentence as the weights of its cues and the indices of its right tags. */
  private record Example(Averaged[][] cues, int[] tags) {}

  /** Weights, with the sum of each change times its step, from which their mean follows. */
  private record Averaged(float[] current, double[] timedChanges) {
    Averaged(int size) {
      this(new float[size], new double[size]);
    }

    void add(int index, int change, long step) {
      current[index] += change;
      timedChanges[index] += (double) change * step;
    }

    float[] mean(long steps) {
      float[] mean = new float[current.length];
      for (int i = 0; i < mean.length; i++) {
        mean[i] = (float) (current[i] - timedChanges[i] / steps);
      }
      return mean;
    }
  }

  private final CueTemplate template;
  private final List<String> tags;
  private final Map<Integer, Averaged> weightsByCue = new HashMap<>();
  private final Averaged transitions;
  private final Random random = new Random(SEED);
  private long step = 1;

  private TaggerTrainer(CueTemplate template, List<String> tags) {
    this.template = template;
    this.tags = tags;
    transitions = new Averaged((tags.size() + 1) * tags.size());
  }

  /**
   * Trains on the sentences.
   *
   * @param passes how often to go through them; 10 to 30 is usual
   * @param minWeight weights nearer to zero are dropped: 0 keeps all, 1 to 3 makes a smaller model
   */
  public static Tagger train(
      List<TaggedSentence> sentences, CueTemplate template, int passes, double minWeight) {
    List<String> tags =
        sentences.stream().flatMap(each -> each.tags().stream()).distinct().sorted().toList();
    if (tags.isEmpty() || tags.size() > MAX_TAGS) {
      throw new IllegalArgumentException(
          "a tagger needs 1 to " + MAX_TAGS + " tags, but the sentences have " + tags.size());
    }
    TaggerTrainer trainer = new TaggerTrainer(template, tags);
    List<Example> examples = new ArrayList<>(sentences.stream().map(trainer::encode).toList());
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(examples, trainer.random);
      examples.forEach(trainer::learn);
    }
    return trainer.finish(minWeight);
  }

  private Example encode(TaggedSentence sentence) {
    int[][] keys = Cues.of(sentence.words(), template);
    Averaged[][] cues = new Averaged[keys.length][];
    for (int i = 0; i < keys.length; i++) {
      cues[i] =
          Arrays.stream(keys[i])
              .mapToObj(key -> weightsByCue.computeIfAbsent(key, k -> new Averaged(tags.size())))
              .toArray(Averaged[]::new);
    }
    return new Example(cues, sentence.tags().stream().mapToInt(tags::indexOf).toArray());
  }

  private void learn(Example example) {
    int[] right = example.tags();
    List<List<Averaged>> shown = new ArrayList<>();
    float[][] scores = new float[right.length][tags.size()];
    for (int i = 0; i < right.length; i++) {
      shown.add(hideSome(example.cues()[i]));
      for (Averaged cue : shown.get(i)) {
        for (int tag = 0; tag < scores[i].length; tag++) {
          scores[i][tag] += cue.current()[tag];
        }
      }
      scores[i][right[i]] -= MARGIN;
    }
    int[] guess = Viterbi.bestPath(scores, transitions.current());
    for (int i = 0; i < right.length; i++) {
      if (guess[i] != right[i]) {
        for (Averaged cue : shown.get(i)) {
          cue.add(right[i], 1, step);
          cue.add(guess[i], -1, step);
        }
      }
      transitions.add(transitionInto(right, i), 1, step);
      transitions.add(transitionInto(guess, i), -1, step);
    }
    step++;
  }

  private List<Averaged> hideSome(Averaged[] cues) {
    List<Averaged> shown = new ArrayList<>(cues.length);
    for (Averaged cue : cues) {
      if (random.nextDouble() >= HIDDEN_SHARE) {
        shown.add(cue);
      }
    }
    return shown;
  }

  private int transitionInto(int[] path, int position) {
    return (position == 0 ? tags.size() : path[position - 1]) * tags.size() + path[position];
  }

  /** Averages the weights, drops the small ones, and scales the largest to fill a byte. */
  private Tagger finish(double minWeight) {
    SortedMap<Integer, float[]> means = new TreeMap<>();
    weightsByCue.forEach((key, weights) -> means.put(key, weights.mean(step)));
    float largest = 1;
    for (float[] mean : means.values()) {
      for (int tag = 0; tag < mean.length; tag++) {
        largest = Math.max(largest, Math.abs(mean[tag]));
        mean[tag] = Math.abs(mean[tag]) < minWeight ? 0 : mean[tag];
      }
    }
    float factor = Byte.MAX_VALUE / largest;
    means.values().forEach(mean -> scale(mean, factor));
    float[] meanTransitions = transitions.mean(step);
    scale(meanTransitions, factor);
    return new Tagger(template, tags, meanTransitions, CueWeights.round(means, tags.size()));
  }

  private static void scale(float[] values, float factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }
}
