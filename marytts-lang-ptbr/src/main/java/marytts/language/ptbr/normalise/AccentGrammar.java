package marytts.language.ptbr.normalise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.common.internal.accents.Accents;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;

/** What Portuguese grammar says about words that were typed without their accents. */
final class AccentGrammar implements AccentRestorer.Grammar {
  static final String MODEL = "accents.model";

  private static final String[] FINITE_ENDINGS =
      "ariam eriam iriam aram eram iram avam assem essem issem amos emos imos asse esse isse ava iam ou eu iu ei am em"
          .split(" ");
  private static final String[] OTHER_ENDINGS =
      "ando endo indo ados adas idos idas ado ada ido ida ar er ir".split(" ");
  private static final Set<String> BEFORE_VERB =
      Set.of(
          "eu", "ele", "ela", "voce", "me", "te", "se", "lhe", "nao", "nunca", "quem", "ninguem",
          "alguem");

  /** Pairs in which a common word is easily taken for a commoner one. A figure is written as 0. */
  private static final Set<String> STAYING =
      Set.of(
          ("0 ha,0 metro,0 avos,trinta avos,doze avos,um metro,meio metro,por metro,cada metro,uma faca,a faca,da faca,com faca,de faca,na faca,sua faca,um marco,o marco,do marco,novo marco,zona franca,entrada franca,de la")
              .split(","));

  private static final int SHORTEST_VERB = 5;

  private final Vocabulary vocabulary;
  private final Map<String, String> closedClasses = Tables.groups("closed-classes");

  AccentGrammar(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    Map.copyOf(closedClasses)
        .forEach((word, kind) -> closedClasses.putIfAbsent(Accents.strip(word), kind));
  }

  @Override
  public String kindOf(String word) {
    String closed = closedClasses.getOrDefault(word, "");
    if (closed.equals("auxiliary")
        || closed.equals("have")
        || closed.equals("modal")
        || !verbEnding(word, FINITE_ENDINGS).isEmpty()) {
      return "verb";
    } else if (!closed.isEmpty()) {
      return word.equals("e") ? word : closed;
    } else if (word.length() < 4) {
      return word;
    }
    String ending = verbEnding(word, OTHER_ENDINGS);
    if (!ending.isEmpty()) {
      return ending.endsWith("r") ? "infinitive" : ending.endsWith("ndo") ? "gerund" : "participle";
    }
    return word.endsWith("s")
        ? "plural"
        : isPresent(word) && !vocabulary.contains(word.concat("s")) ? "verb" : "singular";
  }

  /** Eu pratico, ele critica. The text that the model learned from has few such verbs. */
  @Override
  public boolean staysBare(List<String> sentence, int index) {
    String word = sentence.get(index);
    String before = index == 0 ? "" : sentence.get(index - 1);
    String after = index + 1 == sentence.size() ? "" : sentence.get(index + 1);
    if (STAYING.contains(before + " " + word) || before.equals("-") && word.equals("la")) {
      return true;
    }
    boolean command =
        index == 0 && closedClasses.getOrDefault(after, "").matches("article|determiner|pronoun");
    return word.length() >= SHORTEST_VERB
        && (BEFORE_VERB.contains(before) || command)
        && isPresent(word);
  }

  /** Chame a polícia; but in "ele a critica" the a is a pronoun. */
  @Override
  public boolean needsAccent(List<String> sentence, int index) {
    String word = sentence.get(index);
    if (index == 0 || word.length() < SHORTEST_VERB || !isPresent(word) || isNounToo(word)) {
      return false;
    }
    String before = sentence.get(index - 1);
    boolean pronoun =
        before.equals("nos")
            || before.matches("[oa]s?")
                && index > 1
                && (BEFORE_VERB.contains(sentence.get(index - 2))
                    || sentence.get(index - 2).equals("que"));
    boolean agrees = !before.matches("o|a") || word.endsWith(before) || word.endsWith("e");
    return !pronoun
        && agrees
        && (closedClasses.getOrDefault(before, "").matches("article|contraction|preposition")
            || before.matches("meu|minha|seu|sua|noss[oa]|boa|bom"));
  }

  /** Marco and março differ in more than their stress. */
  private boolean isNounToo(String word) {
    return word.equals("secretaria")
        || word.matches(".*c[ao]") && vocabulary.contains(word.replaceFirst("c(?=.$)", "ç"));
  }

  /** Whether the word can be a present form in the singular of a verb in -ar. */
  boolean isPresent(String word) {
    return "aeo".indexOf(word.charAt(word.length() - 1)) >= 0
        && vocabulary.conjugations(word.substring(0, word.length() - 1)).contains("A");
  }

  private String verbEnding(String word, String[] endings) {
    for (String ending : endings) {
      int stem = word.length() - ending.length();
      if (stem > 1
          && word.endsWith(ending)
          && !vocabulary.conjugations(word.substring(0, stem)).isEmpty()) {
        return ending;
      }
    }
    return "";
  }
}
