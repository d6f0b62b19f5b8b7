package marytts.language.vi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.vi.internal.grammar.SegmentationCues;
import marytts.language.vi.internal.grammar.WordClassCues;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.KnownWords;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

/** Rebuilds the models for segmentation and word classes. docs/vietnamese.md has the command. */
public final class TrainModels {
  private static final int PASSES = 40;
  private static final double MIN_WEIGHT = 1.5;

  private TrainModels() {}

  /** Takes the folder of Vietnamese text data and the folder to write the models to. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: TrainModels DATA_FOLDER MODEL_FOLDER");
    }
    Path data = Path.of(args[0]);
    WordTagger tagger = train(data, Path.of(args[1]));
    SpokenTreebank dev = SpokenTreebank.read(data.resolve("vtb-dev.conllu.gz"));
    System.out.printf(
        Locale.ROOT,
        "vtb-dev: segmentation F1 %.3f, word classes %.1f%% (%.1f%% without punctuation)%n",
        dev.segmentationF1(tagger),
        100 * dev.classAccuracy(tagger, true),
        100 * dev.classAccuracy(tagger, false));
  }

  private static WordTagger train(Path data, Path models) throws IOException {
    KnownWords known = KnownWords.of(dictionaryWords(data.resolve("pronunciations.tsv")));
    List<TaggedSentence> sentences = new ArrayList<>(NumberExamples.generate());
    sentences.addAll(SpokenTreebank.read(data.resolve("vtb-train.conllu.gz")).sentences());
    SpokenTreebank treebank = new SpokenTreebank(sentences);
    WordTagger tagger =
        new WordTagger(
            TaggerTrainer.train(
                treebank.bySyllable(), new SegmentationCues(known), PASSES, MIN_WEIGHT),
            TaggerTrainer.train(
                treebank.sentences(), new WordClassCues(known), PASSES, MIN_WEIGHT));
    known.write(Files.newOutputStream(models.resolve("lexicon/" + KnownWords.RESOURCE)));
    tagger
        .segmenter()
        .write(Files.newOutputStream(models.resolve("grammar/" + WordTagger.SEGMENTER)));
    tagger
        .classifier()
        .write(Files.newOutputStream(models.resolve("grammar/" + WordTagger.CLASSIFIER)));
    return tagger;
  }

  private static List<String> dictionaryWords(Path pronunciations) throws IOException {
    List<String> words = new ArrayList<>();
    Files.readAllLines(pronunciations).forEach(line -> words.add(line.split("\t")[0]));
    Tables.load("word-kinds").rows().forEach(row -> words.addAll(row.cells()));
    words.addAll(Tables.map("units").values());
    return words.stream().filter(word -> word.contains(" ")).map(Spelling::key).toList();
  }
}
