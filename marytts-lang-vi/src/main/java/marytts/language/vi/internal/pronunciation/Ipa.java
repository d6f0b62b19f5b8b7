package marytts.language.vi.internal.pronunciation;

import java.util.List;
import java.util.StringJoiner;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.vi.internal.lexicon.Tone;

/** Writes syllables in the narrow IPA that Wiktionary uses for Hanoi, with tone letters. */
public final class Ipa {
  private Ipa() {}

  public static String of(List<Syllable> syllables, PhoneSet phoneSet) {
    StringJoiner word = new StringJoiner(".");
    for (Syllable syllable : syllables) {
      List<String> phones = syllable.phones();
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < phones.size(); i++) {
        text.append(
            symbol(phones.get(i), i + 1 < phones.size() ? phones.get(i + 1) : "", phoneSet));
      }
      // The convention marks the fronting of nh in the vowel alone where that is a bare i.
      String sounds = phones.contains("w") ? text.toString() : text.toString().replace("ïŋ̟", "ïŋ");
      word.add(sounds + Tone.of(syllable.tone()).ipa());
    }
    return word.toString();
  }

  private static String symbol(String phone, String next, PhoneSet phoneSet) {
    return switch (phone + " " + next) {
      case "i NH", "i CH" -> "ï";
      case "u NM", "u KP" -> "ʊw";
      default ->
          (phoneSet.feature(phone, "release").equals("implosive") ? "ʔ" : "")
              + phoneSet.feature(phone, "ipa");
    };
  }
}
