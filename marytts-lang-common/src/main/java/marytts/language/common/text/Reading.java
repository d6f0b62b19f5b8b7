package marytts.language.common.text;

import java.util.List;

/**
 * How some consecutive tokens are read: {@code R$} and {@code 5} become {@code cinco reais}.
 *
 * @param tokenCount how many tokens this covers, at least one
 * @param words lower-case words, and punctuation marks where the tokens were or imply them
 */
public record Reading(int tokenCount, List<String> words) {
  /** Copies the words. */
  public Reading {
    words = List.copyOf(words);
  }
}
