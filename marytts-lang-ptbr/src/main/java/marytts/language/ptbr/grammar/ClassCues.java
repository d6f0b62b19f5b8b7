package marytts.language.ptbr.grammar;

import java.util.List;
import java.util.Map;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;
import marytts.language.ptbr.lexicon.Vocabulary;

/** The evidence for a word's class: its spelling, its known relatives and its neighbours. */
final class ClassCues implements CueTemplate {
  private static final int LONGEST_SUFFIX = 5;

  /** Verb endings, each before those that end it. */
  private static final String[] VERB_ENDINGS =
      ("aríamos ávamos aremos eremos iremos ariam eriam iriam assem essem issem aram eram iram "
              + "avam arem erem irem arão erão irão amos emos imos ando endo indo ados adas idos "
              + "idas aria eria iria asse esse isse arei erei irei ado ada ido ida ava ará erá irá "
              + "iam ar er ir ou eu iu ei ia am em as es a e o i")
          .split(" ");

  private final Vocabulary vocabulary;
  private final Map<String, String> closedClasses;

  ClassCues(Vocabulary vocabulary, Map<String, String> closedClasses) {
    this.vocabulary = vocabulary;
    this.closedClasses = closedClasses;
  }

  @Override
  public String name() {
    return "ptbr-classes-1";
  }

  @Override
  public void describe(List<String> words, int index, Cues cues) {
    String word = words.get(index);
    String before = CueTemplate.wordAt(words, index - 1);
    String after = CueTemplate.wordAt(words, index + 1);
    String kindBefore = kind(before);
    String kindAfter = kind(after);
    String kind = kind(word);
    String verb = asVerb(word.split("-", -1)[0]);
    String nominal = asNominal(word);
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
    cues.add("kind, verb after", kind, asVerb(after));
    cues.add("kind, nominal after", kind, asNominal(after));
    cues.add("word, ending after", word, suffix(after, 1));
  }

  private void describeSpelling(String word, Cues cues) {
    cues.add("bias");
    cues.add("word", word);
    cues.add("stem", word.substring(0, word.length() - inflection(word).length()));
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, word.length() - 1); length++) {
      cues.add("suffix", suffix(word, length));
    }
    cues.add("prefix", word.substring(0, Math.min(3, word.length())));
    int hyphen = word.lastIndexOf('-');
    if (hyphen > 0) {
      cues.add("hyphen", closedClasses.getOrDefault(word.substring(hyphen + 1), ""));
      cues.add("clitic", String.valueOf(word.substring(hyphen + 1).matches("l[oa]s?|se")));
      cues.add("last part", word.substring(hyphen));
    }
  }

  /** The closed class of a word, or else its last two letters. */
  private String kind(String word) {
    String closed = closedClasses.get(word);
    return closed == null ? suffix(word, 2) : closed;
  }

  /** The ending that makes the word a form of a known verb, with the verb's conjugation. */
  private String asVerb(String word) {
    for (String ending : VERB_ENDINGS) {
      if (word.length() > ending.length() + 1 && word.endsWith(ending)) {
        String found = vocabulary.conjugations(word.substring(0, word.length() - ending.length()));
        if (!found.isEmpty()) {
          return found.concat("+").concat(ending);
        }
      }
    }
    return "";
  }

  /** Which of the forms that nouns and adjectives have are known for this word. */
  private String asNominal(String word) {
    String ending = inflection(word);
    String stem = word.substring(0, word.length() - ending.length());
    String singular = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    return new StringBuilder(ending)
        .append(vocabulary.contains(word))
        .append(Math.min(1, vocabulary.count(singular, "s", "es")))
        .append(vocabulary.count(stem, "o", "os"))
        .append(vocabulary.count(stem, "a", "as"))
        .append(Math.min(1, vocabulary.count(stem, "amente", "emente", "mente", "idade")))
        .toString();
  }

  private static String inflection(String word) {
    int start = word.length() - (word.endsWith("s") ? 2 : 1);
    return start > 1 && "aeo".indexOf(word.charAt(start)) >= 0 ? word.substring(start) : "";
  }

  private static String suffix(String word, int length) {
    return word.substring(Math.max(0, word.length() - length));
  }
}
