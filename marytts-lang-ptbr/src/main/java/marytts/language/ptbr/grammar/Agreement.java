package marytts.language.ptbr.grammar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;
import marytts.language.common.tagger.Tagger;
import marytts.language.ptbr.lexicon.Tables;

/** Finds the noun that a number counts, and its gender, by a model of words and their endings. */
public final class Agreement {
  static final String MODEL = "gender.tagger";
  static final String MASCULINE = "masculine";
  static final String FEMININE = "feminine";

  /** An adjective with one form for both genders, such as {@code grandes}. */
  static final String EITHER = "either";

  static final String NO_NOUN = "none";

  private static final int LONGEST_SUFFIX = 6;

  /** Loaded when the first number needs it. */
  private static final class Data {
    static final Tagger TAGGER = Tagger.load(MODEL, new EndingCues());
    static final Map<String, String> LISTED = Tables.groups("genders");
    static final Map<String, String> CLOSED = WordClasses.closedClasses();
  }

  /** The evidence for a word's gender: its endings, in the singular. */
  static final class EndingCues implements CueTemplate {
    @Override
    public String name() {
      return "ptbr-gender-1";
    }

    @Override
    public void describe(List<String> words, int index, Cues cues) {
      String word = singular(words.get(index));
      cues.add("bias", String.valueOf(words.get(index).endsWith("s")));
      cues.add("word", words.get(index));
      cues.add("singular", word);
      for (int length = 1; length <= Math.min(LONGEST_SUFFIX, word.length()); length++) {
        cues.add("suffix", word.substring(word.length() - length));
      }
    }
  }

  private Agreement() {}

  /** The gender of the noun that these lower-case words begin with, if they begin with one. */
  public static Optional<Gender> ofNoun(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String kind = kind(words.get(i).split("-", -1)[0]);
      if (kind.equals(NO_NOUN)) {
        return i == 0 ? Optional.empty() : Optional.of(Gender.MASCULINE);
      } else if (!kind.equals(EITHER)) {
        return Optional.of(kind.equals(FEMININE) ? Gender.FEMININE : Gender.MASCULINE);
      }
    }
    return words.isEmpty() ? Optional.empty() : Optional.of(Gender.MASCULINE);
  }

  private static String kind(String word) {
    String listed = Data.LISTED.getOrDefault(word, Data.LISTED.get(singular(word)));
    if (listed != null) {
      return listed;
    }
    boolean other = word.length() < 2 || Data.CLOSED.containsKey(word);
    return other ? NO_NOUN : Data.TAGGER.tag(List.of(word)).get(0);
  }

  private static String singular(String word) {
    if (word.endsWith("ões")) {
      return word.substring(0, word.length() - 3).concat("ão");
    } else if (word.endsWith("ns")) {
      return word.substring(0, word.length() - 2).concat("m");
    } else if (word.endsWith("res") || word.endsWith("zes")) {
      return word.substring(0, word.length() - 2);
    }
    return word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }
}
