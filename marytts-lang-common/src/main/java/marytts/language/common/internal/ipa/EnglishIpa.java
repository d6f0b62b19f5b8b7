package marytts.language.common.internal.ipa;

import java.util.Map;
import java.util.StringJoiner;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.EnglishSyllable;
import marytts.language.common.lexicon.LexiconTable;

/** American English in IPA, for a language that has no rules of its own for English words. */
public final class EnglishIpa {
  private static final Map<String, String> BY_ARPABET =
      LexiconTable.load(EnglishIpa.class, "arpabet.tsv").toMap();

  private EnglishIpa() {}

  /** The word with its syllables and its stress. */
  public static String of(String word) {
    StringJoiner ipa = new StringJoiner(".");
    for (EnglishSyllable syllable : English.pronounce(word)) {
      StringBuilder sounds = new StringBuilder(syllable.stress() == 1 ? "ˈ" : "");
      syllable.sounds().forEach(sound -> sounds.append(BY_ARPABET.get(sound.phone())));
      ipa.add(sounds);
    }
    return ipa.toString();
  }
}
