package marytts.language.common.internal.accents;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the spellings that each bare word stands for, and the endings that foretell an accent. */
final class AccentList {
  /** Frequency lists come from casual text, in which up to this share of accents is left out. */
  private static final double LEFT_OUT_SHARE = 0.06;

  /**
   * An accented spelling with less than this share is a typing error, unless it is a known word.
   */
  private static final double STRAY_SHARE = 0.15;

  /** A bare spelling with this share is a word or a name, though no dictionary has it. */
  private static final double OWN_RIGHT_SHARE = 0.4;

  private static final double SMALLEST_SHARE = 0.004;
  private static final double SMALLEST_BARE_SHARE = 0.01;
  private static final int FEWEST_WORDS_OF_AN_ENDING = 4;
  private static final double SURE_ENDING_SHARE = 0.85;

  /** The count of each pattern, by bare word. */
  private final SortedMap<String, SortedMap<String, Double>> counts = new TreeMap<>();

  private final Predicate<String> isWord;

  AccentList(Predicate<String> isWord) {
    this.isWord = isWord;
  }

  void add(String word, double count) {
    String bare = Accents.strip(word);
    if (bare.matches("[a-z]+")) {
      counts
          .computeIfAbsent(bare, key -> new TreeMap<>())
          .merge(Accents.patternOf(word), count, Double::sum);
    }
  }

  /** The list as a model whose weights are all zero. */
  AccentModel toModel() {
    SortedMap<String, List<AccentModel.Spelling>> words = new TreeMap<>();
    counts.forEach((bare, byPattern) -> words.put(bare, spellings(bare, byPattern)));
    SortedMap<String, List<AccentModel.Spelling>> entries = endings(words);
    AccentModel byEnding = pack(entries);
    words.forEach(
        (bare, spellings) -> {
          boolean plain = spellings.size() == 1 && spellings.get(0).isBare();
          // A plain word is listed only where its ending would mislead.
          if (!plain || !byEnding.guess(bare).isEmpty()) {
            entries.put(bare, spellings);
          }
        });
    return pack(entries);
  }

  private List<AccentModel.Spelling> spellings(String bare, SortedMap<String, Double> byPattern) {
    double total = byPattern.values().stream().mapToDouble(count -> count).sum();
    SortedMap<String, Double> shares = new TreeMap<>();
    byPattern.forEach(
        (pattern, count) -> {
          double least = isWord.test(Accents.apply(pattern, bare)) ? SMALLEST_SHARE : STRAY_SHARE;
          if (!pattern.isEmpty() && count >= least * total) {
            shares.put(pattern, count / total);
          }
        });
    double plain = byPattern.getOrDefault("", 0.0) / total;
    if (shares.isEmpty() || isWord.test(bare) || plain >= OWN_RIGHT_SHARE) {
      shares.put("", Math.max(SMALLEST_BARE_SHARE, plain - LEFT_OUT_SHARE * (1 - plain)));
    }
    double sum = shares.values().stream().mapToDouble(share -> share).sum();
    return shares.entrySet().stream()
        .map(each -> new AccentModel.Spelling(each.getKey(), Math.log(each.getValue() / sum)))
        .sorted(Comparator.comparing(AccentModel.Spelling::logShare).reversed())
        .toList();
  }

  /** The endings in which nearly all words have the same accents. */
  private static SortedMap<String, List<AccentModel.Spelling>> endings(
      Map<String, List<AccentModel.Spelling>> words) {
    Map<String, Map<String, Integer>> tallies = new HashMap<>();
    words.forEach(
        (bare, spellings) -> {
          int longest =
              Math.min(AccentModel.LONGEST_ENDING, bare.length() - AccentModel.SHORTEST_STEM);
          for (int length = AccentModel.SHORTEST_ENDING; length <= longest; length++) {
            tallies
                .computeIfAbsent(AccentModel.endingOf(bare, length), key -> new HashMap<>())
                .merge(spellings.get(0).pattern(), 1, Integer::sum);
          }
        });
    SortedMap<String, List<AccentModel.Spelling>> endings = new TreeMap<>();
    tallies.forEach(
        (ending, tally) -> {
          int total = tally.values().stream().mapToInt(count -> count).sum();
          tally.forEach(
              (pattern, count) -> {
                boolean sure =
                    count >= FEWEST_WORDS_OF_AN_ENDING && count >= SURE_ENDING_SHARE * total;
                if (sure && !pattern.isEmpty() && pattern.length() < ending.length()) {
                  endings.put(ending, List.of(new AccentModel.Spelling(pattern, 0)));
                }
              });
        });
    return endings;
  }

  private static AccentModel pack(SortedMap<String, List<AccentModel.Spelling>> entries) {
    List<String> patterns =
        entries.values().stream()
            .flatMap(List::stream)
            .map(AccentModel.Spelling::pattern)
            .distinct()
            .toList();
    IntStream.Builder keys = IntStream.builder();
    IntStream.Builder rows = IntStream.builder();
    for (String key :
        entries.keySet().stream().sorted(Comparator.comparing(String::hashCode)).toList()) {
      for (AccentModel.Spelling spelling : entries.get(key)) {
        int cost = (int) Math.round(-spelling.logShare() * AccentModel.STEPS_PER_NAT);
        keys.add(key.hashCode());
        rows.add(patterns.indexOf(spelling.pattern()) << AccentModel.COST_BITS | cost);
      }
    }
    return new AccentModel(
        patterns,
        keys.build().toArray(),
        rows.build().toArray(),
        new byte[AccentModel.WEIGHT_COUNT]);
  }
}
