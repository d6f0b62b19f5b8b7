package marytts.trainers.vi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import marytts.language.vi.internal.diacritics.Restorer;
import marytts.language.vi.internal.diacritics.SyllableModel;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.SyllableParser;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/**
 * Trains the model that restores diacritics.
 *
 * <p>The weights of its cues are fitted on sentences that the counts have not seen: each fifth of
 * the text in turn is held out, and logistic regression learns to pick each of its syllables among
 * those that are typed alike, given the right neighbours.
 */
public final class DiacriticTrainer implements Trainer {
  private static final int FOLDS = 5;
  private static final int PASSES = 6;
  private static final double FIRST_STEP = 0.004;
  private static final int CUES = SyllableModel.Cue.values().length;

  /** For the service loader. */
  public DiacriticTrainer() {}

  @Override
  public String name() {
    return "vi-diacritics";
  }

  @Override
  public void train(Folders folders) throws IOException {
    DiacriticText text = DiacriticText.read(folders);
    WordTagger words = WordTagger.load();
    Map<List<String>, int[]> tagged = new HashMap<>();
    Function<List<String>, int[]> tagger =
        line -> tagged.computeIfAbsent(line, any -> SyllableClasses.tag(line, words));

    double[] weights = new double[CUES];
    List<double[][]> examples = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      List<List<String>> seen = new ArrayList<>();
      List<List<String>> heldOut = new ArrayList<>();
      for (int i = 0; i < text.sentences().size(); i++) {
        // Runs of sentences stay together, as neighbours share their subject.
        (i / 100 % FOLDS == fold ? heldOut : seen).add(text.sentences().get(i));
      }
      SyllableModel model = new SyllableCounts(text.with(seen), tagger).model(weights);
      Restorer restorer = new Restorer(model);
      heldOut.forEach(line -> addExamples(line, model, restorer, examples));
    }
    fit(weights, examples);

    SyllableModel model = new SyllableCounts(text, tagger).model(weights);
    Path folder =
        folders.resources("marytts-lang-vi").resolve("marytts/language/vi/internal/diacritics");
    model.write(
        Files.newOutputStream(Files.createDirectories(folder).resolve(SyllableModel.RESOURCE)));
    System.out.printf(
        Locale.ROOT,
        "vtb-dev: %.1f%% of the syllables get their own diacritics back%n",
        100 * accuracy(new Restorer(model), folders.data("vi").resolve("vtb-dev.conllu.gz")));
  }

  /** The share of a treebank's syllables that are restored to just what was written. */
  static double accuracy(Restorer restorer, Path treebank) throws IOException {
    int right = 0;
    int total = 0;
    for (List<String> line : DiacriticText.split(DiacriticText.treebankSentences(treebank))) {
      List<String> keys = line.stream().map(DiacriticText::key).toList();
      List<Restorer.Slot> slots = new ArrayList<>();
      for (int i = 0; i < keys.size(); i++) {
        slots.add(
            new Restorer.Slot(Spelling.bare(keys.get(i)), true, DiacriticText.isName(line, i)));
      }
      List<String> found = restorer.restore(slots).words();
      for (int i = 0; i < keys.size(); i++) {
        if (SyllableParser.isSyllable(keys.get(i))) {
          total++;
          right += found.get(i).equals(keys.get(i)) ? 1 : 0;
        }
      }
    }
    return (double) right / total;
  }

  /** For each syllable, the cues of every candidate in its place, with the right one first. */
  private static void addExamples(
      List<String> line, SyllableModel model, Restorer restorer, List<double[][]> examples) {
    List<String> padded = new ArrayList<>(List.of(".", "."));
    line.forEach(word -> padded.add(DiacriticText.key(word)));
    padded.addAll(List.of(".", "."));
    int[] ids = padded.stream().mapToInt(restorer::id).toArray();
    for (int i = 2; i < ids.length - 2; i++) {
      List<Integer> options = new ArrayList<>(restorer.candidates(Spelling.bare(padded.get(i))));
      if (options.size() > 1 && options.remove(Integer.valueOf(ids[i]))) {
        options.add(0, ids[i]);
        double[][] example = new double[options.size()][];
        for (int k = 0; k < example.length; k++) {
          int id = options.get(k);
          example[k] = model.cues(ids[i - 2], ids[i - 1], id, DiacriticText.isName(line, i - 2));
          addTo(example[k], model.cues(ids[i - 1], id, ids[i + 1], false), 1);
          addTo(example[k], model.cues(id, ids[i + 1], ids[i + 2], false), 1);
        }
        examples.add(example);
      }
    }
  }

  /** Stochastic gradient ascent on the log likelihood of the right candidates. */
  private static void fit(double[] weights, List<double[][]> examples) {
    Random random = new Random(1);
    for (int pass = 0; pass < PASSES; pass++) {
      double step = FIRST_STEP / (1 << pass);
      Collections.shuffle(examples, random);
      for (double[][] example : examples) {
        double[] odds = new double[example.length];
        for (int k = 0; k < odds.length; k++) {
          double lead = 0;
          for (int cue = 0; cue < CUES; cue++) {
            lead += weights[cue] * (example[k][cue] - example[0][cue]);
          }
          odds[k] = Math.exp(lead);
        }
        double total = Arrays.stream(odds).sum();
        for (int k = 0; k < odds.length; k++) {
          addTo(weights, example[k], step * ((k == 0 ? 1 : 0) - odds[k] / total));
        }
      }
    }
  }

  private static void addTo(double[] sum, double[] values, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
