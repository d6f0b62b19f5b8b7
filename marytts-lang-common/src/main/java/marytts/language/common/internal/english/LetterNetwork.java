package marytts.language.common.internal.english;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A perceptron with two hidden layers that scores the sounds which a letter can have.
 *
 * <p>first = relu(Σ input[row]) over the rows of the {@link LetterContext}, second = relu(first ·
 * middle), and a sound's score is second · output[letter][sound]. A file holds one byte a weight.
 *
 * @param sounds by letter code, the sounds that the letter can have
 */
record LetterNetwork(
    LetterSound[][] sounds, float[][] input, float[][] middle, float[][][] output) {
  static final int FIRST_UNITS = 320;
  static final int SECOND_UNITS = 128;
  private static final int BEAM = 4;

  /** A reading with no main stress, or two, loses this much log probability. */
  private static final double STRESS_PENALTY = 6;

  /** The values of the units for one letter. */
  record Activity(float[] first, float[] second, float[] scores) {}

  /** The sounds chosen so far, from the end of a word. */
  private record Guess(LetterSound[] sounds, double logProbability) {}

  Activity run(String word, int index, int[] rows) {
    float[] first = new float[FIRST_UNITS];
    for (int row : rows) {
      addScaled(first, input[row], 1);
    }
    float[] second = new float[SECOND_UNITS];
    for (int i = 0; i < FIRST_UNITS; i++) {
      if (first[i] > 0) {
        addScaled(second, middle[i], first[i]);
      }
    }
    float[][] weights = output[Spelling.codeAt(word, index)];
    float[] scores = new float[soundsOf(word, index).length];
    for (int i = 0; i < SECOND_UNITS; i++) {
      if (second[i] > 0) {
        addScaled(scores, weights[i], second[i]);
      }
    }
    return new Activity(first, second, scores);
  }

  static void addScaled(float[] sum, float[] values, float factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The sounds that the letter at an index can have. */
  LetterSound[] soundsOf(String word, int index) {
    return sounds[Spelling.codeAt(word, index)];
  }

  /**
   * The best sound for one letter, given those after it. It takes only sums and products, so it is
   * the same on every machine, and the dictionary can list just the letters where it is wrong.
   */
  LetterSound best(String word, int index, LetterSound[] after) {
    float[] scores = run(word, index, LetterContext.of(word, index, after)).scores();
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return soundsOf(word, index)[best];
  }

  /** The likeliest sounds of a whole word, by beam search. */
  LetterSound[] guess(String word) {
    List<Guess> beam = List.of(new Guess(new LetterSound[word.length()], 0));
    for (int index = word.length() - 1; index >= 0; index--) {
      List<Guess> longer = new ArrayList<>();
      for (Guess guess : beam) {
        extend(guess, word, index, longer);
      }
      longer.sort((a, b) -> Double.compare(b.logProbability(), a.logProbability()));
      beam = longer.subList(0, Math.min(BEAM, longer.size()));
    }
    return beam.get(0).sounds();
  }

  private void extend(Guess guess, String word, int index, List<Guess> longer) {
    float[] shares = run(word, index, LetterContext.of(word, index, guess.sounds())).scores();
    softmax(shares);
    boolean stressed = false;
    for (int i = index + 1; i < word.length(); i++) {
      stressed |= guess.sounds()[i].hasMainStress();
    }
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 1e-3) {
        LetterSound[] chosen = guess.sounds().clone();
        chosen[index] = soundsOf(word, index)[i];
        boolean odd = chosen[index].hasMainStress() ? stressed : index == 0 && !stressed;
        double gain = StrictMath.log(shares[i]) - (odd ? STRESS_PENALTY : 0);
        longer.add(new Guess(chosen, guess.logProbability() + gain));
      }
    }
  }

  /** Turns scores into probabilities. */
  static void softmax(float[] scores) {
    float most = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      most = Math.max(most, score);
    }
    float sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = scores[i] < most - 15 ? 0 : (float) StrictMath.exp(scores[i] - most);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
  }

  static LetterNetwork read(ByteBuffer in) {
    LetterSound[][] sounds = new LetterSound[Spelling.CODES][];
    float[][][] output = new float[Spelling.CODES][][];
    for (int letter = 0; letter < sounds.length; letter++) {
      sounds[letter] = new LetterSound[Byte.toUnsignedInt(in.get())];
      for (int i = 0; i < sounds[letter].length; i++) {
        sounds[letter][i] = new LetterSound(in.get(), in.get());
      }
      output[letter] = readMatrix(in, SECOND_UNITS, sounds[letter].length);
    }
    float[][] input = readMatrix(in, LetterContext.ROWS, FIRST_UNITS);
    return new LetterNetwork(sounds, input, readMatrix(in, FIRST_UNITS, SECOND_UNITS), output);
  }

  private static float[][] readMatrix(ByteBuffer in, int rows, int columns) {
    float[][] matrix = new float[rows][columns];
    float step = in.getFloat();
    byte[] bytes = new byte[columns];
    for (float[] row : matrix) {
      in.get(bytes);
      for (int i = 0; i < columns; i++) {
        row[i] = step * bytes[i];
      }
    }
    return matrix;
  }
}
