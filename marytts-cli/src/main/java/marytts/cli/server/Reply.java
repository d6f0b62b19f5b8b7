package marytts.cli.server;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Writes one answer, and drops a client that stops reading it. */
final class Reply {
  static final String PLAIN_TEXT = "text/plain; charset=UTF-8";

  /** The length of an answer that is sent in chunks. */
  static final long STREAMED = 0;

  private static final int BLOCK_BYTES = 1 << 16;
  private static final int MAX_ERROR_CHARS = 400;

  /** Closing on a client that is still sending would reset the connection and lose the error. */
  private static final int MAX_DISCARDED_BYTES = 64 << 20;

  private final HttpExchange exchange;
  private final ScheduledExecutorService watchdog;
  private final int timeoutSeconds;
  private boolean started;

  Reply(HttpExchange exchange, ScheduledExecutorService watchdog, int timeoutSeconds) {
    this.exchange = exchange;
    this.watchdog = watchdog;
    this.timeoutSeconds = timeoutSeconds;
  }

  boolean isStarted() {
    return started;
  }

  void start(int status, String contentType, long length) throws IOException {
    started = true;
    exchange.getResponseHeaders().set("Content-Type", contentType);
    // A browser must never take a user's text in an answer for a page.
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.sendResponseHeaders(status, length);
  }

  void write(byte[] bytes, int offset, int count) throws IOException {
    // An interrupt closes the socket that the thread is blocked on.
    Future<?> alarm =
        watchdog.schedule(Thread.currentThread()::interrupt, timeoutSeconds, TimeUnit.SECONDS);
    try {
      exchange.getResponseBody().write(bytes, offset, count);
      exchange.getResponseBody().flush();
    } finally {
      alarm.cancel(false);
    }
  }

  void finish() {
    exchange.close();
  }

  /** Sends a whole answer. */
  void send(int status, String contentType, byte[] body) throws IOException {
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    start(status, contentType, empty ? -1 : body.length);
    for (int at = 0; !empty && at < body.length; at += BLOCK_BYTES) {
      write(body, at, Math.min(BLOCK_BYTES, body.length - at));
    }
    finish();
  }

  void refuse(Refusal refusal) throws IOException {
    byte[] scrap = new byte[BLOCK_BYTES];
    int discarded = 0;
    for (int read = 0; read >= 0 && discarded < MAX_DISCARDED_BYTES; discarded += read) {
      read = exchange.getRequestBody().read(scrap);
    }
    if (refusal.status() == HttpURLConnection.HTTP_UNAVAILABLE) {
      exchange.getResponseHeaders().set("Retry-After", "1");
    }
    String cause = refusal.getMessage().replaceAll("\\p{Cc}+", " ");
    if (cause.length() > MAX_ERROR_CHARS) {
      int half = MAX_ERROR_CHARS / 2;
      cause = cause.substring(0, half) + "..." + cause.substring(cause.length() - half);
    }
    send(refusal.status(), PLAIN_TEXT, (cause + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
