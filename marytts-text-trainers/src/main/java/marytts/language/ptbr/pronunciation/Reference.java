package marytts.language.ptbr.pronunciation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import marytts.language.ptbr.lexicon.Letters;

/** Reads reference pronunciations, and compares transcriptions whatever their region or habits. */
public final class Reference {
  private static final String VARIANTS = "ɐɪʊjwɡχxhɦrɻɹ";
  private static final String FOLDED = "aiuiugʁʁʁʁʁʁʁ";
  private static final Pattern IGNORED =
      Pattern.compile("[ ˈˌ.\u0361]|\u0303(?=[ .ˈ]*[mnɲ])|(?<=\u0303 ?[iujw])\u0303");
  private static final Pattern CODA_TAP = Pattern.compile("ɾ(?![aeiouɛɔ])");

  private Reference() {}

  /** The folded transcriptions of each plain lower-case word in a file of words and their IPA. */
  public static SortedMap<String, List<String>> read(Path file) throws IOException {
    SortedMap<String, List<String>> variants = new TreeMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split("\t");
      if (cells[0].length() > 1 && cells[0].chars().allMatch(Letters::isLetter)) {
        variants.computeIfAbsent(cells[0], word -> new ArrayList<>()).add(fold(cells[1]));
      }
    }
    return variants;
  }

  /** Whether the word is in the tenth that is set aside to measure on. */
  public static boolean isHeldOut(String word) {
    CRC32 checksum = new CRC32();
    checksum.update(word.getBytes(StandardCharsets.UTF_8));
    return checksum.getValue() % 10 == 0;
  }

  /** Drops stress and syllables, and merges r sounds, semi-vowels and reduced vowels. */
  static String fold(String ipa) {
    char[] symbols =
        IGNORED
            .matcher(Normalizer.normalize(ipa, Normalizer.Form.NFD))
            .replaceAll("")
            .toCharArray();
    for (int i = 0; i < symbols.length; i++) {
      int variant = VARIANTS.indexOf(symbols[i]);
      symbols[i] = variant < 0 ? symbols[i] : FOLDED.charAt(variant);
    }
    return CODA_TAP.matcher(new String(symbols)).replaceAll("ʁ");
  }

  static String openVowels(String ipa) {
    return ipa.replaceAll("[^ɛɔ]", "");
  }
}
