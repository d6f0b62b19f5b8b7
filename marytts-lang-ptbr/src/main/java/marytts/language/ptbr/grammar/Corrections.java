package marytts.language.ptbr.grammar;

import static marytts.language.common.tagger.CueTemplate.wordAt;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * Overrules the tagger where the neighbours leave no doubt. It learned from news, which has few
 * interjections, commands or verbs in the first person.
 */
record Corrections(
    Vocabulary vocabulary, Homographs homographs, Map<String, String> closedClasses) {
  private static final Set<String> BEFORE_VERB =
      Set.of("eu", "tu", "me", "te", "lhe", "não", "nunca", "jamais");
  private static final Set<String> LIGHT_ADVERBS =
      Set.of("já", "também", "sempre", "só", "ainda", "quase", "hoje", "agora");
  private static final Set<String> OBJECTS = Set.of("o", "a", "os", "as", "nos");
  private static final Set<String> BEFORE_NOUN = Set.of("article", "contraction", "determiner");
  private static final Set<String> BEFORE_OBJECT = Set.of("article", "determiner", "pronoun");
  private static final String TAKES_INFINITIVE =
      "(?:come[cç]|ajud|aprend|ensin|volt|continu|obrig|dispost|cheg).*";

  /** The class of the word at this index, given the classes that the model predicted. */
  String wordClass(List<String> words, List<String> predicted, int index) {
    String word = words.get(index);
    String closed = closedClasses.getOrDefault(word, "");
    String guess = predicted.get(index).replace(TaggedWord.PUNCTUATION, "subs");
    if (Token.isPunctuation(word)) {
      return TaggedWord.PUNCTUATION;
    } else if (!closed.isEmpty()) {
      return closed.equals("interjection") ? "int" : closed.equals("number") ? "num" : guess;
    } else if (homographs.contains(word)) {
      return words.size() == 1 ? "subs" : homograph(words, predicted, index);
    }
    return guess.equals("subs") && startsClause(words, index) && takesObject(words, index)
        ? "ver"
        : guess;
  }

  private String homograph(List<String> words, List<String> predicted, int index) {
    String before = wordAt(words, index - 1);
    String guess = predicted.get(index).replace(TaggedWord.PUNCTUATION, "subs");
    boolean passable = LIGHT_ADVERBS.contains(before) || OBJECTS.contains(before);
    if (BEFORE_VERB.contains(before) || passable && wordAt(words, index - 2).equals("eu")) {
      return "ver";
    } else if (before.equals("a") && words.get(index).endsWith("r")) {
      return wordAt(words, index - 2).matches(TAKES_INFINITIVE) ? "ver" : "subs";
    } else if (BEFORE_NOUN.contains(kind(before)) || before.equals("que") && index == 1) {
      return guess.equals("ver") ? "subs" : guess;
    }
    return lacksSubject(words, predicted, index) ? "ver" : guess;
  }

  /** Jogo futebol. Controle o peso. */
  private boolean lacksSubject(List<String> words, List<String> predicted, int index) {
    return words.get(index).endsWith("o")
        ? new FirstPerson(homographs, closedClasses).isVerb(words, predicted, index)
        : startsClause(words, index) && takesObject(words, index);
  }

  private static boolean startsClause(List<String> words, int index) {
    String before = wordAt(words, index - 1);
    return before.isEmpty()
        || Token.isPunctuation(before)
        || before.equals("mas")
        || LIGHT_ADVERBS.contains(before);
  }

  /** Feche a porta. */
  private boolean takesObject(List<String> words, int index) {
    String word = words.get(index);
    return BEFORE_OBJECT.contains(kind(wordAt(words, index + 1)))
        && word.matches(".{2,}[aeo]")
        && vocabulary.conjugations(word.substring(0, word.length() - 1)).matches(".*[AEI].*");
  }

  private String kind(String word) {
    return closedClasses.getOrDefault(word, "");
  }
}
