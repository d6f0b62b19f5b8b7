package marytts.cli.internal.wyoming;

import java.util.List;
import java.util.function.Function;
import marytts.language.common.text.Token;

/** Text that arrives in pieces, from which whole sentences are taken. */
public class ArrivingText {
  /** Finds the sentences of a text, as the voice's language does. */
  public interface Splitter extends Function<String, Iterable<List<Token>>> {}

  /** Longer than any sentence. Text is not searched over and over beyond this. */
  static final int LONGEST_WAIT_CHARS = 4000;

  final StringBuilder pending = new StringBuilder();

  /** Plain text, with nothing in it yet. */
  public ArrivingText() {}

  /** Adds the next piece, which may end anywhere. */
  public final void add(String piece) {
    pending.append(piece);
  }

  /** What has not been taken, without any markup. */
  public String words() {
    return pending.toString();
  }

  /**
   * Takes the sentences that are known to be whole, or "".
   *
   * @param paused whether the sender has paused, so that a last full stop ends its sentence
   */
  public String takeWhole(Splitter splitter, boolean paused) {
    int end = wholeEnd(pending.toString(), splitter, paused);
    return take(pending.length() - end > LONGEST_WAIT_CHARS ? pending.length() : end);
  }

  /** Takes all that is left. */
  public String takeRest() {
    return take(pending.length());
  }

  final String take(int end) {
    String taken = pending.substring(0, end);
    pending.delete(0, end);
    return taken;
  }

  /** Where the last whole sentence ends, or 0. A trial word tells whether one could go on. */
  static int wholeEnd(String text, Splitter splitter, boolean paused) {
    int last = text.length() - 1;
    String trial = "";
    if (paused
        && last > 0
        && !(text.charAt(last) == '.' && Character.isDigit(text.charAt(last - 1)))) {
      trial = " A";
    } else if (last > 0 && Character.isWhitespace(text.charAt(last))) {
      trial = "a";
    }
    int end = 0;
    int latestEnd = 0;
    for (List<Token> sentence : splitter.apply(text + trial)) {
      end = latestEnd;
      latestEnd = Math.max(latestEnd, sentence.get(sentence.size() - 1).end());
    }
    // Markup that closes the sentence, such as Markdown's stars, goes with it.
    while (end > 0 && end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return Math.min(end, text.length());
  }
}
