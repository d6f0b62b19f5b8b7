package marytts.cli.internal.net;

import java.net.HttpURLConnection;

/** An answer other than success, with its cause in words for the client. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final int MAX_LINE_CHARS = 400;

  private final int status;

  /** A refusal with the status that HTTP has for it. */
  public Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  /** Names a limit that was passed, and the option that sets it. */
  public static Refusal tooLarge(String what, long limit, String unit, String option) {
    return new Refusal(
        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
        what + " is longer than the limit of " + limit + " " + unit + " (" + option + ")");
  }

  /** Modules report bad input as an illegal argument, which the host may have wrapped. */
  public static Refusal of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof IllegalArgumentException
          || cause instanceof UnsupportedOperationException) {
        Refusal refusal =
            new Refusal(HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(cause.getMessage()));
        refusal.initCause(cause);
        return refusal;
      } else if (cause instanceof OutOfMemoryError) {
        return new Refusal(
            HttpURLConnection.HTTP_UNAVAILABLE,
            "the server has too little memory for this request");
      }
    }
    return new Refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, "the server failed; see its log");
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** Whether the server is to blame, and not the request or the load. */
  public boolean isOurFault() {
    return status == HttpURLConnection.HTTP_INTERNAL_ERROR;
  }

  /** The cause on one short line, however much of the client's input it quotes. */
  public String line() {
    String cause = getMessage().replaceAll("\\p{Cc}+", " ");
    int half = MAX_LINE_CHARS / 2;
    return cause.length() <= MAX_LINE_CHARS
        ? cause
        : cause.substring(0, half) + "..." + cause.substring(cause.length() - half);
  }
}
