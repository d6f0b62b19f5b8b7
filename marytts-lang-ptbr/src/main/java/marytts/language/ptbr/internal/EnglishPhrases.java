package marytts.language.ptbr.internal;

import java.util.List;
import java.util.Map;
import marytts.language.common.text.TaggedWord;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.pronunciation.Pronouncer;

/**
 * Finds Portuguese spellings that are English where they stand, as in "full time" and "the date".
 */
public final class EnglishPhrases {
  private final Pronouncer pronouncer;
  private final Map<String, String> kinds = Tables.groups("english-phrases");

  /** Asks the pronouncer which neighbours are English. */
  public EnglishPhrases(Pronouncer pronouncer) {
    this.pronouncer = pronouncer;
  }

  /** Whether the word at this index is part of an English phrase. */
  public boolean hold(List<TaggedWord> sentence, int index) {
    String kind = kinds.getOrDefault(sentence.get(index).text(), "");
    if (!kind.equals("both") && !kind.equals("rare")) {
      return false;
    }
    String before = index > 0 ? sentence.get(index - 1).text() : "";
    String after = index + 1 < sentence.size() ? sentence.get(index + 1).text() : "";
    if (kinds.getOrDefault(before, "").equals("opener")) {
      return true;
    }
    return kind.equals("rare")
        ? isEnglish(before) || isEnglish(after)
        : isEnglish(before) && isEnglish(after);
  }

  private boolean isEnglish(String word) {
    return kinds.getOrDefault(word, "").equals("opener") || pronouncer.isEnglish(word);
  }
}
