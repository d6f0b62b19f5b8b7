package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;

/** Writes syllables with the IPA symbols that the allophones file gives. */
public final class Ipa {
  private Ipa() {}

  /**
   * The syllables parted by dots, with {@code ˈ} before each stressed one. What is left of a
   * syllable whose vowel ran into another word's is written with its neighbour.
   */
  public static String format(List<Syllable> syllables, PhoneSet phoneSet) {
    List<String> written = new ArrayList<>();
    String leftOver = "";
    for (Syllable syllable : syllables) {
      StringBuilder symbols = new StringBuilder(leftOver);
      syllable.phones().forEach(phone -> symbols.append(phoneSet.feature(phone, "ipa")));
      boolean whole = syllable.phones().stream().anyMatch(Phones::isVowel);
      leftOver = whole ? "" : symbols.toString();
      if (whole) {
        written.add(syllable.stressed() ? "ˈ".concat(symbols.toString()) : symbols.toString());
      }
    }
    return String.join(".", written).concat(leftOver);
  }
}
