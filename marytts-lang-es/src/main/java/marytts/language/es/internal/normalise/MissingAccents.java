package marytts.language.es.internal.normalise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.common.text.Token;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Puts back the accents that a writer left out: by the shared model, and on question words. */
final class MissingAccents {
  private static final Map<String, String> QUESTION_WORDS = new HashMap<>();

  static {
    for (String word :
        "qué quién quiénes cuál cuáles cuánto cuánta cuántos cuántas cómo dónde adónde cuándo"
            .split(" ")) {
      QUESTION_WORDS.put(Letters.withoutAccents(word), word);
    }
    QUESTION_WORDS.put("porque", "porqué");
  }

  private static final Set<String> LEAD_INS =
      Set.of("y", "pero", "a", "de", "en", "con", "por", "para", "desde", "hasta", "entonces");

  private final AccentRestorer restorer;

  MissingAccents(Vocabulary vocabulary) {
    restorer = AccentRestorer.load(AccentGrammar.MODEL, new AccentGrammar(vocabulary));
  }

  /** The same tokens, with their accents. */
  List<Token> restore(List<Token> sentence) {
    List<Token> tokens = new ArrayList<>(restorer.restore(sentence));
    int opening = 0;
    boolean marked = false;
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).text();
      if (text.equals("¿") || text.equals("¡") || !marked && ",:.".contains(text)) {
        opening = i + 1;
        marked = !",:.".contains(text);
      } else if (text.equals("?") || text.equals("!")) {
        accentOpening(tokens, opening, i);
        if (!marked && opening > 0) {
          accentOpening(tokens, 0, i);
        }
        opening = i + 1;
        marked = false;
      }
    }
    return tokens;
  }

  /** Accents the question word that opens the tokens up to a closing mark. It sets the tune. */
  private static void accentOpening(List<Token> tokens, int start, int mark) {
    int at = start;
    while (at < mark && LEAD_INS.contains(lower(tokens.get(at)))) {
      at++;
    }
    Token token = tokens.get(at);
    String accented = QUESTION_WORDS.get(lower(token));
    if (accented != null && asks(tokens.subList(at, mark + 1))) {
      tokens.set(at, new Token(accented, token.spaceBefore(), token.start(), token.end()));
    }
  }

  /**
   * "¿Que si voy?", "¿Cuando acabes, me llamas?" and "¡Que te diviertas!" have no question word.
   */
  private static boolean asks(List<Token> clause) {
    String word = lower(clause.get(0));
    String next = lower(clause.get(1));
    if (clause.get(clause.size() - 1).text().equals("!")) {
      return word.startsWith("cuant")
          || word.equals("que") && clause.size() == 3 && !next.matches(".*(?:as|es|is|che|va)");
    }
    boolean subordinate =
        word.matches("cuando|como|porque")
            && clause.size() > 5
            && clause.subList(0, clause.size() - 3).stream().anyMatch(t -> t.text().equals(","));
    return !subordinate && !(word.equals("que") && next.matches("si|sí|yo"));
  }

  private static String lower(Token token) {
    return token.text().toLowerCase(Locale.ROOT);
  }
}
