package marytts.language.common.internal.ipa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.Language;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;

/**
 * The sounds of a language's phones. A phone's IPA is its {@code ipa} attribute or, without one,
 * what the language writes for it.
 */
final class Inventory {
  /** The values of the feature {@code slot}, in a language that has phones for each place. */
  static final String ONSET = "onset";

  static final String CODA = "coda";
  static final String ANYWHERE = "";

  private static final String SLOT = "slot";
  private static final double WRONG_SLOT = 2;

  /** A phone, and how far it is from what was asked for. */
  record Match(String phone, double distance) {}

  private record Phone(String name, List<Sound> sounds) {}

  private final Language language;
  private final PhoneSet phoneSet;
  private final boolean hasSlots;
  private final Map<String, String> symbols = new HashMap<>();
  private final Map<String, Sound> firstSounds = new LinkedHashMap<>();
  private final List<Phone> singles = new ArrayList<>();
  private final List<Phone> pairs = new ArrayList<>();

  Inventory(Language language) {
    this.language = language;
    this.phoneSet = language.phoneSet();
    hasSlots = phoneSet.featureNames().contains(SLOT);
    int tone = phoneSet.tones().isEmpty() ? Syllable.NO_TONE : phoneSet.tones().get(0);
    for (String phone : phoneSet.phones()) {
      if (!phoneSet.isSilent(phone)) {
        String symbol = phoneSet.feature(phone, "ipa");
        if (symbol.equals(PhoneSet.NOT_APPLICABLE)) {
          symbol = Chunk.TONE.matcher(write(List.of(phone), tone)).replaceAll("");
        }
        symbols.put(phone, symbol);
        List<Sound> sounds = Alphabet.sounds(Alphabet.canonical(symbol));
        firstSounds.put(phone, sounds.get(0));
        (sounds.size() == 1 ? singles : pairs).add(new Phone(phone, sounds));
      }
    }
  }

  /** What the language writes for an unstressed syllable. */
  String write(List<String> phones, int tone) {
    return language.toIpa(new Word("", "", false, List.of(new Syllable(phones, false, tone))));
  }

  String symbol(String phone) {
    return symbols.get(phone);
  }

  Set<String> phones() {
    return firstSounds.keySet();
  }

  Sound firstSound(String phone) {
    return firstSounds.get(phone);
  }

  boolean hasSlots() {
    return hasSlots;
  }

  String slot(String phone) {
    return phoneSet.feature(phone, SLOT);
  }

  /**
   * The nearest phone to one sound or two that has as many. Its distance is infinite if there is
   * none.
   *
   * @param slot where in its syllable a consonant stands; for a vowel, {@link #CODA} if it is last
   */
  Match nearest(List<Sound> sounds, String slot) {
    String best = "";
    double least = Double.POSITIVE_INFINITY;
    for (Phone phone : sounds.size() == 1 ? singles : pairs) {
      double distance = 0;
      for (int i = 0; i < sounds.size(); i++) {
        distance += sounds.get(i).distanceTo(phone.sounds().get(i));
      }
      distance += distance < least ? misplacement(phone.name(), slot) : 0;
      if (distance < least) {
        best = phone.name();
        least = distance;
      }
    }
    return new Match(best, least);
  }

  private double misplacement(String phone, String slot) {
    if (slot.equals(ANYWHERE) || !hasSlots()) {
      return 0;
    } else if (phoneSet.isVowel(phone)) {
      // Where length tells vowels apart, an open syllable has a long one.
      return slot.equals(CODA) && phoneSet.feature(phone, "vlng").equals("s") ? 0.15 : 0;
    }
    return slot(phone).equals(CODA) == slot.equals(CODA) ? 0 : WRONG_SLOT;
  }
}
