package marytts.language.ptbr.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.text.Token;

/**
 * Settles the endings that forms and alerts leave open, as in {@code 3 mensagem(ns)} and {@code
 * Prezado(a)}. A plural is taken unless the count is one; of two genders the written one is said.
 */
final class OptionalEndings {
  private static final int WORDS_FROM_COUNT = 6;

  /** Compiled when a word first has a bracket or a slash in it. */
  private static final class Forms {
    static final Pattern OPEN =
        Pattern.compile(
            "(?iu)(?<word>[\\p{L}-]+\\.?)(?:\\((?<ending>s|es|ns|is|eis|ais|ões|ães|ãos|m|ram|ão|[ao]s?|ª|à)(?:\\)\\((?<more>s))?(?<closed>\\)\\.?)?|(?<=o|os|or|\\p{L}{2}a)/(?<other>[ao]s?))");
  }

  private OptionalEndings() {}

  /** The same number of tokens; a closing bracket that is used up becomes an empty one. */
  static List<Token> settle(List<Token> sentence) {
    List<Token> tokens = new ArrayList<>(sentence);
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).text();
      if (text.indexOf('(') > 0 || text.indexOf('/') > 0) {
        Matcher open = Forms.OPEN.matcher(text);
        boolean bracket = i + 1 < tokens.size() && tokens.get(i + 1).text().equals(")");
        if (open.matches()
            && (bracket || open.group("closed") != null || open.group("other") != null)
            && !text.matches("[f-h]\\(.*")) {
          replace(tokens, i, choose(open, isOne(tokens, i)));
          if (bracket && open.group("ending") != null && open.group("closed") == null) {
            replace(tokens, i + 1, "");
          }
        }
      }
    }
    return tokens;
  }

  private static void replace(List<Token> tokens, int index, String text) {
    Token old = tokens.get(index);
    tokens.set(index, new Token(text, old.spaceBefore(), old.start(), old.end()));
  }

  private static boolean isOne(List<Token> tokens, int index) {
    for (int i = index - 1; i >= Math.max(0, index - 2 * WORDS_FROM_COUNT); i--) {
      String text = tokens.get(i).text();
      if (text.matches("(?i)\\d[\\d.,]*|uma?|nenhuma?")) {
        return text.matches("(?i)0?1|uma?|nenhuma?");
      }
    }
    return false;
  }

  private static String choose(Matcher open, boolean one) {
    String word = open.group("word");
    String ending =
        Objects.requireNonNullElse(
                open.group("more"), Objects.requireNonNullElse(open.group("ending"), "a"))
            .toLowerCase(Locale.ROOT);
    if (one || ending.matches("[ao]s?|ª|à")) {
      return word;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    String plural =
        switch (ending) {
          case "ões", "ães", "ãos", "ão" -> lower.replaceFirst("(ão|ao|á)$", "") + ending;
          case "ram" ->
              lower.replaceFirst("oi$", "o").replaceFirst("ou$", "a").replaceFirst("u$", "")
                  + ending;
          case "m" -> lower + ending;
          case "eis", "ais" -> lower.replaceFirst("[aei]l$", "") + ending;
          default -> plural(lower);
        };
    return Capitals.isAllCapitals(word)
            && word.length() < 5
            && word.length() > 1
            && ending.equals("s")
        ? word + "s"
        : plural;
  }

  /** The plural by the word's own ending, as writers also put "item(s)" for itens. */
  private static String plural(String word) {
    return word.replaceFirst("^([a-zç]+)el$", "$1éi")
            .replaceFirst("m$", "n")
            .replaceFirst("(?<=[aeou])l$", "i")
            .replaceFirst("(?<=út|fác|fíc)il$", "ei")
            .replaceFirst("ês$", "es")
            .replaceFirst("(?<=[çsz])ão$", "õe")
            .replaceFirst("(?<=[rzs])$", "e")
        + "s";
  }
}
