package marytts.language.es.internal.normalise;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Decides how capitals are said: as a word, like OTAN, or letter by letter, like DNI. */
final class Acronyms {
  private static final String SPELLED = "spelled";
  private static final String VOWELS = "[aeiouy]{1,2}+";
  private static final String ONSET = "(?:[bcfgp][lr]|[dt]r|ch|ll|[b-df-hj-np-tv-xzñ])";

  /** Spanish syllables. The last may also end in a stop, as in UNED and Unicef. */
  private static final Pattern SYLLABLES =
      Pattern.compile(
          ONSET
              + "?"
              + VOWELS
              + "(?:(?:[bn]s|[bcdglmnprsxz])?"
              + ONSET
              + VOWELS
              + ")*+[bcdfglmnprstxz]?s?");

  /** Of three letters only these shapes are words: PAU, CIS, IVA. */
  private static final Pattern SHORT_WORD =
      Pattern.compile(ONSET + "[aeiou].?|[aeiou]" + ONSET + "[aeiou]");

  /** Capitals this long are a word in any language, unless they are nearly all consonants. */
  private static final int SHORTEST_SHOUTED_WORD = 5;

  /** Letter names that are also function words, which would lose their stress. */
  private static final Set<String> WEAK_NAMES = Set.of("a", "de", "e", "o", "te", "u");

  private final Map<String, String> listed = Tables.groups("acronyms");
  private final Vocabulary vocabulary;

  Acronyms(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /**
   * The names of the letters. The last one carries the stress, so it gets a written accent if it
   * could be taken for a function word: "la u ge té firmó".
   */
  static String spell(String letters, boolean wordFollows) {
    String names = Letters.spell(letters);
    boolean weak = WEAK_NAMES.contains(names.substring(names.lastIndexOf(' ') + 1));
    return wordFollows && weak ? Letters.accentLastVowel(names) : names;
  }

  /** Whether these lower-case letters are spelled in whatever case they were typed. */
  boolean isAlwaysSpelled(String word) {
    return listed.containsKey(word) ? listed.get(word).equals(SPELLED) : !Letters.hasVowel(word);
  }

  /**
   * Whether these letters, typed in capitals, are spelled.
   *
   * @param shouted whether their neighbours are in capitals too
   */
  boolean isSpelled(String word, boolean shouted) {
    if (listed.containsKey(word)) {
      return listed.get(word).equals(SPELLED) || listed.get(word).equals("capitals") && !shouted;
    } else if (!Letters.hasVowel(word) || Letters.hasAccent(word)) {
      return !Letters.hasVowel(word);
    }
    boolean known = vocabulary.contains(word);
    boolean sayable = SYLLABLES.matcher(word).matches();
    return switch (word.length()) {
      case 2 -> !isFunctionWord(word) && !(shouted && known && sayable);
      case 3 -> !(SHORT_WORD.matcher(word).matches() && sayable || known && shouted);
      default -> !sayable && !known && !isLongWord(word);
    };
  }

  /** Writers put NO and YA in capitals to stress them. */
  private static boolean isFunctionWord(String word) {
    return ClosedClasses.contains(word) && !ClosedClasses.groupOf(word).equals("int");
  }

  private static boolean isLongWord(String word) {
    long vowels = word.chars().filter(c -> "aeiouy".indexOf(c) >= 0).count();
    return word.length() >= SHORTEST_SHOUTED_WORD && 4 * vowels > word.length();
  }
}
