package marytts.trainers.vi;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import marytts.language.vi.internal.diacritics.ByteTable;
import marytts.language.vi.internal.diacritics.SyllableModel;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.normalise.Abbreviations;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/**
 * Counts syllables, pairs and triples, and smooths them into a {@link SyllableModel} by
 * interpolated absolute discounting, with the continuation counts of Kneser and Ney for single
 * syllables.
 */
final class SyllableCounts {
  private static final double PAIR_DISCOUNT = 0.8;
  private static final double TRIPLE_DISCOUNT = 0.9;

  /** The share of the subtitles in the probability of a syllable by itself. */
  private static final double SUBTITLE_SHARE = 0.3;

  /** A syllable that only the subtitles have must be this frequent there; most others are typos. */
  private static final int MIN_SUBTITLE_COUNT = 20;

  /**
   * A dictionary lists rare words too, so its syllables say less about classes than those of text.
   */
  private static final double DICTIONARY_WEIGHT = 0.3;

  private static final int UNLISTED_COUNT = 5;

  private final DiacriticText text;
  private final Map<String, Integer> ids = new LinkedHashMap<>();
  private final TreeMap<Integer, Integer> pairCounts = new TreeMap<>();
  private final Map<Integer, Integer> sources = new HashMap<>();
  private final Map<Integer, Map<Integer, Integer>> thirdsByPair = new HashMap<>();
  private final int[] counts;
  private final int[] nameCounts;
  private final SyllableClasses classes;

  /** Counts the text, whose lines the function gives their {@link SyllableClasses#tag classes}. */
  SyllableCounts(DiacriticText text, Function<List<String>, int[]> tagger) {
    this.text = text;
    SyllableModel.MARKERS.forEach(marker -> ids.put(marker, ids.size()));
    vocabulary().forEach(syllable -> ids.put(syllable, ids.size()));
    if (ids.size() > 1 << SyllableModel.ID_BITS) {
      throw new IllegalStateException(ids.size() + " syllables are more than the model can number");
    }
    counts = new int[ids.size()];
    nameCounts = new int[ids.size()];
    classes = new SyllableClasses(ids.size());
    text.sentences()
        .forEach(line -> add(line, tagger.apply(line), SyllableModel.Source.RUNNING_TEXT));
    text.phrases()
        .forEach(line -> add(line, tagger.apply(line), SyllableModel.Source.COMMON_PHRASES));
    text.dictionary()
        .forEach(line -> add(line, tagger.apply(line), SyllableModel.Source.DICTIONARY));
  }

  private Set<String> vocabulary() {
    Set<String> syllables = new TreeSet<>();
    Stream.of(text.sentences(), text.dictionary())
        .flatMap(lines -> lines.stream().flatMap(List::stream))
        .map(DiacriticText::key)
        .filter(SyllableParser::isNative)
        .forEach(syllables::add);
    // The phrases also name the loanwords that look like bare syllables: top, chat.
    text.phrases().stream()
        .flatMap(List::stream)
        .map(DiacriticText::key)
        .filter(word -> SyllableParser.isSyllable(word) && !Abbreviations.isListed(word))
        .forEach(syllables::add);
    text.subtitleCounts()
        .forEach(
            (word, count) -> {
              boolean accented = !Spelling.bare(word).equals(word);
              if (count >= MIN_SUBTITLE_COUNT && accented && SyllableParser.isNative(word)) {
                syllables.add(word);
              }
            });
    return syllables;
  }

  private void add(List<String> line, int[] tags, SyllableModel.Source source) {
    int other = ids.get("?");
    int[] own =
        line.stream().mapToInt(w -> ids.getOrDefault(DiacriticText.key(w), other)).toArray();
    boolean running = source == SyllableModel.Source.RUNNING_TEXT;
    classes.add(
        own, tags, source == SyllableModel.Source.DICTIONARY ? DICTIONARY_WEIGHT : 1, running);
    for (int i = 0; i < own.length; i++) {
      boolean listedName = !running && i == 0 && Character.isUpperCase(line.get(0).charAt(0));
      counts[own[i]]++;
      nameCounts[own[i]] += listedName || DiacriticText.isName(line, i) ? 1 : 0;
    }
    List<Integer> chain = new ArrayList<>(Arrays.stream(own).boxed().toList());
    if (running) {
      chain.add(0, ids.get("."));
      if (!line.get(line.size() - 1).equals(".")) {
        chain.add(ids.get("."));
      }
    }
    for (int i = 1; i < chain.size(); i++) {
      int pair = SyllableModel.key(chain.get(i - 1), chain.get(i));
      pairCounts.merge(pair, 1, Integer::sum);
      sources.merge(pair, source.bit(), (a, b) -> a | b);
      if (i + 1 < chain.size()) {
        thirdsByPair
            .computeIfAbsent(pair, any -> new HashMap<>())
            .merge(chain.get(i + 1), 1, Integer::sum);
      }
    }
  }

