package marytts.language.common.internal.english;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;

/**
 * How likely a spelling is in one language: each letter given the two before it, smoothed by the
 * method of Witten and Bell. Accents are disregarded, since people leave them out. Immutable.
 */
public final class LetterModel {
  private static final String FORMAT = "marytts-letters 1";
  private static final int CODES = Spelling.CODES;
  private static final int ORDER = 3;
  private static final int TRIGRAMS = CODES * CODES * CODES;
  private static final double STEPS_PER_NAT = 8;

  /** Minus the log probability of each trigram's last letter, in steps. */
  private final byte[] costs;

  private LetterModel(byte[] costs) {
    this.costs = costs;
  }

  /** A model of these words, each counted as often as it is given. */
  public static LetterModel train(Collection<String> words) {
    double[] shares = new double[] {1.0 / CODES};
    for (int size = CODES; size <= TRIGRAMS; size *= CODES) {
      double[] counts = new double[size];
      for (String word : words) {
        for (int trigram : trigrams(word)) {
          counts[trigram % size]++;
        }
      }
      shares = smooth(counts, shares);
    }
    byte[] costs = new byte[TRIGRAMS];
    for (int i = 0; i < TRIGRAMS; i++) {
      costs[i] =
          (byte) Math.min(Byte.MAX_VALUE, Math.round(-STEPS_PER_NAT * StrictMath.log(shares[i])));
    }
    return new LetterModel(costs);
  }

  /** P(c|h) = (count(h c) + kinds(h) · P(c|shorter h)) / (count(h) + kinds(h)). */
  private static double[] smooth(double[] counts, double[] shorter) {
    double[] shares = new double[counts.length];
    for (int history = 0; history < counts.length; history += CODES) {
      double total = Arrays.stream(counts, history, history + CODES).sum();
      long kinds =
          Math.max(1, Arrays.stream(counts, history, history + CODES).filter(n -> n > 0).count());
      for (int i = history; i < history + CODES; i++) {
        shares[i] = (counts[i] + kinds * shorter[i % shorter.length]) / (total + kinds);
      }
    }
    return shares;
  }

  /** Reads a model from the class path, as {@link Class#getResourceAsStream} finds it. */
  public static LetterModel load(Class<?> anchor, String resource) {
    return new LetterModel(ModelFiles.load(anchor, resource, FORMAT).array());
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream model) throws IOException {
    ModelFiles.write(model, FORMAT, costs);
  }

  /** The natural logarithm of the probability of this spelling, in any case. */
  public double logProbability(String word) {
    int cost = 0;
    for (int trigram : trigrams(word)) {
      cost += costs[trigram];
    }
    return -cost / STEPS_PER_NAT;
  }

  /** One for each letter, and one for the end of the word. */
  private static int[] trigrams(String text) {
    String word = Spelling.fold(text).replace(" ", "");
    int[] trigrams = new int[word.length() + 1];
    for (int i = 0; i < trigrams.length; i++) {
      for (int letter = i - ORDER + 1; letter <= i; letter++) {
        trigrams[i] = trigrams[i] * CODES + Spelling.codeAt(word, letter);
      }
    }
    return trigrams;
  }
}
