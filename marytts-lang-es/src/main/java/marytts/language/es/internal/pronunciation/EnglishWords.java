package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marytts.language.common.internal.english.LetterModel;
import marytts.language.common.internal.english.SoundTable;
import marytts.language.es.internal.lexicon.Tables;

/** Says English words with Spanish sounds. Nothing here loads until a text has an unknown word. */
final class EnglishWords {
  private static final Origins ORIGINS =
      new Origins(LetterModel.load(Origins.class, Origins.MODEL));
  private static final SoundTable SOUNDS = new SoundTable(Tables.load("english-sounds"));

  private EnglishWords() {}

  static boolean isEnglish(String word) {
    return ORIGINS.isEnglish(word);
  }

  /** The phones, with the vowel of the main stress as a capital. */
  static List<String> phones(String word) {
    List<String> phones = new ArrayList<>();
    for (SoundTable.Adapted syllable : SOUNDS.adapt(word)) {
      int last = syllable.phones().size() - 1;
      while (last >= 0 && !Phones.isVowel(syllable.phones().get(last))) {
        last--;
      }
      for (int i = 0; i < syllable.phones().size(); i++) {
        String phone = syllable.phones().get(i);
        if (i == last && syllable.stress() == 1) {
          phones.add(phone.toUpperCase(Locale.ROOT));
        } else if (phones.isEmpty() || !phone.equals(phones.get(phones.size() - 1))) {
          phones.add(phone);
        }
      }
    }
    return phones;
  }
}
