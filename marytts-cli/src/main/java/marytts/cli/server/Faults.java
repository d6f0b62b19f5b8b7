package marytts.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.util.Arrays;
import marytts.cli.internal.net.Refusal;
import marytts.language.common.internal.log.Log;

/**
 * Turns what a request throws into a refusal, and reports the faults that are the server's own.
 *
 * @param err gets one line for such a fault when there is no log to take its stack trace
 */
record Faults(PrintWriter err) {
  /** The answering of one request. */
  interface Work {
    void run() throws Exception;
  }

  private static final Log LOG = Log.of(Faults.class);

  /** Does the work, and returns null or why it failed. */
  Refusal of(Work work) {
    try {
      work.run();
      return null;
    } catch (Exception | VirtualMachineError | LinkageError | AssertionError failure) {
      Refusal refusal = Refusal.of(failure);
      if (failure instanceof IOException && refusal.isOurFault()) {
        LOG.debug("An answer could not be sent", failure);
        return new Refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, "" + failure.getMessage());
      } else if (refusal.isOurFault() && !Log.isEnabled()) {
        err.println("mary: a request failed: " + failure + " at " + origin(failure));
      } else if (refusal.isOurFault() || failure instanceof OutOfMemoryError) {
        LOG.error("A request failed", failure);
      } else {
        // The cause of a refusal may quote the client's text.
        LOG.debug("A request was refused", failure);
      }
      return refusal;
    }
  }

  private static String origin(Throwable failure) {
    return failure.getCause() != null
        ? origin(failure.getCause())
        : Arrays.stream(failure.getStackTrace()).limit(2).toList().toString();
  }
}
