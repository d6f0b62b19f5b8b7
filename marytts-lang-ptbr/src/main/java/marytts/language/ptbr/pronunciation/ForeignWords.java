package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.internal.accents.Accents;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.internal.english.Foreignness;
import marytts.language.common.internal.english.LetterModel;
import marytts.language.common.internal.words.WordSet;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * Decides whether a word that the lexicon lacks is Portuguese, a name or English, and respells it.
 */
final class ForeignWords {
  /** The words of the vocabulary that only subtitles or odd pronunciations attest. */
  static final String DOUBTFUL = "doubtful.words";

  static final String LETTERS = "letters.model";

  /** The log odds of English that a name needs, and that a word needs which English lacks too. */
  private static final double NAME_ODDS = 1;

  private static final double COMPOUND_ODDS = 2.5;
  private static final double UNKNOWN_ODDS = 6;
  private static final double ODDS_AGAINST_NAME_RULES = 12;
  private static final int SHORTEST_STEM = 3;
  private static final int LONGEST_ACRONYM = 3;

  /** Loaded when the first word comes that is not plainly Portuguese. */
  private static final class Judge {
    static final Foreignness ENGLISH =
        new Foreignness(LetterModel.load(ForeignWords.class, LETTERS));
    static final Pattern HYBRID =
        Pattern.compile(
            "(.{3,}?)(e?(?:ar|ou|ei|ando|ad[oa]s?|aram|ava|amos|ável)|eir[oa]s?|ista|inh[oa]s?|zinh[oa]s?|zão)");

    /** Words that the two languages share, such as arena, mural and mentor, are Portuguese. */
    static final Pattern PORTUGUESE_END =
        Pattern.compile(
            "(?!s[^aeiou]|.*([kwy]|[stpg]h|ou|ee|oo|ea.|tion|([^rs])\\2)).*([^aeo][ao]s?|[aeiou][ao]|al|ar|or|ores|ares|[ae]ntes?|ai)");

    /** Thiago, Karina and Watanabe have foreign letters, but plain vowels. */
    static final Pattern PLAIN_VOWELS =
        Pattern.compile(".*[^aeo][aoiu]|.*[^aeo][ao]s|.*[ae]u|([^aeiou][aeiou]){4,}");

    static final Pattern ODD_LETTERS = Pattern.compile("[kwy]|^h|[st]h|^s[^aeiou]|([^rs])\\1");
  }

  private final Vocabulary vocabulary;
  private final WordSet doubtful;
  private final Respellings respellings;

  ForeignWords(Vocabulary vocabulary, WordSet doubtful, Respellings respellings) {
    this.vocabulary = vocabulary;
    this.doubtful = doubtful;
    this.respellings = respellings;
  }

  /** Whether the word lists vouch for this lower-case word as Portuguese. */
  boolean isNative(String word) {
    return vocabulary.contains(word) && !doubtful.contains(word);
  }

  /** A respelling, unless the Portuguese rules should read the word. */
  Optional<String> respell(String word) {
    if (isNative(word) || word.length() > Letters.LONGEST_WORD) {
      return Optional.empty();
    }
    Optional<String> listed = Names.find(word).or(() -> hybrid(word));
    if (listed.isPresent()
        || !Accents.strip(word).equals(word)
        || isInflected(word, this::isNative)
        || isVerb(word)) {
      return listed;
    }
    return isEnglish(word) ? Optional.of(EnglishWords.respell(word)) : Names.guess(word);
  }

  /** The dictionaries lack many verbs, but their other forms show them: derreter, diverti. */
  private boolean isVerb(String word) {
    int ending = word.endsWith("er") ? 2 : word.endsWith("i") ? 1 : 0;
    String stem = word.substring(0, word.length() - ending);
    return word.endsWith("ecer")
        || ending > 0 && vocabulary.count(stem, "eu", "endo", "iu", "ido", "ida") > 0;
  }

