package marytts.language.ptbr.pronunciation;

import java.util.List;
import marytts.language.common.internal.english.SoundTable;
import marytts.language.ptbr.lexicon.Tables;

/** Respells an English word as Brazilians say it, by the rows of english-sounds.tsv. */
final class EnglishWords {
  private static final String VOWELS = "aeiouèò";
  private static final String STRESSED = "áêíôúéó";

  /** Loaded when the first English word comes. */
  private static final class Sounds {
    static final SoundTable TABLE = new SoundTable(Tables.load("english-sounds"));
  }

  private EnglishWords() {}

  /** The second half of a compound such as headset is a word with a stress of its own. */
  static String respell(String word) {
    List<SoundTable.Adapted> syllables = Sounds.TABLE.adapt(word);
    StringBuilder spelling = new StringBuilder();
    boolean afterStress = false;
    for (int i = 0; i < syllables.size(); i++) {
      SoundTable.Adapted syllable = syllables.get(i);
      String letters = String.join("", syllable.phones());
      boolean weakEnd = i == syllables.size() - 1 && letters.matches(".*(i|ow?|u)s?");
      if (afterStress && syllable.stress() == 2 && !weakEnd) {
        spelling.append(' ').append(stressed(letters));
      } else {
        spelling.append(syllable.stress() == 1 ? stressed(letters) : letters);
      }
      afterStress |= syllable.stress() == 1;
    }
    // A double s is voiceless, and takes no glide before it.
    return spelling
        .toString()
        .replaceAll("(?<![^ ])ss", "s")
        .replaceAll("(?<=[aeiouáêíôúéóèò][yw]?)s(?=[yw ]|$)", "ss");
  }

  /** The i of "iu" is a glide. */
  private static String stressed(String syllable) {
    char[] letters = syllable.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int vowel = VOWELS.indexOf(letters[i]);
      if (vowel >= 0 && !syllable.startsWith("iu", i)) {
        letters[i] = STRESSED.charAt(vowel);
        break;
      }
    }
    return new String(letters);
  }
}
