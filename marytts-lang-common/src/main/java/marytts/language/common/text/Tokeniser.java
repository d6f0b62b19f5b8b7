package marytts.language.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits one stretch of text without spaces into a word and the marks around it. */
final class Tokeniser {
  private final Predicate<String> isAbbreviation;

  Tokeniser(Predicate<String> isAbbreviation) {
    this.isAbbreviation = isAbbreviation;
  }

  /** The tokens of the stretch; none if all of it is invisible. */
  List<Token> split(CleanText stretch, boolean spaceBefore) {
    String text = stretch.toString();
    boolean address = text.contains("://") || text.startsWith("www.");
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < text.length() && !address; i++) {
      if (beginsWord(text, i)) {
        splitEdges(text.substring(start, i), pieces);
        start = i;
      }
    }
    splitEdges(text.substring(start), pieces);
    List<Token> tokens = new ArrayList<>(pieces.size());
    int from = 0;
    for (String piece : pieces) {
      tokens.add(stretch.token(from, from + piece.length(), spaceBefore && from == 0));
      from += piece.length();
    }
    return tokens;
  }

  /** Finds the words that a writer ran together, as in {@code sim,claro} and {@code bem...não}. */
  private static boolean beginsWord(String text, int index) {
    if ("¿¡".indexOf(text.charAt(index)) >= 0) {
      return true;
    }
    if (!Character.isLetter(text.charAt(index))) {
      return false;
    }
    return ",;!?—…".indexOf(text.charAt(index - 1)) >= 0 || text.startsWith("..", index - 2);
  }

  private void splitEdges(String text, List<String> pieces) {
    int start = 0;
    while (start < text.length() && isMark(text, start) && !isSign(text, start)) {
      start++;
    }
    int end = text.length();
    while (end > start && isMark(text, end - 1)) {
      end--;
    }
    addMarks(text.substring(0, start), pieces);
    if (start < end) {
      boolean singleDot = text.startsWith(".", end) && !text.startsWith("..", end);
      if (singleDot && isAbbreviation.test(text.substring(start, end))) {
        end++;
      }
      pieces.add(text.substring(start, end));
    }
    addMarks(text.substring(end), pieces);
  }

  private static boolean isMark(String text, int index) {
    return Token.isPunctuation(text.substring(index, index + 1));
  }

  private static boolean isSign(String text, int index) {
    return text.charAt(index) == '-'
        && index + 1 < text.length()
        && Character.isDigit(text.charAt(index + 1))
        && !text.startsWith("-", index - 1);
  }

  /** Each mark is a token, but a run of dots or hyphens is one. */
  private static void addMarks(String marks, List<String> pieces) {
    for (int start = 0; start < marks.length(); ) {
      char mark = marks.charAt(start);
      int end = start + 1;
      while (end < marks.length() && marks.charAt(end) == mark && (mark == '.' || mark == '-')) {
        end++;
      }
      pieces.add(marks.substring(start, end));
      start = end;
    }
  }
}
