package marytts.language.common.internal.classes;

import java.util.List;
import java.util.Map;
import marytts.language.common.internal.words.Memo;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;

/**
 * The evidence for a word's class where words inflect by their endings: its spelling, its known
 * relatives and its neighbours. A change here needs a new name for every template that extends it.
 */
public abstract class InflectionCues implements CueTemplate {
  private static final int LONGEST_SUFFIX = 5;

  private final Map<String, String> closedClasses;
  private final Memo<String> verbs = new Memo<>(this::asVerb);
  private final Memo<String> nominals = new Memo<>(this::asNominal);

  /** Takes the group of each word of the closed classes, such as articles and pronouns. */
  @SuppressWarnings("this-escape") // The memos call nothing before they are asked.
  protected InflectionCues(Map<String, String> closedClasses) {
    this.closedClasses = closedClasses;
  }

  /** For a form of a known verb its conjugation, a plus and its ending; for other words "". */
  protected abstract String asVerb(String word);

  /** Any text that tells which of the forms of nouns and adjectives are known for this word. */
  protected abstract String asNominal(String word);

  @Override
  public void describe(List<String> words, int index, Cues cues) {
    String word = words.get(index);
    String before = CueTemplate.wordAt(words, index - 1);
    String after = CueTemplate.wordAt(words, index + 1);
    String kindBefore = kind(before);
    String kindAfter = kind(after);
    String kind = kind(word);
    String verb = verbs.of(word.split("-", -1)[0]);
    String nominal = nominals.of(word);
    describeSpelling(word, cues);
    cues.add("kind", kind);
    cues.add("verb", verb);
    cues.add("conjugation", verb.isEmpty() ? "" : verb.substring(0, verb.indexOf('+')));
    cues.add("long verb ending", String.valueOf(verb.length() - verb.indexOf('+') > 3));
    cues.add("nominal", nominal);
    cues.add("verb, nominal", verb, nominal);
    cues.add("before", before);
    cues.add("after", after);
    cues.add("second before", CueTemplate.wordAt(words, index - 2));
    cues.add("second after", CueTemplate.wordAt(words, index + 2));
    cues.add("before, word", before, word);
    cues.add("word, after", word, after);
    cues.add("kind before, word", kindBefore, word);
    cues.add("word, kind after", word, kindAfter);
    cues.add("kind before, kind", kindBefore, kind);
    cues.add("kind, kind after", kind, kindAfter);
    cues.add("kinds around", kindBefore, kindAfter);
    cues.add("kinds before", kind(CueTemplate.wordAt(words, index - 2)), kindBefore);
    cues.add("kinds after", kindAfter, kind(CueTemplate.wordAt(words, index + 2)));
    cues.add("kind before, verb", kindBefore, verb);
    cues.add("kind before, nominal", kindBefore, nominal);
    cues.add("verb, kind after", verb, kindAfter);
    cues.add("nominal, kind after", nominal, kindAfter);
    cues.add("suffix before", suffix(before, 3));
    cues.add("suffix after", suffix(after, 3));
    cues.add("kind, verb after", kind, verbs.of(after));
    cues.add("kind, nominal after", kind, nominals.of(after));
    cues.add("word, ending after", word, suffix(after, 1));
  }

  /** Adds what the word shows by itself. */
  protected void describeSpelling(String word, Cues cues) {
    cues.add("bias");
    cues.add("word", word);
    cues.add("stem", word.substring(0, word.length() - inflection(word).length()));
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, word.length() - 1); length++) {
      cues.add("suffix", suffix(word, length));
    }
    cues.add("prefix", word.substring(0, Math.min(3, word.length())));
  }

  /** The closed class of a word, or else its last two letters. */
  private String kind(String word) {
    String closed = closedClasses.get(word);
    return closed == null ? suffix(word, 2) : closed;
  }

  /** The ending of gender and number: a, e or o, and any s. */
  protected static String inflection(String word) {
    int start = word.length() - (word.endsWith("s") ? 2 : 1);
    return start > 1 && "aeo".indexOf(word.charAt(start)) >= 0 ? word.substring(start) : "";
  }

  private static String suffix(String word, int length) {
    return word.substring(Math.max(0, word.length() - length));
  }
}
