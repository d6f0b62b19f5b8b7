package marytts.trainers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Treebank;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;

/**
 * Turns a treebank into examples for a tagger of word classes, and scores a tagger on them.
 *
 * @param tagOf the language's tag for the parts of one written word; any dot ends its class
 * @param numeral the word that stands for figures, which the tagger meets only spelled out
 */
public record ClassExamples(Function<List<Treebank.Part>, String> tagOf, String numeral) {
  /** The sentence as the tagger meets it: in lower case, with plain quotes and no figures. */
  public TaggedSentence tagged(List<Treebank.Entry> entries) {
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (Treebank.Entry entry : entries) {
      String word = entry.form().toLowerCase(Locale.ROOT).replaceAll("[«»“”]", "\"");
      if (Token.isPunctuation(word)) {
        words.add(word);
        tags.add(TaggedWord.PUNCTUATION);
      } else if (!Set.of("PUNCT", "SYM").contains(entry.parts().get(0).universalClass())) {
        words.add(word.matches("\\d[\\d.,]*") ? numeral : word);
        tags.add(tagOf.apply(entry.parts()));
      }
    }
    return new TaggedSentence(words, tags);
  }

  /** The percentage of words, punctuation aside, that get the treebank's class. */
  public double accuracy(
      Function<List<String>, List<TaggedWord>> tagger, List<List<Treebank.Entry>> treebank) {
    int right = 0;
    int words = 0;
    for (List<Treebank.Entry> entries : treebank) {
      TaggedSentence sentence = tagged(entries);
      List<TaggedWord> found = tagger.apply(sentence.words());
      for (int i = 0; i < found.size(); i++) {
        String wanted = sentence.tags().get(i).split("\\.")[0];
        if (!wanted.equals(TaggedWord.PUNCTUATION)) {
          words++;
          right += wanted.equals(found.get(i).wordClass()) ? 1 : 0;
        }
      }
    }
    return 100.0 * right / words;
  }
}
