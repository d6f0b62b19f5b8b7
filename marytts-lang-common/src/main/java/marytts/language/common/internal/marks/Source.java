package marytts.language.common.internal.marks;

import java.util.List;

/** The input as its writer sent it. */
public interface Source {
  /** An element that stands between words, and its place. */
  sealed interface Signal {
    /** Where the element begins. */
    int start();
  }

  /** A {@code mark}. */
  record Bookmark(int start, int end, String name) implements Signal {}

  /** A {@code break}, with its stated length or a guess at it. */
  record Pause(int start, double milliseconds) implements Signal {}

  /** The text between two places, without the tags of XML. */
  String text(int start, int end);

  /** Its marks and breaks, in order. */
  default List<Signal> signals() {
    return List.of();
  }
}
