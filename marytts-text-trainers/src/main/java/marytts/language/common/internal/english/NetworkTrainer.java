package marytts.language.common.internal.english;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Fits a {@link LetterNetwork} by stochastic gradient descent on the cross-entropy. */
final class NetworkTrainer {
  private static final int PASSES = 7;
  private static final float FIRST_RATE = 0.012f;

  /** A letter that is read this surely teaches nothing, and is passed over to save time. */
  private static final float SURE = 0.997f;

  /** The steps on either side of zero to which a weight is rounded. More gain no accuracy. */
  private static final int STEPS = 63;

  private final Random random = new Random(1);
  private final LetterNetwork network;

  /** Starts a network that can give each letter the sounds that it has in these words. */
  NetworkTrainer(Map<String, LetterSound[]> words) {
    List<Set<LetterSound>> seen = new ArrayList<>();
    for (int letter = 0; letter < Spelling.CODES; letter++) {
      seen.add(new LinkedHashSet<>(List.of(LetterSound.SILENT)));
    }
    words.forEach(
        (word, sounds) -> {
          for (int i = 0; i < sounds.length; i++) {
            seen.get(Spelling.codeAt(word, i)).add(sounds[i]);
          }
        });
    network =
        new LetterNetwork(
            seen.stream().map(set -> set.toArray(LetterSound[]::new)).toArray(LetterSound[][]::new),
            noise(LetterContext.ROWS, LetterNetwork.FIRST_UNITS, 0.08),
            noise(LetterNetwork.FIRST_UNITS, LetterNetwork.SECOND_UNITS, 0.07),
            seen.stream()
                .map(set -> noise(LetterNetwork.SECOND_UNITS, set.size(), 0.05))
                .toArray(float[][][]::new));
  }

  private float[][] noise(int rows, int columns, double deviation) {
    float[][] matrix = new float[rows][columns];
    for (float[] row : matrix) {
      for (int i = 0; i < columns; i++) {
        row[i] = (float) (deviation * random.nextGaussian());
      }
    }
    return matrix;
  }

  /** Trains on the words, and gives the bytes that {@link LetterNetwork#read} takes. */
  byte[] train(Map<String, LetterSound[]> words) throws IOException {
    List<String> order = new ArrayList<>(words.keySet());
    long left = (long) PASSES * order.size();
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(order, random);
      for (String word : order) {
        float rate = FIRST_RATE * left-- / PASSES / order.size();
        LetterSound[] sounds = words.get(word);
        for (int i = 0; i < word.length(); i++) {
          learn(word, i, sounds, rate);
        }
      }
    }
    return bytes();
  }

  private void learn(String word, int index, LetterSound[] sounds, float rate) {
    int[] rows = LetterContext.of(word, index, sounds);
    LetterNetwork.Activity activity = network.run(word, index, rows);
    float[] error = activity.scores();
    LetterNetwork.softmax(error);
    int right = Arrays.asList(network.soundsOf(word, index)).indexOf(sounds[index]);
    if (error[right] < SURE) {
      error[right] -= 1;
      error =
          descend(network.output()[Spelling.codeAt(word, index)], activity.second(), error, rate);
      error = descend(network.middle(), activity.first(), error, rate);
      for (int row : rows) {
        LetterNetwork.addScaled(network.input()[row], error, -rate);
      }
    }
  }

  /** Moves one layer's weights against the gradient, and gives the error of its inputs. */
  private static float[] descend(float[][] weights, float[] inputs, float[] error, float rate) {
    float[] inputError = new float[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] > 0) {
        inputError[i] = dot(weights[i], error);
        LetterNetwork.addScaled(weights[i], error, -rate * inputs[i]);
      }
    }
    return inputError;
  }

  /** Four sums at once, as one would wait on itself. */
  private static float dot(float[] a, float[] b) {
    float sum = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
    }
    for (; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (int letter = 0; letter < Spelling.CODES; letter++) {
      out.writeByte(network.sounds()[letter].length);
      for (LetterSound sound : network.sounds()[letter]) {
        out.writeByte(sound.first());
        out.writeByte(sound.second());
      }
      write(network.output()[letter], out);
    }
    write(network.input(), out);
    write(network.middle(), out);
    return bytes.toByteArray();
  }

  private static void write(float[][] matrix, DataOutputStream out) throws IOException {
    float step = 0;
    for (float[] row : matrix) {
      for (float weight : row) {
        step = Math.max(step, Math.abs(weight) / STEPS);
      }
    }
    out.writeFloat(step);
    for (float[] row : matrix) {
      for (float weight : row) {
        out.writeByte(Math.round(weight / step));
      }
    }
  }
}
