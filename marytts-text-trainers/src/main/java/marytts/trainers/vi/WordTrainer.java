package marytts.trainers.vi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.language.common.internal.words.WordSet;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.vi.internal.grammar.SegmentationCues;
import marytts.language.vi.internal.grammar.WordClassCues;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/** Trains and scores the models for segmentation and word classes. */
public final class WordTrainer implements Trainer {
  private static final int PASSES = 40;
  private static final double MIN_WEIGHT = 1.5;

  /** For the service loader. */
  public WordTrainer() {}

  @Override
  public String name() {
    return "vi";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Path data = folders.data("vi");
    Path models = folders.resources("marytts-lang-vi").resolve("marytts/language/vi/internal");
    WordTagger tagger = train(data, models.resolve("grammar"));
    SpokenTreebank dev = SpokenTreebank.read(data.resolve("vtb-dev.conllu.gz"));
    System.out.printf(
        Locale.ROOT,
        "vtb-dev: segmentation F1 %.3f, word classes %.1f%% (%.1f%% without punctuation)%n",
        dev.segmentationF1(tagger),
        100 * dev.classAccuracy(tagger, true),
        100 * dev.classAccuracy(tagger, false));
  }

  private static WordTagger train(Path data, Path models) throws IOException {
    WordSet known = WordSet.of(dictionaryWords(data.resolve("pronunciations.tsv")));
    List<TaggedSentence> sentences = new ArrayList<>(NumberExamples.generate());
    sentences.addAll(SpokenTreebank.read(data.resolve("vtb-train.conllu.gz")).sentences());
    SpokenTreebank treebank = new SpokenTreebank(sentences);
    WordTagger tagger =
        new WordTagger(
            TaggerTrainer.train(
                treebank.bySyllable(), new SegmentationCues(known), PASSES, MIN_WEIGHT),
            TaggerTrainer.train(
                treebank.sentences(), new WordClassCues(known), PASSES, MIN_WEIGHT));
    known.write(Files.newOutputStream(models.resolve(WordTagger.DICTIONARY)));
    tagger.segmenter().write(Files.newOutputStream(models.resolve(WordTagger.SEGMENTER)));
    tagger.classifier().write(Files.newOutputStream(models.resolve(WordTagger.CLASSIFIER)));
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
