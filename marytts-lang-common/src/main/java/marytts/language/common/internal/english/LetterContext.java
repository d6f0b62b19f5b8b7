package marytts.language.common.internal.english;

/**
 * The facts from which one letter's sound is told, each as the number of a row of weights. A word
 * is read from its end, since endings decide the stress, so the sounds after the letter are known.
 */
final class LetterContext {
  private static final int REACH = 6;
  private static final int FIRST_LETTERS = 2;
  private static final int LAST_LETTERS = 3;
  private static final int NEXT_SOUNDS = 3;
  private static final int NEXT_VOWELS = 2;
  private static final int PHONE_CODES = Arpabet.SYMBOLS.size() + 1;
  private static final int SYLLABLE_COUNTS = 5;
  private static final int DISTANCES = 12;
  private static final int LETTERS = 2 * REACH + 1 + FIRST_LETTERS + LAST_LETTERS;

  /** How many rows there are to choose from. */
  static final int ROWS =
      LETTERS * Spelling.CODES
          + (NEXT_SOUNDS + NEXT_VOWELS) * PHONE_CODES
          + 2 * SYLLABLE_COUNTS * SYLLABLE_COUNTS
          + 2 * DISTANCES;

  private final int[] rows = new int[LETTERS + NEXT_SOUNDS + NEXT_VOWELS + 3];
  private int count;
  private int firstRow;

  private LetterContext() {}

  /** The rows for the letter at an index. Only the sounds after that index are looked at. */
  static int[] of(String word, int index, LetterSound[] sounds) {
    LetterContext context = new LetterContext();
    for (int i = index - REACH; i <= index + REACH; i++) {
      context.add(Spelling.codeAt(word, i), Spelling.CODES);
    }
    for (int i = -LAST_LETTERS; i < FIRST_LETTERS; i++) {
      context.add(Spelling.codeAt(word, i < 0 ? word.length() + i : i), Spelling.CODES);
    }
    for (int i = index + 1; i <= index + NEXT_SOUNDS; i++) {
      context.add(i < word.length() ? sounds[i].first() : 0, PHONE_CODES);
    }
    context.addRhythm(word, index, sounds);
    context.add(index, DISTANCES);
    context.add(word.length() - 1 - index, DISTANCES);
    return context.rows;
  }

  private void addRhythm(String word, int index, LetterSound[] sounds) {
    int after = 0;
    boolean stressed = false;
    for (int i = index + 1; i < word.length(); i++) {
      stressed |= sounds[i].hasMainStress();
      if (sounds[i].vowel() != 0 && after++ < NEXT_VOWELS) {
        add(sounds[i].vowel(), PHONE_CODES);
      }
    }
    for (int i = after; i < NEXT_VOWELS; i++) {
      add(0, PHONE_CODES);
    }
    int before = 0;
    for (int i = 0; i < index; i++) {
      before += Spelling.isVowel(word.charAt(i)) && !Spelling.isVowel(word.charAt(i + 1)) ? 1 : 0;
    }
    int most = SYLLABLE_COUNTS - 1;
    int place = Math.min(before, most) * SYLLABLE_COUNTS + Math.min(after, most);
    add(2 * place + (stressed ? 1 : 0), 2 * SYLLABLE_COUNTS * SYLLABLE_COUNTS);
  }

  private void add(int value, int values) {
    rows[count++] = firstRow + Math.min(value, values - 1);
    firstRow += values;
  }
}
