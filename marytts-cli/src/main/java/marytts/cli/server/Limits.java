package marytts.cli.server;

import marytts.cli.internal.net.Refusal;

/**
 * What the server takes on.
 *
 * @param maxChars the length of one input
 * @param workers the requests that are computed at one time
 * @param maxWaiting the further requests that are accepted
 * @param sendTimeoutSeconds how long a client may leave an answer unread
 * @param graceSeconds how long running requests may take once the server is told to stop
 */
public record Limits(
    int maxChars,
    int maxXmlDepth,
    int maxAudioSeconds,
    int workers,
    int maxWaiting,
    int sendTimeoutSeconds,
    int graceSeconds) {

  /** A character takes at most four bytes, each written as {@code %XX}. */
  private static final int MAX_ENCODED_BYTES_PER_CHAR = 12;

  /** Room for all parameters but the text. */
  private static final int OTHER_PARAMETER_BYTES = 65_536;

  /** The most that a request with a text of the greatest length can need. */
  int maxFormBytes() {
    long bytes = (long) MAX_ENCODED_BYTES_PER_CHAR * maxChars + OTHER_PARAMETER_BYTES;
    return (int) Math.min(bytes, Integer.MAX_VALUE / 2);
  }

  Refusal textTooLong() {
    return Refusal.tooLarge("the text", maxChars, "characters", "--max-chars");
  }

  /** The text, unless it is too long. */
  String checked(String text) {
    if (text.codePointCount(0, text.length()) > maxChars) {
      throw textTooLong();
    }
    return text;
  }
}
