package marytts.language.vi.internal.normalise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Decides by its letters alone whether a word that no table lists is said, parted or spelled. */
final class Words {
  private static final Pattern WORD_SHAPE =
      Pattern.compile(
          "([^V]|[bcdfgpst][lr]|[cpstw]h|s[ckmnptw]r?)?V{1,3}"
              + "((?:[^V]|n[gh]|[ct]h|ck)?(?:[^V]|[^V][hlr]|s[cpt]r?|ng)V{1,3})*"
              + "([^V]|n[dgkt]|[lrs][dkt]|[cst]h|ck|ll|ss|ff|[^V]s)?");

  /** What newspapers join to an abbreviation: UBNDTP, LĐBĐVN. */
  private static final List<String> SUFFIXES = List.of("VN", "TP", "TW", "TƯ", "HN", "HCM");

  private static final Set<String> ENGLISH_VERBS =
      Set.of(
          "am love like can do have want need will was think know miss see feel believe"
              .split(" "));

  private Words() {}

  static boolean isSyllable(String word) {
    return SyllableParser.isSyllable(word.toLowerCase(Locale.ROOT));
  }

  /** Whether an "I" before this word is the English pronoun. */
  static boolean isEnglishVerb(String word) {
    return ENGLISH_VERBS.contains(word.toLowerCase(Locale.ROOT)) || word.equalsIgnoreCase("don");
  }

  /** The words for a run of Vietnamese or English letters. */
  static String unlisted(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (SyllableParser.isNative(lower) || Pronouncer.isLoanword(lower)) {
      return lower;
    }
    if (Capitals.isAllCapitals(word)) {
      return capitals(word);
    }
    List<String> parts = Capitals.splitAtCaseChange(word);
    if (parts.size() > 1 && !word.matches("(Ma?c|De|Di|Le|La)\\p{Lu}\\p{Ll}+")) {
      return parts.stream().map(Words::partOfName).collect(Collectors.joining(" "));
    }
    if (Capitals.isPluralAcronym(word)) {
      return partOfName(word.substring(0, word.length() - 1));
    }
    if (isSyllable(word)) {
      return lower;
    }
    return undrawn(lower)
        .orElseGet(() -> lower.chars().anyMatch(Spelling::isVowel) ? lower : Letters.spell(word));
  }

  /** The letters of a code such as VN257 or RTX4090 are spelled, but not those of iPhone15. */
  static String inCode(String word) {
    boolean spelled = Capitals.isAllCapitals(word) && word.length() <= 3;
    return spelled && !Pronouncer.isLoanword(word.toLowerCase(Locale.ROOT))
        ? Letters.spell(word)
        : unlisted(word);
  }

  /** A word with an apostrophe. After an acronym or a native name, an English 's is not said. */
  static String withApostrophe(String word) {
    String stem = word.substring(0, word.indexOf('\''));
    String lower = word.toLowerCase(Locale.ROOT);
    boolean acronym = stem.length() > 1 && !unlisted(stem).equalsIgnoreCase(stem);
    return lower.endsWith("'s") && acronym ? partOfName(stem) : lower;
  }

  /** The words for letters of another alphabet, or with accents that Vietnamese has not. */
  static String inOtherLetters(String word) {
    String latin =
        word.length() == 1 && SymbolRules.isNamed(word) ? "" : StrangeCharacters.toAscii(word);
    return latin.isEmpty() || !latin.matches("[a-z ]+")
        ? SymbolRules.spokenName(word.codePointAt(0))
        : latin;
  }

  private static String partOfName(String part) {
    if (part.length() == 1) {
      return part.equals("i") ? "ai" : Letters.spell(part);
    }
    return Abbreviations.expand(part)
        .filter(any -> Capitals.isAllCapitals(part))
        .orElseGet(() -> unlisted(part));
  }

  /** OFF, NATO and NVIDIA are words; BIDV and VTV are not. */
  private static String capitals(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (String suffix : SUFFIXES) {
      String stem = word.substring(0, Math.max(0, word.length() - suffix.length()));
      if (word.endsWith(suffix) && stem.length() > 2 && Abbreviations.isListed(stem)) {
        return partOfName(stem) + " " + partOfName(suffix);
      }
    }
    String shape = Spelling.withoutTones(lower).replaceAll("[aăâeêioôơuưy]", "V");
    long vowels = shape.chars().filter(c -> c == 'V').count();
    boolean sayable =
        word.length() > 3 && WORD_SHAPE.matcher(shape).matches()
            || word.length() > 5 && 3 * vowels >= word.length();
    boolean accented = !Spelling.withoutTones(lower).equals(lower);
    return sayable || accented || shape.contains("V") && Pronouncer.isForeignWord(lower)
        ? undrawn(lower).orElse(lower)
        : Letters.spell(word);
  }

  /** The word that is drawn out in chat: quáaaa, đẹppp, okkk, hellooo. */
  private static Optional<String> undrawn(String word) {
    boolean english = word.chars().allMatch(c -> c < 0x80) && !word.matches(".*(.)\\1\\1.*");
    StringBuilder single = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      if (i == 0
          || Spelling.withoutTone(word.charAt(i)) != Spelling.withoutTone(word.charAt(i - 1))) {
        single.append(word.charAt(i));
      }
    }
    String plain = single.toString();
    if (english || plain.length() == 1) {
      return Optional.empty();
    }
    return Abbreviations.expand(plain)
        .filter(any -> Abbreviations.isListed(plain))
        .or(() -> Optional.of(plain).filter(Words::isSyllable))
        .or(() -> Optional.of(word.replaceAll("(.)\\1{2,}", "$1")).filter(Pronouncer::isLoanword));
  }
}
