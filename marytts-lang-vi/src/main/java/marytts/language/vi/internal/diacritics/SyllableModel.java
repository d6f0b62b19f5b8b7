package marytts.language.vi.internal.diacritics;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Scores a syllable after two others, as the weighted sum of {@link Cue cues}: a trigram model, and
 * what is known of words, word classes and names where the trigrams have seen too little.
 *
 * <p>Probabilities are stored as costs: their negative logarithms, in steps of 1/12.
 *
 * @param syllables the vocabulary, after the {@link #MARKERS}; a syllable's index is its id
 * @param singles by id: the columns of {@link Single}, then the share of each word class in 255ths
 * @param pairs by {@link #key} of two ids: the columns of {@link Pair}
 * @param triples by {@link #key} of the row of a pair and an id: the cost of the third syllable
 * @param classes by word class: for each next class, 16 times how much likelier it is than by
 *     chance
 * @param weights one for each cue
 */
public record SyllableModel(
    List<String> syllables,
    ByteTable singles,
    ByteTable pairs,
    ByteTable triples,
    ByteTable classes,
    double[] weights) {
  /** The model's file, next to this class. */
  public static final String RESOURCE = "syllables.model";

  /** What stands for the edge of a clause, a comma, a number and any other word. */
  public static final List<String> MARKERS = List.of(".", ",", "0", "?");

  /** The cost of a probability of 1/e. */
  public static final double STEPS_PER_NAT = 12;

  /** The stored value for two classes that follow each other just as often as by chance. */
  public static final double CHANCE = 16;

  /** The ids must fit in this many bits. */
  public static final int ID_BITS = 13;

  private static final String FORMAT = "marytts-vi-syllables 1";

  /** The costs that are kept of a syllable. */
  public enum Single {
    UNIGRAM,
    BACK_OFF,
    IN_SUBTITLES,
    AS_NAME
  }

  /** What is kept of two syllables in a row: two costs, and the bits of {@link Source}. */
  public enum Pair {
    BIGRAM,
    BACK_OFF,
    SOURCES
  }

  /** Where a pair was found. */
  public enum Source {
    DICTIONARY,
    COMMON_PHRASES,
    RUNNING_TEXT;

    /** This source among the others. */
    public int bit() {
      return 1 << ordinal();
    }
  }

  /** The evidence for a syllable. The first five and the last are logarithms, the rest 0 or 1. */
  public enum Cue {
    BIGRAM,
    TRIGRAM_GAIN,
    UNIGRAM,
    SUBTITLES,
    CLASSES,
    DICTIONARY_WORD,
    COMMON_PHRASE,
    SEEN_PAIR,
    OVERLAPPING_WORDS,
    SEEN_REVERSED,
    SEEN_ACROSS_ONE,
    NAME
  }

  /** The key of a pair of ids, or of a pair's row and an id. */
  public static int key(int first, int second) {
    return first << ID_BITS | second;
  }

  static SyllableModel load() {
    try (InputStream file = SyllableModel.class.getResourceAsStream(RESOURCE)) {
      byte[] bytes = file == null ? new byte[Short.BYTES] : file.readAllBytes();
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      if (!in.readUTF().equals(FORMAT)) {
        throw new IllegalStateException(RESOURCE + " is missing or not in the format " + FORMAT);
      }
      double[] weights = new double[Cue.values().length];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = in.readFloat();
      }
      return new SyllableModel(
          List.of(in.readUTF().split(" ")),
          ByteTable.read(in),
          ByteTable.read(in),
          ByteTable.read(in),
          ByteTable.read(in),
          weights);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream stream) throws IOException {
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream))) {
      out.writeUTF(FORMAT);
      for (double weight : weights) {
        out.writeFloat((float) weight);
      }
      out.writeUTF(String.join(" ", syllables));
      for (ByteTable table : List.of(singles, pairs, triples, classes)) {
        table.write(out);
      }
    }
  }

  /** The score of syllable {@code c} after {@code a} and {@code b}; higher is likelier. */
  double score(int a, int b, int c, boolean name) {
    double[] cues = cues(a, b, c, name);
    double sum = 0;
    for (int i = 0; i < cues.length; i++) {
      sum += weights[i] * cues[i];
    }
    return sum;
  }

  /** The value of each {@link Cue}, in their order. */
  public double[] cues(int a, int b, int c, boolean name) {
    int context = pairs.find(key(a, b));
    int pair = pairs.find(key(b, c));
    double unigram = log(singles, c, Single.UNIGRAM);
    double bigram =
        pair >= 0 ? log(pairs, pair, Pair.BIGRAM) : log(singles, b, Single.BACK_OFF) + unigram;
    double gain = 0;
    if (context >= 0) {
      int triple = triples.find(key(context, c));
      gain =
          triple >= 0
              ? -triples.get(triple, 0) / STEPS_PER_NAT - bigram
              : log(pairs, context, Pair.BACK_OFF);
    }
    return new double[] {
      bigram,
      gain,
      unigram,
      log(singles, c, Single.IN_SUBTITLES),
      classFit(b, c),
      isIn(pair, Source.DICTIONARY),
      isIn(pair, Source.COMMON_PHRASES),
      isIn(pair, Source.RUNNING_TEXT),
      isIn(context, Source.DICTIONARY) * isIn(pair, Source.DICTIONARY),
      b != c && pairs.find(key(c, b)) >= 0 ? 1 : 0,
      pairs.find(key(a, c)) >= 0 ? 1 : 0,
      name ? log(singles, c, Single.AS_NAME) : 0
    };
  }

  /** Whether this source has the two syllables in a row. */
  boolean isPairOf(Source source, int first, int second) {
    return isIn(pairs.find(key(first, second)), source) > 0;
  }

  private int isIn(int pair, Source source) {
    return pair >= 0 && (pairs.get(pair, Pair.SOURCES.ordinal()) & source.bit()) != 0 ? 1 : 0;
  }

  /** How well the word classes that two syllables tend to have follow each other. */
  private double classFit(int first, int second) {
    int offset = Single.values().length;
    double fit = 0;
    for (int from = 0; from < classes.width(); from++) {
      int share = singles.get(first, offset + from);
      for (int to = 0; share > 0 && to < classes.width(); to++) {
        fit += share * classes.get(from, to) * singles.get(second, offset + to);
      }
    }
    return Math.log(Math.max(fit, 1) / (255 * 255 * CHANCE));
  }

  private static double log(ByteTable table, int row, Enum<?> column) {
    return -table.get(row, column.ordinal()) / STEPS_PER_NAT;
  }
}
