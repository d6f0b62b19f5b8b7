package marytts.language.es.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.es.internal.lexicon.Vocabulary;

/**
 * Gives each word one of eleven classes. The model's own tags are finer, such as {@code verb.aux},
 * because those say more about their neighbours.
 */
public final class WordClasses {
  /** Every class. Names are nouns, and {@code al} and {@code del} are prepositions. */
  public static final List<String> ALL =
      List.of("noun", "verb", "adj", "adv", "num", "int", "art", "det", "pron", "prep", "conj");

  static final String MODEL = "classes.tagger";

  private static final Set<String> CONTENT = Set.of("noun", "verb", "adj", "adv", "num", "int");

  private final Tagger model;

  /** Uses the model that ships with the module. */
  public WordClasses(Vocabulary vocabulary) {
    this(Tagger.load(MODEL, new ClassCues(vocabulary)));
  }

  WordClasses(Tagger model) {
    this.model = model;
  }

  /** Whether the class is that of content words. */
  public static boolean isContent(String wordClass) {
    return CONTENT.contains(wordClass);
  }

  /** Tags the spoken words and the punctuation marks of a sentence. */
  public List<TaggedWord> tag(List<String> sentence) {
    List<String> words = new ArrayList<>(sentence);
    words.replaceAll(word -> word.toLowerCase(Locale.ROOT));
    List<String> tags = model.tag(words);
    List<TaggedWord> tagged = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      String guess = isVerbLikePreposition(words, i) ? "verb" : coarse(tags.get(i));
      tagged.add(new TaggedWord(sentence.get(i), wordClass(words.get(i), guess)));
    }
    return tagged;
  }

  /** The treebanks hardly have "el tren para en Lugo" or "yo como", which are stressed. */
  private static boolean isVerbLikePreposition(List<String> words, int index) {
    String after = CueTemplate.wordAt(words, index + 1);
    return switch (words.get(index)) {
      case "para", "entre" -> after.equals("en") || after.equals("de");
      case "como" -> index == 1 && words.get(0).equals("yo");
      default -> false;
    };
  }

  private static String wordClass(String word, String guess) {
    if (Token.isPunctuation(word)) {
      return TaggedWord.PUNCTUATION;
    }
    return ClosedClasses.correct(word, guess.equals(TaggedWord.PUNCTUATION) ? "noun" : guess);
  }

  /** The part of a tag before its dot. */
  static String coarse(String tag) {
    int dot = tag.indexOf('.');
    return dot < 0 ? tag : tag.substring(0, dot);
  }
}
