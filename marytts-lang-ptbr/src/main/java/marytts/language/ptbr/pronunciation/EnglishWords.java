package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.regex.Pattern;
import marytts.language.ptbr.lexicon.Tables;

/** Guesses a respelling for words whose letters show them to be English, by english-rules.tsv. */
final class EnglishWords {
  /** Letters that Portuguese, and the Tupi, Italian and Japanese names in it, do not have. */
  private static final Pattern ENGLISH =
      Pattern.compile(
          "ck|igh|th(?![aeiou])|sh(?![aeiou])|ff|(?<!^)(?:ing|tion|son|ton|[aeo]y|[aeo]w)s?$|[^aeiou]y$|^w[aeioh]"
              + "|(?:ee|oo)[dkpt]s?$|[kw].*(?:ee|oo|ers?$)|[^aeiou]k(?:es?|s)?$|kes?$|(?:pp|tt|nn|ll|gg|dd)er");

  private static final Pattern PLAIN_LETTERS = Pattern.compile("[a-z]+");

  /** The last vowel but one, or the only one, less any silent e. */
  private static final Pattern STRESSED =
      Pattern.compile(
          "(?<![aeoqg])[aeiou](?=[iuyw]?+(?:[^aeiouy]++[aeiouy]++)?[^aeiouy]*+(?:es?)?$)");

  private record Rewrite(Pattern pattern, String replacement) {}

  /** Loaded when the first such word comes. */
  private static final class Rules {
    static final List<Rewrite> ALL =
        Tables.load("english-rules").rows().stream()
            .map(row -> new Rewrite(Pattern.compile(row.cell(0)), row.cell(1)))
            .toList();
  }

  private EnglishWords() {}

  static boolean isLikely(String word) {
    return ENGLISH.matcher(word).find() && PLAIN_LETTERS.matcher(word).matches();
  }

  static String respell(String word) {
    String spelling = word;
    for (Rewrite rule : Rules.ALL) {
      spelling = rule.pattern().matcher(spelling).replaceAll(rule.replacement());
    }
    return STRESSED
        .matcher(spelling)
        .replaceFirst(vowel -> accented(vowel.group()))
        .replace("éi", "êi")
        .replaceAll("ó(?=[uw])", "ô");
  }

  private static String accented(String vowel) {
    return String.valueOf("áéíóú".charAt("aeiou".indexOf(vowel)));
  }
}
