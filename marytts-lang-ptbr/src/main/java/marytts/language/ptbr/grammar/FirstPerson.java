package marytts.language.ptbr.grammar;

import static marytts.language.common.tagger.CueTemplate.wordAt;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.text.Token;

/**
 * Tells when a word such as jogo or acordo is a verb whose "eu" is left out. The tagger learned
 * from news, where that is rare.
 *
 * <p>A noun in the singular needs a determiner, a preposition or a verb before it, unless it is the
 * subject of a headline. So such a word is a verb if it opens a clause that has no other.
 */
record FirstPerson(Homographs homographs, Map<String, String> closedClasses) {
  private static final int CLAUSE_WORDS = 12;
  private static final Set<String> OPENERS =
      Set.of(
          "que",
          "quando",
          "se",
          "porque",
          "mas",
          "pois",
          "enquanto",
          "onde",
          "como",
          "então",
          "aí",
          "nem",
          "embora",
          "conforme",
          "quanto");
  private static final Set<String> ADVERBS =
      Set.of(
          "já também sempre só ainda quase hoje agora depois antes amanhã aqui lá mal logo até bem sim vezes"
              .split(" "));

  /** The last words of phrases of time and place that may open a clause: "aos domingos". */
  private static final Pattern SETTING =
      Pattern.compile(
          "(dia|manhã|tarde|noite|madrugada|semana|ano|hora|segunda|terça|quarta|quinta|sexta|sábado|domingo|feira|feriado|féria|folga|vez|verão|inverno|casa|livre|vaga|vago|isso|geral|mês|quando)s?|.*-feiras?|.{3,}mente");

  private static final Pattern NOT_FINITE =
      Pattern.compile("(?!quer$).*(?:[aeiô]r|ndo|[aií]d[oa]s?|rem)(?:-.*)?");
  private static final Set<String> OBJECT_OPENERS =
      Set.of("article", "determiner", "pronoun", "number", "subject");

  /**
   * Whether the word in -o at this index is such a verb, given the classes that the model
   * predicted.
   */
  boolean isVerb(List<String> words, List<String> predicted, int index) {
    String word = words.get(index);
    String before = wordAt(words, index - 1);
    if (word.equals("pelo")) {
      return false;
    }
    boolean complement = homographs.takes(word, wordAt(words, index + 1));
    if (before.isEmpty()
        || Token.isPunctuation(before)
        || before.equals("e")
        || before.equals("ou")) {
      boolean fits = complement || hasObject(words, index) && !hasVerb(words, predicted, index, 1);
      return fits && (index == 0 || word.equals("gosto") || !isInList(words, predicted, index));
    }
    return followsOpening(words, predicted, index)
        && (complement
            || !isDescribed(words, predicted, index) && !hasVerb(words, predicted, index, 1));
  }

  /**
   * Whether only a conjunction, an adverb or a phrase of time comes before the word in its clause.
   */
  private static boolean followsOpening(List<String> words, List<String> predicted, int index) {
    String before = words.get(index - 1);
    if (OPENERS.contains(before)) {
      // Que jogo!
      return !before.equals("como") && !(before.equals("que") && index == 1);
    }
    return (ADVERBS.contains(before) || SETTING.matcher(before).matches())
        && !hasVerb(words, predicted, index, -1);
  }

  /** Hoje jogo do Brasil. */
  private boolean isDescribed(List<String> words, List<String> predicted, int index) {
    return wordAt(words, index + 1).matches("d[eoa]s?|é|foi")
        || wordAt(predicted, index + 1).equals("adj") && !hasObject(words, index);
  }

  /** "Café e almoço no hotel" has two nouns; "tomo café e almoço no hotel" two verbs. */
  private boolean isInList(List<String> words, List<String> predicted, int index) {
    for (int i = Math.max(0, index - CLAUSE_WORDS); i < index; i++) {
      String word = words.get(i);
      boolean verb =
          predicted.get(i).equals("ver") && !NOT_FINITE.matcher(word).matches()
              || i == 0 && homographs.takes(word, words.get(1));
      if (word.equals("eu") || verb && word.matches(".*(o|ou|ei)")) {
        return false;
      }
    }
    return wordAt(predicted, index - 2).matches("subs|adj")
        && !SETTING.matcher(wordAt(words, index - 2)).matches();
  }

  private boolean hasObject(List<String> words, int index) {
    String next = wordAt(words, index + 1);
    String kind = closedClasses.getOrDefault(next, "");
    boolean label =
        kind.equals("number") && !words.get(index).equals("peso")
            || next.equals("a") && words.get(index).matches("apoio|acesso|retorno|apelo|apego");
    return !label
        && (OBJECT_OPENERS.contains(kind)
            || next.matches(
                "aqui|lá|ali|muito|pouco|bem|mal|cedo|tarde|sempre|demais|bastante|sozinh[oa]"));
  }

  /** Whether a finite verb stands on one side of the word, within its clause. */
  private static boolean hasVerb(List<String> words, List<String> predicted, int index, int side) {
    for (int i = index + side; Math.abs(i - index) <= CLAUSE_WORDS; i += side) {
      String word = wordAt(words, i);
      if (word.isEmpty()
          || Token.isPunctuation(word)
          || OPENERS.contains(word)
          || word.equals("e")) {
        return false;
      } else if (predicted.get(i).equals("ver")
          && (side < 0 || !NOT_FINITE.matcher(word).matches())) {
        return true;
      }
    }
    return false;
  }
}
