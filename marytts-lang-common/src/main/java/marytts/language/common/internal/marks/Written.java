package marytts.language.common.internal.marks;

import java.util.List;

/**
 * Something that is read as a whole, such as a word, {@code R$ 20} or a comma.
 *
 * @param start where it begins in the input, in UTF-16 units
 * @param end the index after it
 * @param wordCount how many words are spoken for it, with each part of a compound counted
 */
public record Written(int start, int end, int wordCount) {
  /** Adds an item to those of a sentence. It joins the last one if their places overlap. */
  public void addTo(List<Written> sentence) {
    Written last = sentence.isEmpty() ? null : sentence.get(sentence.size() - 1);
    if (last != null && start < last.end) {
      sentence.set(
          sentence.size() - 1,
          new Written(
              Math.min(last.start, start), Math.max(last.end, end), last.wordCount + wordCount));
    } else {
      sentence.add(this);
    }
  }

  /** How many words a spoken word stands for: a compound has spaces between its parts. */
  public static int partsOf(String word) {
    return word.length() - word.replace(" ", "").length() + 1;
  }
}
