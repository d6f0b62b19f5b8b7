package marytts.language.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.Token;

/** Names a letter or a mark that is all of a text, as a screen reader sends each key. */
final class LoneCharacters {
  private static final int LONGEST_TEXT = 120;

  /** Two letters may well be two words, such as {@code e a}. */
  private static final int FEWEST_IN_A_ROW = 3;

  private final Language language;

  LoneCharacters(Language language) {
    this.language = language;
  }

  /** The sentence for a text of one character or of single letters; empty for any other text. */
  Optional<List<Token>> read(CharSequence text) {
    if (text.length() > LONGEST_TEXT || hasWord(text)) {
      return Optional.empty();
    }
    List<Token> tokens = new ArrayList<>();
    new SentenceSplitter(text, word -> false).forEachRemaining(tokens::addAll);
    if (tokens.size() == 1 && isOneCharacter(tokens.get(0))) {
      Token token = tokens.get(0);
      return Optional.of(isLetter(token) || isSilent(token) ? nameOf(token) : tokens);
    }
    if (tokens.stream().filter(LoneCharacters::isLetter).count() < FEWEST_IN_A_ROW
        || !tokens.stream().allMatch(token -> isLetter(token) || token.text().equals(","))) {
      return Optional.empty();
    }
    return Optional.of(
        tokens.stream()
            .flatMap(token -> isLetter(token) ? nameOf(token).stream() : Stream.of(token))
            .toList());
  }

  private static boolean hasWord(CharSequence text) {
    for (int i = 1; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i - 1)) && Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOneCharacter(Token token) {
    return token.text().codePointCount(0, token.text().length()) == 1;
  }

  private static boolean isLetter(Token token) {
    return isOneCharacter(token)
        && Character.UnicodeScript.of(token.text().codePointAt(0)) == Character.UnicodeScript.LATIN;
  }

  private boolean isSilent(Token token) {
    return language.normalise(List.of(token)).stream()
        .flatMap(reading -> reading.words().stream())
        .allMatch(Token::isPunctuation);
  }

  /** The words of the name, each in the character's place; the token itself if it has none. */
  private List<Token> nameOf(Token token) {
    List<Token> words =
        language.normaliseAs(SayAs.CHARACTERS, token.text()).stream()
            .map(word -> new Token(word, true, token.start(), token.end()))
            .toList();
    return words.isEmpty() ? List.of(token) : words;
  }
}
