package marytts.language.common.internal.ipa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import marytts.language.common.Language;
import marytts.language.common.internal.letters.Syllabifier;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;

/**
 * Turns a transcription into syllables of one language. Each sound becomes the nearest phone that
 * may stand in its place, and what the language itself writes is read back exactly.
 */
public final class IpaReader {
  private static final Map<Language, IpaReader> READERS = new ConcurrentHashMap<>();

  /** How much worse one phone may fit two sounds than two phones would. */
  private static final double PAIR_ALLOWANCE = 0.2;

  /** The same for a vowel and a glide before a coda, where a syllable has room for one coda. */
  private static final double CROWDED_PAIR_ALLOWANCE = 3;

  private static final char GLOTTAL_STOP = 'ʔ';

  private final PhoneSet phoneSet;
  private final Inventory inventory;
  private final Tones tones;
  private final Syllabifier syllabifier;
  private final Inventory.Match glottalStop;

  private IpaReader(Language language) {
    phoneSet = language.phoneSet();
    inventory = new Inventory(language);
    tones = new Tones(phoneSet.tones(), inventory);
    glottalStop = inventory.nearest(List.of(Alphabet.sound(GLOTTAL_STOP)), Inventory.ONSET);
    syllabifier =
        new Syllabifier(
            phones(phoneSet::isVowel), phones(phoneSet::isGlide), this::isCluster, false);
  }

  /** The reader of a language, which all threads share. */
  public static IpaReader of(Language language) {
    return READERS.computeIfAbsent(language, IpaReader::new);
  }

  /** The IPA of one of the language's phones. */
  public String symbol(String phone) {
    return inventory.symbol(phone);
  }

  /** Reads X-SAMPA, and refuses a symbol that it does not have. */
  public List<Syllable> readXsampa(String text) {
    return read(Alphabet.fromXsampa(text));
  }

  /** Reads IPA, and refuses a symbol that it does not have. */
  public List<Syllable> read(String ipa) {
    List<Syllable> syllables = new ArrayList<>();
    for (Chunk chunk : Chunk.of(ipa)) {
      syllables.addAll(read(chunk));
    }
    if (phoneSet.tones().isEmpty() && syllables.stream().noneMatch(Syllable::stressed)) {
      int penultimate = Math.max(0, syllables.size() - 2);
      syllables.set(
          penultimate, new Syllable(syllables.get(penultimate).phones(), true, Syllable.NO_TONE));
    }
    return syllables;
  }

  private List<Syllable> read(Chunk chunk) {
    List<List<Sound>> units = new ArrayList<>();
    List<String> rough = new ArrayList<>();
    int stressed = -1;
    List<Sound> sounds = chunk.sounds();
    for (int at = 0; at < sounds.size(); ) {
      List<Sound> unit = sounds.subList(at, at + (isOnePhone(sounds, at) ? 2 : 1));
      if (stressed < 0 && chunk.stress() >= 0 && at >= chunk.stress() && unit.get(0).isVowel()) {
        stressed = units.size();
      }
      if (unit.size() > 1 || !isSilentGlottalStop(sounds, at) && !opensAffricate(sounds, at)) {
        units.add(unit);
        rough.add(inventory.nearest(unit, Inventory.ANYWHERE).phone());
      }
      at += unit.size();
    }
    List<Syllable> syllables = new ArrayList<>();
    int from = 0;
    for (Syllable syllable : syllabifier.split(rough, stressed)) {
      int to = from + syllable.phones().size();
      List<String> phones = place(units.subList(from, to));
      Sound last = inventory.firstSound(phones.get(phones.size() - 1));
      int tone = tones.nearest(chunk.tone(), last.manner() == Sound.Manner.STOP);
      if (inventory.hasSlots()) {
        matchSpelling(phones, tone, chunk.written());
      }
      syllables.add(new Syllable(phones, syllable.stressed() && tone == Syllable.NO_TONE, tone));
      from = to;
    }
    return syllables;
  }

  /** Whether two sounds from this index on are an affricate, a diphthong or the like. */
  private boolean isOnePhone(List<Sound> sounds, int at) {
    if (at + 1 == sounds.size()) {
      return false;
    }
    double allowance = PAIR_ALLOWANCE;
    if (sounds.get(at).isVowel() && sounds.get(at + 1).manner() == Sound.Manner.GLIDE) {
      if (at + 2 == sounds.size() || sounds.stream().skip(at + 2L).anyMatch(Sound::isVowel)) {
        return false;
      }
      allowance = inventory.hasSlots() ? CROWDED_PAIR_ALLOWANCE : allowance;
    }
    return distance(sounds, at, at + 2)
        <= distance(sounds, at, at + 1) + distance(sounds, at + 1, at + 2) + allowance;
  }

  private double distance(List<Sound> sounds, int from, int to) {
    return inventory.nearest(sounds.subList(from, to), Inventory.ANYWHERE).distance();
  }

  /** A language without {@code dʒ} says one sound for it, not two. */
  private static boolean opensAffricate(List<Sound> sounds, int at) {
    return sounds.get(at).letter() == 'd'
        && at + 1 < sounds.size()
        && sounds.get(at + 1).letter() == 'ʒ';
  }

  /** A glottal stop counts only before a vowel or glide, and in a language that has one. */
  private boolean isSilentGlottalStop(List<Sound> sounds, int at) {
    if (sounds.get(at).letter() != GLOTTAL_STOP || sounds.stream().noneMatch(Sound::isVowel)) {
      return false;
    }
    return glottalStop.distance() > 0
        || at + 1 == sounds.size()
        || sounds.get(at + 1).manner().compareTo(Sound.Manner.GLIDE) < 0;
  }

  /** The phones of one syllable, each of the kind that its place takes. */
  private List<String> place(List<List<Sound>> units) {
    List<String> phones = new ArrayList<>();
    boolean afterVowel = false;
    for (List<Sound> unit : units) {
      boolean vowel = unit.get(0).isVowel();
      boolean coda = vowel ? phones.size() == units.size() - 1 : afterVowel;
      phones.add(inventory.nearest(unit, coda ? Inventory.CODA : Inventory.ONSET).phone());
      afterVowel |= vowel;
    }
    if (inventory.hasSlots()
        && glottalStop.distance() == 0
        && !inventory.slot(phones.get(0)).equals(Inventory.ONSET)) {
      phones.add(0, glottalStop.phone());
    }
    return phones;
  }

  /**
   * A language may write a phone otherwise beside certain others. Changes one phone, if that makes
   * the syllable the one that was written.
   */
  private void matchSpelling(List<String> phones, int tone, String written) {
    if (Alphabet.canonical(inventory.write(phones, tone)).equals(written)) {
      return;
    }
    for (int i = 1; i < phones.size(); i++) {
      String nearest = phones.get(i);
      for (String other : inventory.phones()) {
        if (inventory.slot(other).equals(inventory.slot(nearest))) {
          phones.set(i, other);
          if (Alphabet.canonical(inventory.write(phones, tone)).equals(written)) {
            return;
          }
        }
      }
      phones.set(i, nearest);
    }
  }

  private Set<String> phones(Predicate<String> kind) {
    return inventory.phones().stream().filter(kind).collect(Collectors.toSet());
  }

  /** A stop or a labial fricative with a liquid, as in most languages that have clusters. */
  private boolean isCluster(String first, String second) {
    Sound sound = inventory.firstSound(first);
    return !inventory.hasSlots()
        && (sound.manner() == Sound.Manner.STOP || "fvβðɣ".indexOf(sound.letter()) >= 0)
        && inventory.firstSound(second).manner() == Sound.Manner.LIQUID;
  }
}
