package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.utterance.Syllable;

/** The vowels, which come in pairs: {@code a} without stress and {@code A} with it. */
final class Phones {
  static final Set<String> VOWELS = Set.of("a", "e", "i", "o", "u", "A", "E", "I", "O", "U");
  static final Set<String> SEMI_VOWELS = Set.of("j", "w");

  private Phones() {}

  static boolean isVowel(String phone) {
    return VOWELS.contains(phone);
  }

  static boolean isStressedVowel(String phone) {
    return isVowel(phone) && Character.isUpperCase(phone.charAt(0));
  }

  /** A syllable that is stressed if its vowel is. */
  static Syllable syllable(List<String> phones) {
    boolean stressed = phones.stream().anyMatch(Phones::isStressedVowel);
    return new Syllable(phones, stressed, Syllable.NO_TONE);
  }

  /** The syllable with or without stress, and with the vowel that goes with that. */
  static Syllable withStress(Syllable syllable, boolean stressed) {
    List<String> phones = new ArrayList<>(syllable.phones());
    phones.replaceAll(
        phone -> {
          if (!isVowel(phone)) {
            return phone;
          }
          return stressed ? phone.toUpperCase(Locale.ROOT) : phone.toLowerCase(Locale.ROOT);
        });
    return new Syllable(phones, stressed, Syllable.NO_TONE);
  }
}
