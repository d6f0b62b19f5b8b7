package marytts.language.common.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import marytts.language.common.internal.markup.Masks;

/**
 * Walks a text sentence by sentence, reading only as far as it must.
 *
 * <p>A sentence ends at a full stop, question mark or exclamation mark, whatever the case of the
 * next word; at a blank line; and after a heading or list item. Tokens and sentences are cut to a
 * bounded length, so no later stage can take more than linear time over a text.
 */
public final class SentenceSplitter implements Iterator<List<Token>> {
  static final int MAX_TOKEN_CHARS = 200;
  static final int MAX_SENTENCE_TOKENS = 150;
  private static final int MAX_SENTENCE_CHARS = 1000;

  /** A line this short, or this long, was ended by its writer and not wrapped by an editor. */
  private static final int SHORT_LINE_CHARS = 50;

  private static final int LONG_LINE_CHARS = 130;

  private static final String TERMINALS = ".!?…";
  private static final String PAUSING = ".!?…,;:)";
  private static final String CLOSERS = "\"'»)]}";

  private final CharSequence text;
  private final Tokeniser tokeniser;
  private final List<Token> pending = new ArrayList<>();
  private int position;
  private int lineStart;
  private int previousLineChars;

  // What has been passed over since the last token.
  private boolean spaced;
  private int lineBreaks;
  private int pauseAt = -1;

  /** How many of the pending tokens make the next sentence; 0 until that is known. */
  private int ready;

  /**
   * Starts at the beginning of the text.
   *
   * @param isAbbreviation whether a dot after the given text belongs to it
   */
  public SentenceSplitter(CharSequence text, Predicate<String> isAbbreviation) {
    this.text = text;
    this.tokeniser = new Tokeniser(isAbbreviation);
  }

  @Override
  public boolean hasNext() {
    while (ready == 0 && position < text.length()) {
      readStretch();
    }
    if (ready == 0) {
      ready = pending.size();
    }
    return ready > 0;
  }

  @Override
  public List<Token> next() {
    if (!hasNext()) {
      throw new NoSuchElementException("no sentence is left");
    }
    List<Token> head = pending.subList(0, ready);
    List<Token> sentence = List.copyOf(head);
    head.clear();
    ready = 0;
    return sentence;
  }

  private void readStretch() {
    int previousEnd = position;
    skipSpaces();
    int start = position;
    position = stretchEnd(start);
    spaced |= start > previousEnd;
    List<Token> tokens = tokeniser.split(new CleanText(text, start, position), spaced);
    if (lineBreaks > 1) {
      ready = pending.size();
    } else if (!tokens.isEmpty() && !pending.isEmpty()) {
      int next = tokens.get(0).text().codePointAt(0);
      if (isClosed(next) || opensAfterAbbreviation(tokens) || lineBreaks == 1 && startsItem(next)) {
        ready = pending.size();
      } else {
        addPause(next);
        ready = isFull() ? bestCut() : 0;
      }
    }
    if (!tokens.isEmpty()) {
      pending.addAll(tokens);
      spaced = false;
      lineBreaks = 0;
      pauseAt = -1;
    }
  }

  private void skipSpaces() {
    for (; position < text.length() && Characters.isSpace(text.charAt(position)); position++) {
      if (Characters.endsLine(text, position)) {
        previousLineChars = position - lineStart;
        lineBreaks += text.charAt(position) == Masks.BREAK ? 2 : 1;
        lineStart = position + 1;
      } else if (text.charAt(position) == Masks.PAUSE && pauseAt < 0) {
        pauseAt = position;
      }
      position = Characters.lastOfColourCode(text, position);
    }
  }

  /** Markup that parts two items becomes a comma, unless a mark parts them already. */
  private void addPause(int next) {
    String last = pending.get(pending.size() - 1).text();
    if (pauseAt >= 0 && PAUSING.indexOf(next) < 0 && !(PAUSING + "([-–—").contains(last)) {
      pending.add(new Token(",", false, pauseAt, pauseAt + 1));
    }
  }

  private int stretchEnd(int start) {
    int end = start;
    for (int chars = 0; chars < MAX_TOKEN_CHARS && end < text.length(); end++) {
      if (Characters.isSpace(text.charAt(end))) {
        break;
      }
      chars += text.charAt(end) == Masks.NOTHING ? 0 : 1;
    }
    boolean insidePair = end < text.length() && Character.isLowSurrogate(text.charAt(end));
    return insidePair ? end - 1 : end;
  }

  /** Whether the pending tokens end in a mark that closes the sentence before this character. */
  private boolean isClosed(int next) {
    int last = pending.size() - 1;
    while (last > 0 && CLOSERS.contains(pending.get(last).text())) {
      last--;
    }
    String mark = pending.get(last).text();
    if (TERMINALS.indexOf(mark.charAt(0)) < 0 || ".!?…,;»)]}".indexOf(next) >= 0) {
      return false;
    }
    // After an ellipsis or a quoted question the sentence may go on: "Vamos?" perguntou ele.
    boolean mayGoOn = !mark.equals(".") && last < pending.size() - 1 || "!?.".indexOf(mark) < 0;
    return !mayGoOn || !Character.isLowerCase(next);
  }

  /** An abbreviation's dot is also a full stop before a new question: {@code 20 min. ¿Listo?} */
  private boolean opensAfterAbbreviation(List<Token> next) {
    return next.size() > 1
        && "¿¡".contains(next.get(0).text())
        && Character.isUpperCase(next.get(1).text().charAt(0))
        && pending.get(pending.size() - 1).text().endsWith(".");
  }

  private boolean startsItem(int next) {
    String last = pending.get(pending.size() - 1).text();
    boolean open = last.endsWith(",") || last.endsWith(".");
    boolean ended = previousLineChars <= SHORT_LINE_CHARS || previousLineChars >= LONG_LINE_CHARS;
    boolean capital = Character.isUpperCase(next) || next == '¿' || next == '¡';
    return "-–—•*".indexOf(next) >= 0 || ended && capital && !open;
  }

  private boolean isFull() {
    int chars = 0;
    for (Token token : pending) {
      chars += token.text().length();
    }
    return pending.size() >= MAX_SENTENCE_TOKENS || chars >= MAX_SENTENCE_CHARS;
  }

  /** Cuts an endless sentence after the last comma or the like in its second half. */
  private int bestCut() {
    for (int cut = pending.size(); cut > pending.size() / 2; cut--) {
      if (",;:".contains(pending.get(cut - 1).text())) {
        return cut;
      }
    }
    return pending.size();
  }
}
