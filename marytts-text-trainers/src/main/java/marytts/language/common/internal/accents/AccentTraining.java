package marytts.language.common.internal.accents;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.Token;

/** Trains the model of an {@link AccentRestorer} on any language's word counts and sentences. */
public final class AccentTraining {
  private static final int PASSES = 4;
  private static final double LEARNING_RATE = 0.05;

  /** Damps the first steps of each weight, so that a cue seen once counts for little. */
  private static final double INITIAL_SQUARES = 0.1;

  /** A word that only a dictionary has counts as this share of one use in the sentences. */
  private static final double DICTIONARY_COUNT = 0.05;

  private record Example(List<AccentModel.Spelling> spellings, int[][] slots, int right) {}

  private final AccentRestorer.Grammar grammar;
  private final AccentModel model;

  /**
   * Trains a model.
   *
   * @param sentences well-spelled text, a sentence each
   * @param frequencies counts of lower-case words, which may come from careless text; a word of a
   *     dictionary may be given with the count 0
   * @param isWord whether a lower-case spelling, with or without accents, is surely right; it
   *     should know verb forms too
   */
  public AccentTraining(
      List<String> sentences,
      Map<String, Long> frequencies,
      Predicate<String> isWord,
      AccentRestorer.Grammar grammar) {
    this.grammar = grammar;
    List<List<String>> corpus = sentences.stream().map(AccentTraining::wordsOf).toList();
    AccentList list = new AccentList(isWord);
    corpus.forEach(words -> words.forEach(word -> list.add(word.toLowerCase(Locale.ROOT), 1)));
    // Both sources weigh the same.
    double scale =
        corpus.stream().mapToDouble(List::size).sum()
            / Math.max(1, frequencies.values().stream().mapToDouble(count -> count).sum());
    new TreeMap<>(frequencies)
        .forEach((word, count) -> list.add(word, count == 0 ? DICTIONARY_COUNT : count * scale));
    model = list.toModel();
    fit(examples(corpus));
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream out) throws IOException {
    model.write(out);
  }

  /** A restorer that uses the model. */
  public AccentRestorer restorer() {
    return new AccentRestorer(model, grammar);
  }

  /**
   * A line that tells how many words of unseen sentences are right after their accents were taken
   * off and restored, and how many are changed in the sentences as they stand.
   *
   * @param misses receives each word that went wrong, with its neighbours
   */
  public String measure(List<String> sentences, List<String> misses) {
    AccentRestorer restorer = restorer();
    int total = 0;
    int wrong = 0;
    int changed = 0;
    for (String sentence : sentences) {
      List<String> words = wordsOf(sentence);
      total += (int) words.stream().filter(word -> Character.isLetter(word.charAt(0))).count();
      wrong +=
          differences(
              "wrong",
              words,
              restorer.restoreWords(words.stream().map(Accents::strip).toList()),
              misses);
      changed += differences("changed", words, restorer.restoreWords(words), misses);
    }
    return String.format(
        Locale.ROOT,
        "accents: %.2f%% of %d words right; %d changed in text that has its accents",
        100.0 - 100.0 * wrong / total,
        total,
        changed);
  }

  private static int differences(
      String kind, List<String> wanted, List<String> found, List<String> misses) {
    int before = misses.size();
    for (int i = 0; i < wanted.size(); i++) {
      if (!wanted.get(i).equals(found.get(i))) {
        List<String> around = wanted.subList(Math.max(0, i - 3), Math.min(wanted.size(), i + 3));
        misses.add(kind + "\t" + found.get(i) + "\t" + String.join(" ", around));
      }
    }
    return misses.size() - before;
  }

  private static List<String> wordsOf(String text) {
    List<Token> tokens = new ArrayList<>();
    new SentenceSplitter(text, word -> false).forEachRemaining(tokens::addAll);
    return AccentRestorer.piecesOf(tokens);
  }

  private List<Example> examples(List<List<String>> corpus) {
    List<Example> examples = new ArrayList<>();
    Map<String, String> kinds = new HashMap<>();
    for (List<String> words : corpus) {
      AccentCues cues = new AccentCues(words, word -> kinds.computeIfAbsent(word, grammar::kindOf));
      for (int i = 0; i < words.size(); i++) {
        List<AccentModel.Spelling> spellings = model.spellings(cues.bare().get(i));
        String pattern = Accents.patternOf(words.get(i).toLowerCase(Locale.ROOT));
        int right = spellings.stream().map(AccentModel.Spelling::pattern).toList().indexOf(pattern);
        if (spellings.size() > 1 && right >= 0) {
          examples.add(new Example(spellings, cues.weightsOf(i, spellings), right));
        }
      }
    }
    return examples;
  }

  /** Raises the log likelihood of the right spellings by AdaGrad. */
  private void fit(List<Example> examples) {
    double[] weights = new double[AccentModel.WEIGHT_COUNT];
    double[] squares = new double[weights.length];
    Arrays.fill(squares, INITIAL_SQUARES);
    Random random = new Random(1);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(examples, random);
      examples.forEach(example -> step(example, weights, squares));
    }
    for (int i = 0; i < weights.length; i++) {
      long steps = Math.round(weights[i] * AccentModel.STEPS_PER_NAT);
      model.weights()[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
    }
  }

  private static void step(Example example, double[] weights, double[] squares) {
    double[] scores = new double[example.slots().length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = example.spellings().get(i).logShare();
      for (int slot : example.slots()[i]) {
        scores[i] += weights[slot];
      }
    }
    double[] logShares = AccentRestorer.normalised(scores);
    for (int i = 0; i < scores.length; i++) {
      double gradient = (i == example.right() ? 1 : 0) - Math.exp(logShares[i]);
      for (int slot : example.slots()[i]) {
        squares[slot] += gradient * gradient;
        weights[slot] += LEARNING_RATE * gradient / Math.sqrt(squares[slot]);
      }
    }
  }
}
