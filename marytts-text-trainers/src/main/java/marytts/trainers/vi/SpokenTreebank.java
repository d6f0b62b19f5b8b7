package marytts.trainers.vi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.FrontEnd;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Treebank;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.vi.Vietnamese;
import marytts.language.vi.internal.grammar.SegmentationCues;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.Spelling;

/** A treebank as the taggers meet text: in lower case, with numbers and acronyms spelled out. */
record SpokenTreebank(List<TaggedSentence> sentences) {
  private static final FrontEnd FRONT_END = new FrontEnd(new Vietnamese());

  static SpokenTreebank read(Path file) throws IOException {
    List<TaggedSentence> sentences = new ArrayList<>();
    for (List<Treebank.Entry> entries : Treebank.read(file)) {
      List<String> words = new ArrayList<>();
      List<String> classes = new ArrayList<>();
      for (Treebank.Entry entry : entries) {
        String spoken = spoken(entry.form());
        words.add(spoken);
        classes.add(
            Token.isPunctuation(spoken)
                ? TaggedWord.PUNCTUATION
                : wordClass(entry.parts().get(0).universalClass()));
      }
      sentences.add(new TaggedSentence(words, classes));
    }
    return new SpokenTreebank(sentences);
  }

  private static String spoken(String form) {
    String text = form.matches("[A-Z]BKT") ? "(" : form; // How the treebank writes brackets.
    List<String> items = new ArrayList<>();
    FRONT_END.sentencesAsWritten(text).forEach(tokens -> items.addAll(FRONT_END.words(tokens)));
    List<String> words = items.stream().filter(item -> !Token.isPunctuation(item)).toList();
    return Spelling.key(
        words.isEmpty() ? (items.isEmpty() ? "," : items.get(0)) : String.join(" ", words));
  }

  /** A symbol such as % is a noun once it is spoken. */
  private static String wordClass(String universalClass) {
    return switch (universalClass) {
      case "SYM" -> "noun";
      case "PUNCT" -> "x";
      default -> universalClass.toLowerCase(Locale.ROOT);
    };
  }

  /** The sentences as syllables, each tagged with whether it begins a word. */
  List<TaggedSentence> bySyllable() {
    List<TaggedSentence> result = new ArrayList<>();
    for (TaggedSentence sentence : sentences) {
      List<String> tags = new ArrayList<>();
      for (String word : sentence.words()) {
        for (int i = 0; i < word.split(" ").length; i++) {
          tags.add(i == 0 ? SegmentationCues.BEGINS : SegmentationCues.GOES_ON);
        }
      }
      result.add(new TaggedSentence(syllables(sentence), tags));
    }
    return result;
  }

  /** The F1 of words whose both ends are right, without punctuation. */
  double segmentationF1(WordTagger tagger) {
    int right = 0;
    int total = 0;
    for (TaggedSentence sentence : sentences) {
      Set<List<Integer>> expected = spans(sentence.words());
      Set<List<Integer>> found = spans(tagger.segment(syllables(sentence)));
      total += expected.size() + found.size();
      found.retainAll(expected);
      right += found.size();
    }
    return 2.0 * right / total;
  }

  /** The share of right classes, given the words. Treebank scores usually count punctuation. */
  double classAccuracy(WordTagger tagger, boolean withPunctuation) {
    int right = 0;
    int total = 0;
    for (TaggedSentence sentence : sentences) {
      List<TaggedWord> found = tagger.classify(sentence.words());
      for (int i = 0; i < found.size(); i++) {
        if (withPunctuation || !found.get(i).isPunctuation()) {
          total++;
          right += found.get(i).wordClass().equals(sentence.tags().get(i)) ? 1 : 0;
        }
      }
    }
    return (double) right / total;
  }

  private static List<String> syllables(TaggedSentence sentence) {
    return List.of(String.join(" ", sentence.words()).split(" "));
  }

  private static Set<List<Integer>> spans(List<String> words) {
    Set<List<Integer>> spans = new HashSet<>();
    int start = 0;
    for (String word : words) {
      int end = start + word.split(" ").length;
      if (!Token.isPunctuation(word)) {
        spans.add(List.of(start, end));
      }
      start = end;
    }
    return spans;
  }
}
