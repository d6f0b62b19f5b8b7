package marytts.cli.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Properties;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Listens, routes each request, and turns every failure into a short answer in plain text. */
public final class Server {
  /** Threads beyond those of admitted requests, to read headers, describe and refuse. */
  private static final int SPARE_THREADS = 512;

  private static final int BACKLOG = 512;
  private static final int REQUEST_TIMEOUT_SECONDS = 60;

  private final HttpServer http;
  private final Limits limits;
  private final PrintWriter log;
  private final Workers workers;
  private final ThreadPoolExecutor threads;
  private final ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1);

  /** Takes the port at once, so that a busy one is known before the host has started. */
  public Server(InetSocketAddress address, Limits limits, PrintWriter log) throws IOException {
    Properties settings = System.getProperties();
    settings.putIfAbsent("sun.net.httpserver.nodelay", "true");
    settings.putIfAbsent("sun.net.httpserver.maxReqTime", "" + REQUEST_TIMEOUT_SECONDS);
    settings.putIfAbsent("sun.net.httpserver.maxReqHeaderSize", "" + 2 * limits.maxFormBytes());
    try {
      http = HttpServer.create(address, BACKLOG);
    } catch (BindException e) {
      throw new IOException(
          "cannot listen on port "
              + address.getPort()
              + " of "
              + address.getHostString()
              + ": "
              + e.getMessage(),
          e);
    }
    this.limits = limits;
    this.log = log;
    workers = new Workers(limits);
    int most = limits.workers() + limits.maxWaiting() + SPARE_THREADS;
    threads = new ThreadPoolExecutor(0, most, 1, TimeUnit.MINUTES, new SynchronousQueue<>());
    watchdog.setRemoveOnCancelPolicy(true);
  }

  /** The port, which the system chooses if it was given as 0. */
  public int port() {
    return http.getAddress().getPort();
  }

  /** Begins to answer. The host must be running. */
  public void start() {
    InfoRoutes info = new InfoRoutes();
    ProcessRoute process = new ProcessRoute(limits);
    http.createContext("/", exchange -> handle(exchange, info, process));
    http.setExecutor(threads);
    http.start();
  }

  /** Refuses new requests, lets the running ones finish, and closes the port. */
  public void stop() {
    try {
      if (!workers.drain(limits.graceSeconds())) {
        log.println("mary: stopping with requests still running");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    http.stop(0);
    threads.shutdownNow();
    watchdog.shutdownNow();
  }

  private void handle(HttpExchange exchange, InfoRoutes info, ProcessRoute process)
      throws IOException {
    Reply reply = new Reply(exchange, watchdog, limits.sendTimeoutSeconds());
    String path = exchange.getRequestURI().getPath();
    try {
      if (!exchange.getRequestMethod().matches("GET|POST")) {
        exchange.getResponseHeaders().set("Allow", "GET, POST");
        throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "use GET or POST");
      } else if (path.equals("/process")) {
        try (Workers.Ticket ticket = workers.admit()) {
          process.answer(Form.read(exchange, limits.maxFormBytes(), limits), ticket, reply);
        }
      } else {
        info.answer(path, Form.read(exchange, Limits.OTHER_PARAMETER_BYTES, limits), reply);
      }
    } catch (Exception | OutOfMemoryError | StackOverflowError | AssertionError failure) {
      Refusal refusal = Refusal.of(failure);
      boolean clientLeft = failure instanceof IOException;
      if (refusal.status() == HttpURLConnection.HTTP_INTERNAL_ERROR && !clientLeft) {
        log.println("mary: a request failed: " + failure + " at " + origin(failure));
      }
      if (reply.isStarted()) {
        // This drops the connection, so that the client cannot take a part for the whole.
        throw new IOException(refusal.getMessage(), failure);
      }
      reply.refuse(refusal);
    }
  }

  private static String origin(Throwable failure) {
    return failure.getCause() != null
        ? origin(failure.getCause())
        : Arrays.stream(failure.getStackTrace()).limit(2).toList().toString();
  }
}
