package marytts.language.es.internal.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.Token;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.grammar.QuestionWords;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Puts back the accents that a writer left out: by the shared model, and then by grammar. */
final class MissingAccents {
  private static final Set<String> LEAD_INS =
      Set.of(
          "y",
          "pero",
          "a",
          "de",
          "en",
          "con",
          "por",
          "para",
          "desde",
          "hasta",
          "entonces",
          "tú",
          "usted",
          "eso");

  private final Map<String, List<LexiconTable.Row>> contexts =
      Tables.load("accent-contexts").rows().stream()
          .collect(Collectors.groupingBy(row -> row.cell(0)));
  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();
  private final AccentRestorer restorer;

  MissingAccents(Vocabulary vocabulary) {
    restorer = AccentRestorer.load(AccentGrammar.MODEL, new AccentGrammar(vocabulary));
  }

  /** The same tokens, with their accents. */
  List<Token> restore(List<Token> sentence) {
    List<Token> tokens = new ArrayList<>(restorer.restore(sentence));
    accentByNextWord(tokens, sentence.stream().noneMatch(token -> Letters.hasAccent(lower(token))));
    accentQuestionWords(tokens);
    return tokens;
  }

  /** Applies the rows of accent-contexts.tsv. */
  private void accentByNextWord(List<Token> tokens, boolean typedBare) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      for (LexiconTable.Row row : contexts.getOrDefault(lower(tokens.get(i)), List.of())) {
        boolean verbAfterPreposition =
            i > 0
                && row.cell(1).startsWith("est")
                && ClosedClasses.groupOf(lower(tokens.get(i - 1))).startsWith("prep");
        if ((typedBare || row.cell(2).equals("always"))
            && !verbAfterPreposition
            && patterns
                .computeIfAbsent(row.cell(3), Pattern::compile)
                .matcher(lower(tokens.get(i + 1)))
                .matches()) {
          replace(tokens, i, row.cell(1));
        }
      }
    }
  }

  private static void replace(List<Token> tokens, int index, String word) {
    Token old = tokens.get(index);
    char[] letters = word.toCharArray();
    for (int i = 0; i < Math.min(letters.length, old.text().length()); i++) {
      if (Character.isUpperCase(old.text().charAt(i))) {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
    String text = new String(letters);
    tokens.set(index, new Token(text, old.spaceBefore(), old.start(), old.end()));
  }

  private static void accentQuestionWords(List<Token> tokens) {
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
  }

  /** Accents the question word that opens the tokens up to a closing mark. It sets the tune. */
  private static void accentOpening(List<Token> tokens, int start, int mark) {
    int at = start;
    while (at < mark && LEAD_INS.contains(lower(tokens.get(at)))) {
      at++;
    }
    Optional<String> accented = QuestionWords.accented(lower(tokens.get(at)));
    if (accented.isPresent() && asks(tokens.subList(at, mark + 1))) {
      replace(tokens, at, accented.get());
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