  /** The smoothed model, with these weights for its cues. */
  SyllableModel model(double[] weights) {
    int size = ids.size();
    double[] total = new double[size];
    double[] followers = new double[size];
    double[] leaders = new double[size];
    pairCounts.forEach(
        (pair, count) -> {
          total[first(pair)] += count;
          followers[first(pair)]++;
          leaders[second(pair)]++;
        });
    double[] subtitles = ids.keySet().stream().mapToDouble(this::subtitleCount).toArray();
    double subtitleTotal = Arrays.stream(subtitles).sum();
    double[] unigram = new double[size];
    double[] backOff = new double[size];
    TreeMap<Integer, byte[]> singles = new TreeMap<>();
    ids.forEach(
        (syllable, id) -> {
          double inText = (leaders[id] + 0.5) / (pairCounts.size() + 0.5 * size);
          double inSubtitles = subtitles[id] / subtitleTotal;
          unigram[id] = (1 - SUBTITLE_SHARE) * inText + SUBTITLE_SHARE * inSubtitles;
          backOff[id] = total[id] == 0 ? 1 : PAIR_DISCOUNT * followers[id] / total[id];
          double asName = (nameCounts[id] + 0.1) / (counts[id] + 2);
          byte[] shares = classes.shares(id);
          byte[] costs = {cost(unigram[id]), cost(backOff[id]), cost(inSubtitles), cost(asName)};
          singles.put(
              id, ByteBuffer.allocate(costs.length + shares.length).put(costs).put(shares).array());
        });
    Map<Integer, Double> bigram = new HashMap<>();
    pairCounts.forEach(
        (pair, count) ->
            bigram.put(
                pair,
                (count - PAIR_DISCOUNT) / total[first(pair)]
                    + backOff[first(pair)] * unigram[second(pair)]));
    TreeMap<Integer, byte[]> pairs = new TreeMap<>();
    TreeMap<Integer, byte[]> triples = new TreeMap<>();
    pairCounts.keySet().forEach(pair -> addRows(pair, bigram, pairs, triples));
    return new SyllableModel(
        List.copyOf(ids.keySet()),
        ByteTable.of(singles),
        ByteTable.of(pairs),
        ByteTable.of(triples),
        classes.table(),
        weights);
  }

  /** The list has no marks and no numbers, which count as a common syllable does. */
  private double subtitleCount(String syllable) {
    String listed = SyllableModel.MARKERS.contains(syllable) ? "là" : syllable;
    return text.subtitleCounts().getOrDefault(listed, 0) + UNLISTED_COUNT;
  }

  /** Adds the next pair in the order of the keys, and the triples that begin with it. */
  private void addRows(
      int pair,
      Map<Integer, Double> bigram,
      TreeMap<Integer, byte[]> pairs,
      TreeMap<Integer, byte[]> triples) {
    Map<Integer, Integer> thirds = thirdsByPair.getOrDefault(pair, Map.of());
    double total = thirds.values().stream().mapToInt(count -> count).sum();
    double backOff = thirds.isEmpty() ? 1 : TRIPLE_DISCOUNT * thirds.size() / total;
    int row = pairs.size();
    thirds.forEach(
        (third, count) -> {
          double lower = bigram.get(SyllableModel.key(second(pair), third));
          double probability = (count - TRIPLE_DISCOUNT) / total + backOff * lower;
          triples.put(SyllableModel.key(row, third), new byte[] {cost(probability)});
        });
    pairs.put(
        pair, new byte[] {cost(bigram.get(pair)), cost(backOff), sources.get(pair).byteValue()});
  }

  private static int first(int pair) {
    return pair >> SyllableModel.ID_BITS;
  }

  private static int second(int pair) {
    return pair & (1 << SyllableModel.ID_BITS) - 1;
  }

  private static byte cost(double probability) {
    return (byte) Math.min(255, Math.round(-Math.log(probability) * SyllableModel.STEPS_PER_NAT));
  }
}
