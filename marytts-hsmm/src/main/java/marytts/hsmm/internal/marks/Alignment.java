package marytts.hsmm.internal.marks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import marytts.language.common.internal.marks.Source;
import marytts.language.common.internal.marks.Written;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/**
 * Tells which written item each syllable of a passage is spoken for. Both have the same words in
 * the same order, except that the tagger may have joined some into a compound.
 */
final class Alignment {
  /** A written item that is spoken, with its words. */
  static final class Item {
    private final int start;
    private int end;
    private String caption;
    private int wordsLeft;
    private final List<Word> words = new ArrayList<>();

    private Item(Written written, String caption) {
      this.start = written.start();
      this.end = written.end();
      this.wordsLeft = written.wordCount();
      this.caption = caption;
    }

    int start() {
      return start;
    }

    int end() {
      return end;
    }

    String caption() {
      return caption;
    }

    List<Word> words() {
      return words;
    }
  }

  private final Deque<Item> items = new ArrayDeque<>();

  Alignment(List<Written> sentence, Source source) {
    String opening = "";
    Written before = null;
    for (Written written : sentence) {
      boolean spaced = before == null || isSpaced(before, written, source);
      String text = (spaced ? " " : "") + source.text(written.start(), written.end());
      if (written.wordCount() > 0) {
        items.add(new Item(written, opening + text));
        opening = "";
      } else if (!spaced && opening.isEmpty()) {
        items.getLast().caption += text;
      } else {
        opening += text;
      }
      before = written;
    }
    if (!items.isEmpty()) {
      items.getLast().caption += opening;
    }
  }

  private static boolean isSpaced(Written before, Written after, Source source) {
    return source
            .text(before.end(), after.start())
            .chars()
            .anyMatch(c -> c <= ' ' || Character.isSpaceChar(c))
        || before.wordCount() > 0 && after.wordCount() > 0 && before.end() < after.start();
  }

  /** The item of each syllable of the passage's next utterance. */
  List<Item> next(Utterance utterance) {
    List<Item> bySyllable = new ArrayList<>();
    for (Word word : utterance.words()) {
      for (Word part : partsOf(word)) {
        Item item = take(Written.partsOf(part.text()));
        item.words.add(part);
        bySyllable.addAll(Collections.nCopies(part.syllables().size(), item));
      }
    }
    return bySyllable;
  }

  /** A compound can be taken apart again if each part is one syllable. */
  private static List<Word> partsOf(Word word) {
    String[] texts = word.text().split(" ");
    if (texts.length == 1 || texts.length != word.syllables().size()) {
      return List.of(word);
    }
    List<Word> parts = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      parts.add(
          new Word(texts[i], word.wordClass(), word.content(), word.syllables().subList(i, i + 1)));
    }
    return parts;
  }

  /** The item of the next words. Where they reach over several items, those become one. */
  private Item take(int wordCount) {
    Item item = items.remove();
    if (item.wordsLeft <= 0 && !items.isEmpty()) {
      item = items.remove();
    }
    item.wordsLeft -= wordCount;
    while (item.wordsLeft < 0 && !items.isEmpty()) {
      Item next = items.remove();
      item.wordsLeft += next.wordsLeft;
      item.end = next.end;
      item.caption += next.caption;
    }
    items.addFirst(item);
    return item;
  }
}
