package marytts.language.es.internal.normalise;

import java.util.List;
import java.util.Map;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.lexicon.Vocabulary;

/** What Spanish grammar says about words that were typed without their accents. */
record AccentGrammar(Vocabulary vocabulary) implements AccentRestorer.Grammar {
  static final String MODEL = "accents.model";

  /** Frequent verbs and adverbs that are known here only by their bare spelling. */
  private static final Map<String, String> ACCENTED =
      Map.of(
          "estan", "están", "estais", "estáis", "habia", "había", "sera", "será", "aqui", "aquí",
          "alli", "allí", "ahi", "ahí", "tambien", "también", "asi", "así", "despues", "después");

  @Override
  public String kindOf(String word) {
    String group = ClosedClasses.groupOf(ACCENTED.getOrDefault(word, word));
    if (!group.isEmpty()) {
      return group.startsWith("verb") ? "verb" : group;
    }
    String verb = vocabulary.asVerb(word);
    String ending = verb.substring(verb.indexOf('+') + 1);
    if (ending.endsWith("r") || ending.equals("pronoun")) {
      return "infinitive";
    } else if (ending.contains("d")) {
      return ending.endsWith("ndo") ? "gerund" : "participle";
    } else if (ending.length() > 2 || ending.endsWith("n")) {
      return "verb";
    }
    boolean plural = word.endsWith("s");
    boolean noun = vocabulary.words().count(word, "s", "es") > 0;
    return plural ? "plural" : verb.isEmpty() || noun ? "singular" : "verb";
  }

  /** Yo hablo and no te preocupes: the treebanks are news, and would take these for past tenses. */
  @Override
  public boolean staysBare(List<String> sentence, int index) {
    int subject = index - 1;
    while (subject > 0 && sentence.get(subject).matches("no|me|te|os|l[oae]s?")) {
      subject--;
    }
    return subject >= 0
        && sentence.get(subject).equals("yo")
        && vocabulary.asVerb(sentence.get(index)).endsWith("+o");
  }
}
