package marytts.language.ptbr.prosody;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.language.common.utterance.Word;

/** Tells the name or the courtesy after a question from the last item of a list. */
final class Vocatives {
  private static final int MOST_WORDS = 4;

  private static final Set<String> COURTESIES =
      Set.of("por favor", "por gentileza", "por acaso", "por obséquio", "afinal", "então");

  /** Questions that are whole without a verb. */
  private static final Set<String> GREETINGS =
      Set.of("tudo bem", "tudo bom", "tudo certo", "e aí", "e você", "e agora", "né", "sério");

  /** These ask for agreement and take the rise themselves, though some look like nouns. */
  private static final Set<String> TAGS =
      wordsOf(
          """
          né hein hem tá ok oquei certo correto beleza combinado verdade sim não talvez aceita
          compreende concorda dá entende entendeu está foi lembra ouviu percebe percebeu pode posso
          promete quer sabe sabia sacou será tem topa vai vamos viu é
          """);

  private static final Set<String> OPENERS = wordsOf("ó ô meu minha meus minhas seu sua");

  private static final Set<String> FORMS_OF_ADDRESS =
      wordsOf(
          """
          amiga amigas amigo amigos amor avó avô cara chefe colega comadre compadre crianças dona
          doutor doutora filha filho filhos galera garota garoto gente irmã irmão mamãe mano menina
          meninas menino meninos moça moço mãe padre pai papai pessoal prima primo professor
          professora querida querido rapaz senhor senhora senhoras senhores senhorita tia tio vovó
          vovô vó vô
          """);

  /** Spoken words have no capitals, so common names are listed. */
  private static final Set<String> GIVEN_NAMES =
      wordsOf(
          """
          adriana alice aline amanda ana andré antônia antônio arthur beatriz bernardo bruna bruno
          camila carla carlos carolina clara cláudia daniel daniela davi diego eduardo felipe
          fernanda fernando francisca francisco fábio gabriel gabriela guilherme gustavo helena
          henrique isabel isabela joana joaquim jorge josé joão juliana júlia larissa laura leila
          leonardo letícia lucas luciana luiz luiza luís luísa lúcia manuel marcelo marcos maria
          mariana marina marta mateus matheus miguel márcia mário patrícia paula paulo pedro rafael
          raimundo renata ricardo rita roberto rodrigo sandra sofia sérgio teresa thiago tiago
          vinícius vitor zé
          """);

  private static final Set<String> NOMINAL_CLASSES = Set.of("subs", "adj");
  private static final Set<String> SUBORDINATORS = wordsOf("se caso quando embora enquanto");

  private Vocatives() {}

  /** Whether the last of several clauses stands after the question and outside its tune. */
  static boolean followsQuestion(List<List<Word>> clauses) {
    List<Word> last = clauses.get(clauses.size() - 1);
    List<List<Word>> before = clauses.subList(0, clauses.size() - 1);
    if (TAGS.contains(textOf(last)) || before.stream().noneMatch(Vocatives::isWhole)) {
      return false;
    } else if (COURTESIES.contains(textOf(last))) {
      return true;
    }
    return isVocative(before, last);
  }

  private static boolean isVocative(List<List<Word>> before, List<Word> last) {
    List<Word> previous = before.get(before.size() - 1);
    if (last.size() == 1 && last.get(0).wordClass().equals("ver") && !isKnownName(last.get(0))) {
      return isWhole(previous)
          && !couldOpenList(previous, last)
          && previous.stream().noneMatch(word -> rhymes(word, last.get(0)));
    }
    List<Word> name = last.subList(OPENERS.contains(last.get(0).text()) ? 1 : 0, last.size());
    if (name.isEmpty() || last.size() > MOST_WORDS || !name.stream().allMatch(Vocatives::isName)) {
      return false;
    }
    if (isKnownName(name.get(0))) {
      // "Você viu Ana, Pedro, Maria?" is a list all the same.
      return before.size() == 1 || !previous.stream().allMatch(Vocatives::isName);
    }
    return isWhole(previous)
        && name.get(0).wordClass().equals("subs")
        && !couldOpenList(previous, last);
  }

  /**
   * The tagger takes many a name for a verb. A true one ends as the verb before it does: "Você
   * fuma, bebe?" is a list, and "Você vem, Osvaldo?" is not.
   */
  private static boolean rhymes(Word earlier, Word verb) {
    return earlier.wordClass().equals("ver") && ending(earlier) == ending(verb);
  }

  private static char ending(Word verb) {
    char last = verb.text().charAt(verb.text().length() - 1);
    return last == 'e' ? 'a' : last;
  }

  /** "Se chover" and "amanhã" only lead up to a question. */
  private static boolean isWhole(List<Word> clause) {
    if (GREETINGS.contains(textOf(clause))) {
      return true;
    }
    boolean verb = clause.stream().anyMatch(word -> word.wordClass().equals("ver"));
    return (verb || Questions.asksWithWord(clause))
        && (!SUBORDINATORS.contains(clause.get(0).text()) || Questions.asksWithWord(clause));
  }

  /** Items of a list are alike: "quer café, chá" may be one, and "viu o carro, Tonho" is not. */
  private static boolean couldOpenList(List<Word> clause, List<Word> next) {
    int start = clause.size();
    while (start > 0 && NOMINAL_CLASSES.contains(clause.get(start - 1).wordClass())) {
      start--;
    }
    if (start == clause.size() || start == 0) {
      return start == 0;
    }
    Word opener = clause.get(start - 1);
    return OPENERS.contains(next.get(0).text())
        ? OPENERS.contains(opener.text())
        : !opener.wordClass().equals("art") && !OPENERS.contains(opener.text());
  }

  private static boolean isName(Word word) {
    return NOMINAL_CLASSES.contains(word.wordClass()) || isKnownName(word);
  }

  private static boolean isKnownName(Word word) {
    return FORMS_OF_ADDRESS.contains(word.text()) || GIVEN_NAMES.contains(word.text());
  }

  private static String textOf(List<Word> words) {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  private static Set<String> wordsOf(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
