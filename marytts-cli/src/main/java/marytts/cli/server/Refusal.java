package marytts.cli.server;

import java.net.HttpURLConnection;

/** An answer other than success, with its cause in words for the client. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  static Refusal tooLarge(String what, long limit, String unit, String option) {
    return new Refusal(
        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
        what + " is longer than the limit of " + limit + " " + unit + " (" + option + ")");
  }

  /** Modules report bad input as an illegal argument, which the host may have wrapped. */
  static Refusal of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof IllegalArgumentException
          || cause instanceof UnsupportedOperationException) {
        return new Refusal(HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(cause.getMessage()));
      } else if (cause instanceof OutOfMemoryError) {
        return new Refusal(
            HttpURLConnection.HTTP_UNAVAILABLE,
            "the server has too little memory for this request");
      }
    }
    return new Refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, "the server failed; see its log");
  }

  int status() {
    return status;
  }
}
