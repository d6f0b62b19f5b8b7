package marytts.language.vi.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.words.WordSet;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.normalise.Numbers;

/** Groups spoken syllables into words, and gives each word its class. */
public record WordTagger(Tagger segmenter, Tagger classifier) {
  public static final String SEGMENTER = "segmentation.tagger";
  public static final String CLASSIFIER = "classes.tagger";

  /** Words of several syllables, which both models consult. */
  public static final String DICTIONARY = "words.bin";

  /** The universal classes of the treebank, without punctuation and symbols. */
  public static final List<String> CLASSES =
      List.of(
          "adj", "adp", "adv", "aux", "cconj", "det", "intj", "noun", "num", "part", "pron",
          "propn", "sconj", "verb", "x");

  /** Long names and rows of digits are cut here, so that a phrase can end inside them. */
  private static final int MAX_WORD_SYLLABLES = 8;

  public static WordTagger load() {
    WordSet known = WordSet.load(WordTagger.class, DICTIONARY);
    return new WordTagger(
        Tagger.load(SEGMENTER, new SegmentationCues(known)),
        Tagger.load(CLASSIFIER, new WordClassCues(known)));
  }

  /** Joins the syllables of each word with spaces. Marks stay alone; a scale ends a number. */
  public List<String> segment(List<String> syllables) {
    List<String> tags = segmenter.tag(keys(syllables));
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= syllables.size(); end++) {
      if (end == syllables.size()
          || tags.get(end).equals(SegmentationCues.BEGINS)
          || end - start == MAX_WORD_SYLLABLES
          || end - start > 1
              && Numbers.SCALES.contains(syllables.get(end - 1))
              && WordKinds.listed(syllables.get(end)).contains("number")
          || Token.isPunctuation(syllables.get(end))
          || Token.isPunctuation(syllables.get(end - 1))) {
        words.add(String.join(" ", syllables.subList(start, end)));
        start = end;
      }
    }
    return words;
  }

  /** Gives each word its class. Marks, and only they, are punctuation. */
  public List<TaggedWord> classify(List<String> words) {
    List<String> classes = classifier.tag(keys(words));
    List<TaggedWord> tagged = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      String wordClass = classes.get(i).equals(TaggedWord.PUNCTUATION) ? "x" : classes.get(i);
      boolean mark = Token.isPunctuation(words.get(i));
      tagged.add(new TaggedWord(words.get(i), mark ? TaggedWord.PUNCTUATION : wordClass));
    }
    return tagged;
  }

  static List<String> keys(List<String> words) {
    return words.stream().map(Spelling::key).toList();
  }
}
