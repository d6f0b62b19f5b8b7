package marytts.trainers.vi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import marytts.language.common.text.TaggedWord;
import marytts.language.vi.internal.diacritics.ByteTable;
import marytts.language.vi.internal.diacritics.SyllableModel;
import marytts.language.vi.internal.grammar.WordTagger;

/** Counts in which word classes each syllable stands, and how those classes follow each other. */
final class SyllableClasses {
  private static final List<String> COMPOUNDING = List.of("noun", "verb", "adj", "propn");

  /** The classes of words of one syllable, then the start and the end of longer words. */
  private static final List<String> ALL =
      Stream.of(
              WordTagger.CLASSES.stream(),
              Stream.of(TaggedWord.PUNCTUATION),
              Stream.concat(COMPOUNDING.stream(), Stream.of("other"))
                  .flatMap(name -> Stream.of(name + " start", name + " end")))
          .flatMap(names -> names)
          .toList();

  /** How many sightings the overall shares of the classes count for in each syllable's. */
  private static final double PRIOR_COUNT = 1;

  private final double[][] byId;
  private final double[][] transitions = new double[ALL.size()][ALL.size()];
  private final double[] ofRareSyllables = new double[ALL.size()];

  SyllableClasses(int vocabularySize) {
    byId = new double[vocabularySize][ALL.size()];
  }

  /** The class of each item of a line, by the word taggers. */
  static int[] tag(List<String> line, WordTagger tagger) {
    List<String> spoken = line.stream().map(word -> word.equals("0") ? "mười" : word).toList();
    List<Integer> classes = new ArrayList<>();
    for (TaggedWord word : tagger.classify(tagger.segment(spoken))) {
      int length = word.text().split(" ").length;
      String kind = COMPOUNDING.contains(word.wordClass()) ? word.wordClass() : "other";
      for (int i = 0; i < length; i++) {
        boolean alone = length == 1 || word.wordClass().equals("num");
        classes.add(
            ALL.indexOf(alone ? word.wordClass() : kind + (i + 1 < length ? " start" : " end")));
      }
    }
    return classes.stream().mapToInt(index -> index).toArray();
  }

  /** Counts a line. Only running text tells how classes follow each other. */
  void add(int[] ids, int[] classes, double weight, boolean running) {
    for (int i = 0; i < ids.length; i++) {
      byId[ids[i]][classes[i]] += weight;
      if (running) {
        transitions[i == 0 ? ALL.indexOf(TaggedWord.PUNCTUATION) : classes[i - 1]][classes[i]]++;
      } else {
        ofRareSyllables[classes[i]] += weight;
      }
    }
  }

  /** The share of each class in a syllable, in 255ths. */
  byte[] shares(int id) {
    double total = Arrays.stream(byId[id]).sum() + PRIOR_COUNT;
    double priorTotal = Arrays.stream(ofRareSyllables).sum();
    byte[] shares = new byte[ALL.size()];
    for (int i = 0; i < shares.length; i++) {
      double count = byId[id][i] + PRIOR_COUNT * ofRareSyllables[i] / priorTotal;
      shares[i] = (byte) Math.round(255 * count / total);
    }
    return shares;
  }

  /** For each two classes, how much more often they follow each other than by chance. */
  ByteTable table() {
    double total = Stream.of(transitions).flatMapToDouble(Arrays::stream).sum();
    TreeMap<Integer, byte[]> rows = new TreeMap<>();
    for (int from = 0; from < ALL.size(); from++) {
      byte[] row = new byte[ALL.size()];
      for (int to = 0; to < row.length; to++) {
        int column = to;
        double share = Stream.of(transitions).mapToDouble(each -> each[column]).sum() / total;
        double ratio =
            (transitions[from][to] + 1) / (Arrays.stream(transitions[from]).sum() * share + 1);
        row[to] = (byte) Math.max(1, Math.min(255, Math.round(SyllableModel.CHANCE * ratio)));
      }
      rows.put(from, row);
    }
    return ByteTable.of(rows);
  }
}
