package marytts.language.ptbr.grammar;

import java.util.Map;
import marytts.language.common.internal.classes.InflectionCues;
import marytts.language.common.tagger.Cues;
import marytts.language.ptbr.lexicon.Vocabulary;

/** The evidence for a word's class: its spelling, its known relatives and its neighbours. */
final class ClassCues extends InflectionCues {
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
    super(closedClasses);
    this.vocabulary = vocabulary;
    this.closedClasses = closedClasses;
  }

  @Override
  public String name() {
    return "ptbr-classes-1";
  }

  @Override
  protected void describeSpelling(String word, Cues cues) {
    super.describeSpelling(word, cues);
    int hyphen = word.lastIndexOf('-');
    if (hyphen > 0) {
      cues.add("hyphen", closedClasses.getOrDefault(word.substring(hyphen + 1), ""));
      cues.add("clitic", String.valueOf(word.substring(hyphen + 1).matches("l[oa]s?|se")));
      cues.add("last part", word.substring(hyphen));
    }
  }

  @Override
  protected String asVerb(String word) {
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

  @Override
  protected String asNominal(String word) {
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
}
