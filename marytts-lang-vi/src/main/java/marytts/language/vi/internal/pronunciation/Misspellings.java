package marytts.language.vi.internal.pronunciation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tone;

/** Finds the syllable that a slip of typing, or the loss of accents in an address, has hidden. */
final class Misspellings {
  /** A slip in letters without tone marks, and its correction. */
  private record Slip(Pattern wrong, String right, boolean needsAccent) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(Pattern.compile("(?<=[iy])e(?=[^s])"), "ê", false), // Nguyen, Tien
          new Slip(Pattern.compile("(uo|uơ|ưo)(?=.)"), "ươ", false), // Truong, nguời
          new Slip(Pattern.compile("(?<!n)g$|gn$"), "ng", true), // khôg, khôgn
          new Slip(Pattern.compile("(.)\\1+"), "$1", true), // tôii
          new Slip(Pattern.compile("h$"), "", true)); // ạh

  private Misspellings() {}

  /** The syllable meant by a word in lower case. Without an accent it may well be foreign. */
  static Optional<String> mend(String word) {
    boolean accented = word.chars().anyMatch(letter -> letter >= 0x80);
    List<Tone> tones =
        word.chars()
            .mapToObj(letter -> Spelling.toneOf((char) letter))
            .filter(tone -> tone != Tone.NGANG)
            .toList();
    String letters = Spelling.withoutTones(word);
    return SLIPS.stream()
        .filter(slip -> tones.size() <= 1 && (accented || !slip.needsAccent()))
        .map(slip -> slip.wrong().matcher(letters).replaceFirst(slip.right()))
        .filter(SyllableParser::isSyllable)
        .findFirst()
        .map(syllable -> tones.isEmpty() ? syllable : withTone(syllable, tones.get(0)));
  }

  /** Any vowel will do for the parser. */
  private static String withTone(String syllable, Tone tone) {
    char[] letters = syllable.toCharArray();
    int vowel = 0;
    while (!Spelling.isVowel(letters[vowel])) {
      vowel++;
    }
    letters[vowel] = Spelling.withTone(letters[vowel], tone);
    return new String(letters);
  }
}
