package marytts.language.ptbr.pronunciation;

import java.util.List;
import marytts.language.common.utterance.Syllable;

/** Writes syllables in IPA, showing the reduced vowels that the phone set leaves to context. */
public final class Ipa {
  private Ipa() {}

  /** The syllables parted by dots, with {@code ˈ} before each stressed one. */
  public static String format(List<Syllable> syllables) {
    StringBuilder ipa = new StringBuilder();
    for (int i = 0; i < syllables.size(); i++) {
      Syllable syllable = syllables.get(i);
      ipa.append(i > 0 ? "." : "").append(syllable.stressed() ? "ˈ" : "");
      boolean reduced = i > 0 && i == syllables.size() - 1 && !syllable.stressed();
      for (String phone : syllable.phones()) {
        ipa.append(reduced && phone.equals("a") ? "ɐ" : symbol(phone));
      }
    }
    return ipa.toString();
  }

  private static String symbol(String phone) {
    return switch (phone) {
      case "E" -> "ɛ";
      case "O" -> "ɔ";
      case "a~" -> "ɐ̃";
      case "e~" -> "ẽ";
      case "i~" -> "ĩ";
      case "o~" -> "õ";
      case "u~" -> "ũ";
      case "j~" -> "j̃";
      case "w~" -> "w̃";
      case "S" -> "ʃ";
      case "Z" -> "ʒ";
      case "tS" -> "t͡ʃ";
      case "dZ" -> "d͡ʒ";
      case "g" -> "ɡ";
      case "L" -> "ʎ";
      case "J" -> "ɲ";
      case "R" -> "ʁ";
      case "X" -> "χ";
      case "r" -> "ɾ";
      default -> phone;
    };
  }
}
