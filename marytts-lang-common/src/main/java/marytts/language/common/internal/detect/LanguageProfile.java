package marytts.language.common.internal.detect;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How likely a text is in one language, by naive Bayes over its words and their letter trigrams.
 * Accents count, since they tell close languages apart. Immutable.
 *
 * <p>The file has one byte for each hash value of a feature: minus its log probability, in steps.
 */
public final class LanguageProfile {
  private static final int HASH_BITS = 16;
  private static final int SIZE = 1 << HASH_BITS;
  private static final double STEPS_PER_NAT = 4;

  /** The share of features that training did not see. */
  private static final double UNSEEN_SHARE = 0.002;

  /** The share of words that people type without their accents. */
  private static final double UNACCENTED_SHARE = 0.05;

  /** Flattens the counts of subtitles, where a few words of dialogue would outweigh the rest. */
  private static final double COUNT_POWER = 0.75;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|[¿¡]");

  private final byte[] costs;

  private LanguageProfile(byte[] costs) {
    this.costs = costs;
  }

  /** Where a language's module keeps its profile. The number is that of the format. */
  public static String resource(String languageCode) {
    return "marytts/language/" + languageCode + "/profile-1.bin";
  }

  /** The profile of a language such as {@code pt}, if one is installed. */
  public static Optional<LanguageProfile> installed(String languageCode) {
    String name = resource(languageCode);
    try (InputStream file = LanguageProfile.class.getClassLoader().getResourceAsStream(name)) {
      byte[] costs = file == null ? null : file.readAllBytes();
      if (costs != null && costs.length != SIZE) {
        throw new IOException("it does not have " + SIZE + " bytes");
      }
      return Optional.ofNullable(costs).map(LanguageProfile::new);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  /** A profile of words in lower case and NFC, with how often each occurs. */
  public static LanguageProfile train(Map<String, Long> wordCounts) {
    double[] weights = new double[SIZE];
    wordCounts.forEach(
        (word, count) -> {
          double weight = StrictMath.pow(count, COUNT_POWER);
          for (int feature : features(word)) {
            weights[feature] += (1 - UNACCENTED_SHARE) * weight;
          }
          for (int feature : features(withoutAccents(word))) {
            weights[feature] += UNACCENTED_SHARE * weight;
          }
        });
    double total = Arrays.stream(weights).sum();
    byte[] costs = new byte[SIZE];
    for (int i = 0; i < SIZE; i++) {
      double share = (1 - UNSEEN_SHARE) * weights[i] / total + UNSEEN_SHARE / SIZE;
      costs[i] = (byte) Math.round(-STEPS_PER_NAT * StrictMath.log(share));
    }
    return new LanguageProfile(costs);
  }

  /** The text as it is typed on a keyboard that has only a to z. */
  public static String withoutAccents(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replace('đ', 'd');
  }

  /** Writes the file. */
  public void write(OutputStream file) throws IOException {
    file.write(costs);
  }

  /** The natural logarithm of the probability of the text's features; 0 if it has no letters. */
  public double logProbability(String text) {
    long cost = 0;
    Matcher word =
        WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    while (word.find()) {
      for (int feature : features(word.group())) {
        cost += costs[feature];
      }
    }
    return -cost / STEPS_PER_NAT;
  }

  /** One for each letter with its neighbours, and one for the whole word. */
  private static int[] features(String word) {
    String padded = " " + word + " ";
    int[] features = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      features[i] = hash(padded.substring(i, i + 3));
    }
    features[word.length()] = hash("=" + word);
    return features;
  }

  private static int hash(String feature) {
    int hash = 0;
    for (int i = 0; i < feature.length(); i++) {
      hash = Integer.rotateLeft(hash ^ feature.charAt(i), 5) * 0x9E3779B1;
    }
    return hash >>> Integer.SIZE - HASH_BITS;
  }
}
