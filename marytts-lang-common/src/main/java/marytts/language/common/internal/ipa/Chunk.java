package marytts.language.common.internal.ipa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sounds between two marks of a transcription: one syllable, or several if the writer did not
 * part them.
 *
 * @param stress the index of a sound such that the next vowel from it is stressed, or -1
 * @param tone its tone letters, or ""
 * @param written the chunk in canonical IPA
 */
record Chunk(List<Sound> sounds, int stress, String tone, String written) {
  /** A glottal stop is part of a tone unless it begins the next syllable. */
  static final Pattern TONE = Pattern.compile("[˥-˩](?:[˥-˩ˀ]|ʔ(?!\\p{L}))*+");

  private static final Pattern SYLLABIC = Pattern.compile("(.)[\u0329\u030D]");
  private static final Pattern BRACKETS = Pattern.compile("[/\\[\\]()]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}|‖]+");
  private static final char STRESS = 'ˈ';
  private static final char SECONDARY_STRESS = 'ˌ';

  /** Cuts a transcription at its dots, spaces, tones and marks of stress. */
  static List<Chunk> of(String ipa) {
    String text = BRACKETS.matcher(Alphabet.canonical(ipa)).replaceAll("");
    String[] words = SPACES.split(SYLLABIC.matcher(text).replaceAll("ə$1").strip());
    // Some writers put a space after every phone.
    text = String.join(Arrays.stream(words).allMatch(Chunk::hasVowel) ? "." : "", words);
    List<String> pieces = new ArrayList<>();
    String open = "";
    for (String piece : dotBeforeStress(TONE.matcher(text).replaceAll("$0.")).split("\\.")) {
      open += piece;
      if (hasVowel(open)) {
        pieces.add(open);
        open = "";
      }
    }
    pieces.add((pieces.isEmpty() ? "" : pieces.remove(pieces.size() - 1)) + open);
    return pieces.stream().map(Chunk::read).toList();
  }

  /** A mark between a consonant and its vowel, as eSpeak writes it, begins no syllable. */
  private static String dotBeforeStress(String text) {
    StringBuilder dotted = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      if ((symbol == STRESS || symbol == SECONDARY_STRESS) && i > 0 && i + 1 < text.length()) {
        boolean insideSyllable =
            Alphabet.isVowel(text.charAt(i + 1)) && !Alphabet.isVowel(text.charAt(i - 1));
        dotted.append(insideSyllable ? "" : ".");
      }
      dotted.append(symbol);
    }
    return dotted.toString();
  }

  private static boolean hasVowel(String text) {
    return text.chars().anyMatch(symbol -> Alphabet.isVowel((char) symbol));
  }

  private static Chunk read(String piece) {
    Matcher tone = TONE.matcher(piece);
    String letters = tone.find() ? tone.group() : "";
    String text = tone.replaceAll("");
    int mark = text.indexOf(STRESS);
    int stress = mark < 0 ? -1 : Alphabet.sounds(text.substring(0, mark)).size();
    List<Sound> sounds = Alphabet.sounds(text);
    if (sounds.isEmpty()) {
      throw new IllegalArgumentException("there is no sound");
    }
    for (int i = 0; i < sounds.size(); i++) {
      if (isGlide(sounds, i)) {
        Sound vowel = sounds.get(i);
        sounds.set(
            i,
            Alphabet.sound(vowel.backness() == 0 ? 'j' : 'w').withDiacritics(vowel.diacritics()));
      }
    }
    return new Chunk(sounds, stress, letters, piece);
  }

  /** Whether a vowel letter is the weak part of a diphthong, as in {@code aɪ} and {@code ou}. */
  private static boolean isGlide(List<Sound> sounds, int index) {
    Sound sound = sounds.get(index);
    Sound before = index == 0 ? sound : sounds.get(index - 1);
    boolean closing = before.isVowel() && sound.position() <= 1 && before.position() > 1;
    return sound.isVowel() && (closing || !sound.isSyllabic());
  }
}
