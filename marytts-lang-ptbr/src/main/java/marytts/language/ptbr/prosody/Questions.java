package marytts.language.ptbr.prosody;

import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Word;

/** Tells the kinds of sentence apart. A question with a question word falls; any other rises. */
public final class Questions {
  private static final Set<String> QUESTION_WORDS =
      Set.of(
          "quem", "qual", "quais", "quanto", "quanta", "quantos", "quantas", "onde", "aonde",
          "donde", "cadê", "como", "quando", "que", "quê", "porque", "porquê");
  private static final Set<String> LEAD_INS =
      Set.of("o", "então", "afinal", "agora", "bem", "você", "vocês");
  private static final Set<String> LEAD_IN_CLASSES = Set.of("prep", "part", "conj", "int");

  private Questions() {}

  /** The type of a sentence with these words and this closing punctuation. */
  public static SentenceType type(List<Word> words, String closingPunctuation) {
    if (closingPunctuation.contains("?")) {
      return asksWithWord(words) ? SentenceType.WH_QUESTION : SentenceType.YES_NO_QUESTION;
    }
    return closingPunctuation.contains("!") ? SentenceType.EXCLAMATION : SentenceType.STATEMENT;
  }

  /** The question word comes first, after small words ("e de onde"), or last ("você mora onde"). */
  private static boolean asksWithWord(List<Word> words) {
    boolean opening = true;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean certain = word.text().equals("cadê") || i == words.size() - 1;
      if (QUESTION_WORDS.contains(word.text()) && (opening || certain)) {
        return true;
      }
      opening &= LEAD_INS.contains(word.text()) || LEAD_IN_CLASSES.contains(word.wordClass());
    }
    return false;
  }
}
