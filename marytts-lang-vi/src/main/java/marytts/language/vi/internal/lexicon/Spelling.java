package marytts.language.vi.internal.lexicon;

import java.text.Normalizer;
import java.util.Locale;

/** The letters of Vietnamese, and the ways in which one syllable can be written. */
public final class Spelling {
  /** Each vowel letter under tones 1 to 6. */
  private static final String VOWELS =
      "aàãảáạăằẵẳắặâầẫẩấậeèẽẻéẹêềễểếệiìĩỉíịoòõỏóọôồỗổốộơờỡởớợuùũủúụưừữửứựyỳỹỷýỵ";

  private static final int WRITTEN_TONES = 6;

  private Spelling() {}

  /** Whether a lower-case letter is a vowel. */
  public static boolean isVowel(int letter) {
    return VOWELS.indexOf(letter) >= 0;
  }

  /** Whether a character is a letter of the alphabet, or f, j, w or z, in either case. */
  public static boolean isLetter(int c) {
    int lower = Character.toLowerCase(c);
    return c < 0x80 ? Character.isLetter(c) : lower == 'đ' || lower >= 0x80 && isVowel(lower);
  }

  /** The tone that a lower-case letter carries. */
  public static Tone toneOf(char letter) {
    return Tone.of(letter < 0x80 ? 1 : VOWELS.indexOf(letter) % WRITTEN_TONES + 1);
  }

  /** A lower-case letter without its tone mark. */
  public static char withoutTone(char letter) {
    return letter < 0x80 ? letter : withTone(letter, Tone.NGANG);
  }

  /** Lower-case text without its tone marks. */
  public static String withoutTones(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = withoutTone(letters[i]);
    }
    return new String(letters);
  }

  /** Text in either case as it is typed without diacritics: {@code Đường} is {@code Duong}. */
  public static String bare(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char lower = Character.toLowerCase(letters[i]);
      int index = "aăâeêioôơuưyđ".indexOf(withoutTone(lower));
      char bare = index < 0 ? lower : "aaaeeiooouuyd".charAt(index);
      if (bare != lower) {
        letters[i] = lower == letters[i] ? bare : Character.toUpperCase(bare);
      }
    }
    return new String(letters);
  }

  /** Composes accents, and mends the Icelandic Ð that many keyboards and fonts give for Đ. */
  public static String clean(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('Ð', 'Đ').replace('ð', 'đ');
  }

  /** The text in lower case and {@link #canonical} spelling, as the tables are looked up. */
  public static String key(String text) {
    return canonical(text.toLowerCase(Locale.ROOT));
  }

  /** The text with {@code hoà} written as {@code hòa}, and {@code kỹ} as {@code kĩ}. */
  public static String canonical(String text) {
    char[] letters = clean(text).toCharArray();
    for (int end = 1; end < letters.length; end++) {
      if (end + 1 == letters.length || !Character.isLetter(letters[end + 1])) {
        respellEnding(letters, end);
      }
    }
    return new String(letters);
  }

  private static void respellEnding(char[] letters, int end) {
    char last = withoutTone(letters[end]);
    Tone tone = toneOf(letters[end]);
    char before = letters[end - 1];
    boolean afterQ = end > 1 && Character.toLowerCase(letters[end - 2]) == 'q';
    boolean onlyVowel = isOnset(letters, afterQ ? end - 1 : end) && (!afterQ || before == 'u');
    if (last == 'y' && onlyVowel) {
      letters[end] = withTone('i', tone);
    } else if (before == 'o' && (last == 'a' || last == 'e') || before == 'u' && last == 'y') {
      letters[end - 1] = withTone(before, tone);
      letters[end] = last;
    }
  }

  /** Whether the letters from the start of a word up to {@code end} are all consonants. */
  private static boolean isOnset(char[] letters, int end) {
    int start = end;
    while (start > 0 && Character.isLetter(letters[start - 1])) {
      if (isVowel(Character.toLowerCase(letters[--start]))) {
        return false;
      }
    }
    return start < end;
  }

  /** A lower-case vowel letter under one of tones 1 to 6. Other letters stay as they are. */
  public static char withTone(char letter, Tone tone) {
    int index = VOWELS.indexOf(letter);
    return index < 0 ? letter : VOWELS.charAt(index - index % WRITTEN_TONES + tone.ordinal());
  }
}
