package marytts.language.ptbr.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.text.TaggedWord;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * Gives each word one of eleven classes.
 *
 * <p>The model uses finer tags, such as {@code ver.inf}, which predict their neighbours better. The
 * class is the part before the dot.
 */
public final class WordClasses {
  /** The classes; {@code part} is a preposition joined to an article. */
  public static final List<String> ALL =
      List.of("subs", "ver", "adj", "adv", "art", "pro", "prep", "part", "num", "conj", "int");

  private static final Set<String> CONTENT = Set.of("subs", "ver", "adj", "adv", "num");

  static final String MODEL = "classes.tagger";

  private final Tagger model;
  private final Corrections corrections;

  /** A tagger with the model that ships with the module. */
  public WordClasses(Vocabulary vocabulary, Homographs homographs) {
    Map<String, String> closedClasses = closedClasses();
    this.model = Tagger.load(MODEL, new ClassCues(vocabulary, closedClasses));
    this.corrections = new Corrections(vocabulary, homographs, closedClasses);
  }

  WordClasses(Tagger model, Corrections corrections) {
    this.model = model;
    this.corrections = corrections;
  }

  static Map<String, String> closedClasses() {
    return Tables.groups("closed-classes");
  }

  /** Whether the class is that of content words. Numerals are, as they are stressed like nouns. */
  public static boolean isContent(String wordClass) {
    return CONTENT.contains(wordClass);
  }

  /** Tags a sentence's spoken words and punctuation marks. */
  public List<TaggedWord> tag(List<String> sentence) {
    List<String> words = new ArrayList<>(sentence.size());
    for (String word : sentence) {
      words.add(word.toLowerCase(Locale.ROOT));
    }
    List<String> classes = new ArrayList<>(words.size());
    for (String tag : model.tag(words)) {
      classes.add(tag.contains(".") ? tag.substring(0, tag.indexOf('.')) : tag);
    }
    List<TaggedWord> tagged = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      tagged.add(new TaggedWord(sentence.get(i), corrections.wordClass(words, classes, i)));
    }
    return tagged;
  }
}
