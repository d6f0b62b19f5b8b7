package marytts.language.vi.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.Syllable;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

/**
 * Gives syllables to any word: by parsing, from the loanword table, as English, or by its letters.
 */
public final class Pronouncer {
  /** Loaded on first use. */
  private static final class Loans {
    static final Map<String, String> WORDS = Tables.map("loanwords");
  }

  private static final int MIN_STEM_LETTERS = 3;

  /** Said for a word with no letter or digit, which only markup can bring this far. */
  private static final String NO_LETTERS = "ký hiệu";

  private Pronouncer() {}

  /** Whether the loanword table has this word in lower case. */
  public static boolean isLoanword(String word) {
    return Loans.WORDS.containsKey(word);
  }

  /** Whether a word in lower case is a listed loanword or a well-known English word. */
  public static boolean isForeignWord(String word) {
    return isLoanword(word) || EnglishWords.isWord(word);
  }

  /** Whether a word in lower case is among the most common of English. */
  public static boolean isCommonEnglish(String word) {
    return English.familiarity(word) == Familiarity.COMMON;
  }

  /** At least one syllable for a word whose parts stand between spaces or hyphens. */
  public static List<Syllable> pronounce(String word) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : Spelling.clean(word).toLowerCase(Locale.ROOT).replace('-', ' ').split(" ")) {
      syllables.addAll(parseAll(SyllableParser.isNative(part) ? part : respell(part)));
    }
    return syllables.isEmpty() ? parseAll(NO_LETTERS) : syllables;
  }

  /** The syllables of a word of a sentence. Among English words, "the" and "to" are English too. */
  public static List<Syllable> pronounce(List<TaggedWord> sentence, int index) {
    List<String> parts = new ArrayList<>(List.of(sentence.get(index).text().split(" ")));
    String before = index > 0 ? sentence.get(index - 1).text() : "";
    String after = index + 1 < sentence.size() ? sentence.get(index + 1).text() : "";
    parts.add(0, before.substring(before.lastIndexOf(' ') + 1));
    parts.add(after.split(" ", 2)[0]);
    StringJoiner word = new StringJoiner(" ");
    for (int i = 1; i + 1 < parts.size(); i++) {
      word.add(LookAlikes.read(parts.get(i - 1), parts.get(i), parts.get(i + 1)));
    }
    return pronounce(word.toString());
  }

  /** The syllables of a word that is known to be English; none if it has no letter that sounds. */
  public static List<Syllable> pronounceEnglish(String word) {
    return parseAll(EnglishWords.respell(word));
  }

  /** Vietnamese syllables, parted by spaces, for a word in lower case that is not one itself. */
  static String respell(String word) {
    if (isLoanword(word)) {
      return Loans.WORDS.get(word);
    }
    if (word.indexOf('\'') > 0) {
      return withApostrophe(word);
    }
    if (!word.chars().allMatch(Spelling::isLetter)) {
      StringBuilder parts = new StringBuilder();
      for (String part : StrangeCharacters.toAscii(word).split(" |(?<=\\d)|(?=\\d)")) {
        parts.append(part.matches("\\d") ? Letters.spell(part) : respell(part)).append(' ');
      }
      return parts.toString();
    }
    if (word.chars().noneMatch(Spelling::isVowel) || word.length() == 1) {
      return Letters.spell(word);
    }
    boolean english = EnglishWords.isWord(word);
    if (SyllableParser.isSyllable(word) && (!english || SyllableParser.isNative(word))) {
      return word;
    }
    return (english ? Optional.<String>empty() : Misspellings.mend(word))
        .or(() -> JoinedSyllables.split(word))
        .or(() -> ofLoanwords(word))
        .or(() -> EnglishWords.respellIfEnglish(word))
        .orElseGet(() -> ForeignWords.adapt(word));
  }

  /** A listed word keeps its reading before 's, and L'Oréal is read as if it had no mark. */
  private static String withApostrophe(String word) {
    String stem = word.substring(0, word.indexOf('\''));
    if (word.equals(stem + "'s") && !EnglishWords.isWord(stem) || isLoanword(stem)) {
      return respell(stem);
    }
    return EnglishWords.respellIfEnglish(word).orElseGet(() -> respell(word.replace("'", "")));
  }

  /** The plural of a listed word, or two of them joined. */
  private static Optional<String> ofLoanwords(String word) {
    for (int cut = word.length() - 1; cut >= MIN_STEM_LETTERS; cut--) {
      String head = Loans.WORDS.get(word.substring(0, cut));
      String rest = word.substring(cut);
      if (head != null && (rest.equals("s") || isLoanword(rest))) {
        return Optional.of(rest.equals("s") ? head : head + " " + Loans.WORDS.get(rest));
      }
    }
    return Optional.empty();
  }

  private static List<Syllable> parseAll(String respelling) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : respelling.split(" ")) {
      if (!part.isEmpty()) {
        syllables.add(
            SyllableParser.parse(part)
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "'" + part + "' in '" + respelling + "' is no Vietnamese syllable")));
      }
    }
    return syllables;
  }
}
