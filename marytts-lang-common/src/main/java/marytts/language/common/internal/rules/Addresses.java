package marytts.language.common.internal.rules;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.normalise.ReadingRule;

/** Reads web and e-mail addresses, file names, paths, handles and hashtags, naming their marks. */
public final class Addresses implements ReadingRule {
  /**
   * What a language calls the parts of an address.
   *
   * @param letters reads a run of lower-case letters, as a word or spelled
   * @param number reads a run of digits
   * @param mark names any other code point, such as a dot, a slash or the at sign
   * @param hashtag the word for the {@code #} before a tag
   */
  public record Words(
      UnaryOperator<String> letters,
      UnaryOperator<String> number,
      IntFunction<String> mark,
      String hashtag) {}

  private static final int MAX_FIRST_PART_CHARS = 64;
  private static final String NAME = "[\\p{IsLatin}\\d_+-]++";
  private static final String WORD_END = "(?![\\p{L}\\d])";
  private static final String TAIL = "\\S*[\\p{L}\\d]/?";

  /** Endings that are also common words are left out, as people forget the space after a dot. */
  private static final String DOMAINS =
      "com|org|net|gov|gob|edu|info|biz|io|app|dev|tv|me|ly|co|jus|br|pt|vn|es|mx|uk|eu|fr|xyz|gg";

  private static final String FILES =
      "pdf|txt|docx?|xlsx?|pptx?|odt|csv|tsv|jpe?g|png|gif|svg|webp|mp[34]|wav|ogg|zip|rar|gz|tar"
          + "|html?|css|js|ts|json|xml|ya?ml|toml|ini|conf|cfg|env|log|md|py|java|jar|php|sql|sh"
          + "|cpp|exe|dll|apk|iso|bat";

  private static final String ADDRESS =
      String.join(
          "|",
          "(?i:[a-z]{2,8}://|www\\.)" + TAIL,
          NAME + "(?:\\." + NAME + ")*+@" + NAME + "(?:\\." + NAME + ")*+",
          "(?:%s\\.)+(?:%s|%s|COM|BR|VN|PDF|TXT|EXE)%s(?:[/:?#]%s|/)?"
              .formatted(NAME, DOMAINS, FILES, WORD_END, TAIL),
          "localhost:\\d++(?:/" + TAIL + ")?",
          // Paths: C:\Users, ~/notes, /etc/hosts and src/main.py, but not e/ou or /mês.
          "[A-Za-z]:\\\\" + TAIL,
          "(?<![^ (\"'])(?:~|\\.\\.?|/[a-z]" + NAME + ")/" + TAIL,
          "(?:%s[/\\\\])++(?:%s\\.)+(?:%s)%s".formatted(NAME, NAME, FILES, WORD_END));

  /** A capital starts a new word, so that BlackFriday is two. */
  private static final Pattern PIECE =
      Pattern.compile("\\p{Lu}?\\p{Ll}++|\\p{Lu}+(?!\\p{Ll})|\\p{L}++|[0-9]++|.");

  private final Words words;
  private final ReadingRule address;
  private final ReadingRule tag;

  /** The rule in a language's words. */
  public Addresses(Words words) {
    this.words = words;
    address = ReadingRule.of("(?<![\\p{L}\\d])(?:" + ADDRESS + ")", match -> spell(match.text()));
    tag =
        ReadingRule.of(
            "(?<![\\p{L}\\d])[#@]\\p{L}(?:[\\p{L}\\d]|[._]++(?=[\\p{L}\\d]))*+",
            match ->
                match.text().startsWith("@")
                    ? spell(match.text())
                    : words.hashtag() + " " + spell(match.text().substring(1).replace("_", " ")));
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    if ("#@".indexOf(sentence.charAt(start)) >= 0) {
      return tag.read(sentence, start);
    }
    // Only text with a mark inside it is worth the expression.
    int limit = Math.min(sentence.length() - 1, start + MAX_FIRST_PART_CHARS);
    for (int i = start + 1; i < limit && sentence.charAt(i) != ' '; i++) {
      if (".:@/\\".indexOf(sentence.charAt(i)) >= 0 && sentence.charAt(i + 1) != ' ') {
        return address.read(sentence, start);
      }
    }
    return Optional.empty();
  }

  /** The words for any address, piece by piece. A closing slash is not said. */
  public String spell(String text) {
    StringJoiner spoken = new StringJoiner(" ");
    String address = text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
    for (Matcher piece = PIECE.matcher(address); piece.find(); ) {
      int first = piece.group().codePointAt(0);
      if (first >= '0' && first <= '9') {
        spoken.add(words.number().apply(piece.group()));
      } else if (Character.UnicodeScript.of(first) == Character.UnicodeScript.LATIN) {
        spoken.add(words.letters().apply(piece.group().toLowerCase(Locale.ROOT)));
      } else if (first != ' ') {
        piece.group().codePoints().forEach(c -> spoken.add(words.mark().apply(c)));
      }
    }
    return spoken.toString();
  }
}