  /** Whether the word is read as English wherever it stands. */
  boolean isPlainlyEnglish(String word) {
    return !isNative(word)
        && Letters.hasVowel(word)
        && word.length() <= Letters.LONGEST_WORD
        && English.familiarity(word).compareTo(Familiarity.WORD) >= 0
        && Names.find(word).isEmpty()
        && isEnglish(word);
  }

  /** Whether the word is a regular form of one that passes the test. */
  static boolean isInflected(String word, Predicate<String> isNative) {
    for (Map.Entry<String, List<String>> forms : Endings.BY_BASE.entrySet()) {
      for (String ending : forms.getValue()) {
        int stem = word.length() - ending.length();
        if (stem >= SHORTEST_STEM
            && word.endsWith(ending)
            && isNative.test(word.substring(0, stem).concat(forms.getKey()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The endings of inflected forms, by that of the form in a dictionary. */
  private static final class Endings {
    static final Map<String, List<String>> BY_BASE =
        Map.of(
            "ar",
                List.of(
                    "a as e o am em ei ou amos emos ando ado ada ados adas ava avam aram arem aria ariam arei asse assem"
                        .split(" ")),
            "er",
                List.of(
                    "a e o i am em eu ia iam emos endo ido ida eram erem eria erei esse"
                        .split(" ")),
            "ir",
                List.of(
                    "a e o i am em iu ia iam imos indo ido ida iram irem iria irei isse"
                        .split(" ")),
            "o", List.of("os", "a", "as"),
            "a", List.of("as"),
            "e", List.of("es"),
            "i", List.of("is"),
            "u", List.of("us"),
            "or", List.of("ores", "ora", "oras"));
  }

  private static boolean isEnglish(String word) {
    if (Judge.PORTUGUESE_END.matcher(word).matches() || !Judge.ENGLISH.isEnglish(word)) {
      return false;
    }
    Familiarity familiarity = English.familiarity(word);
    if (familiarity.compareTo(Familiarity.WORD) >= 0) {
      return true;
    }
    // The case of a word is not known here, and PAC is no English name.
    boolean acronym = word.length() <= LONGEST_ACRONYM && !Judge.ODD_LETTERS.matcher(word).find();
    return !acronym
        && !Judge.PLAIN_VOWELS.matcher(word).matches()
        && isEnglishName(word, familiarity);
  }

  private static boolean isEnglishName(String word, Familiarity familiarity) {
    double odds = Judge.ENGLISH.logOdds(word);
    if (familiarity == Familiarity.NAME) {
      return odds > NAME_ODDS;
    } else if (Names.guess(word).isPresent()) {
      return odds > ODDS_AGAINST_NAME_RULES && familiarity == Familiarity.RARE
          || word.matches(".*(er|line|plane)") && English.isCompound(word);
    }
    boolean oddEnd = familiarity == Familiarity.RARE && word.matches(".*([bcdfgknptv]|ie|[st]h)");
    return odds > (oddEnd ? NAME_ODDS : UNKNOWN_ODDS)
        || odds > COMPOUND_ODDS && English.isCompound(word);
  }

  /** An English stem with a Portuguese ending: hackear, stalkeando, funkeiro. */
  private Optional<String> hybrid(String word) {
    Matcher parts = Judge.HYBRID.matcher(word);
    if (!parts.matches() || !Judge.ODD_LETTERS.matcher(parts.group(1)).find()) {
      return Optional.empty();
    }
    for (String stem :
        List.of(
            parts.group(1), parts.group(1) + "e", parts.group(1).replaceFirst("(.)\\1$", "$1"))) {
      if (respellings.find(stem).isPresent() || isPlainlyEnglish(stem)) {
        String spelling = respellings.find(stem).orElseGet(() -> EnglishWords.respell(stem));
        String unstressed =
            Accents.strip(spelling)
                .replace(" ", "")
                .replaceFirst("qui$", "k")
                .replaceFirst("gui?$|g$", "gh");
        return Optional.of(
            (parts.group(2).startsWith("z")
                    ? unstressed
                    : unstressed.replaceFirst("(?<=[^aeiou])i$", ""))
                + parts.group(2));
      }
    }
    return Optional.empty();
  }
}
