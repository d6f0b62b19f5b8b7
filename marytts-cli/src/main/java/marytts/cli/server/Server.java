package marytts.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.List;
import marytts.cli.internal.http.AllowedOrigins;
import marytts.cli.internal.http.HttpSession;
import marytts.cli.internal.net.Network;
import marytts.cli.internal.net.Workers;
import marytts.language.common.internal.log.Log;

/** Listens for HTTP, and for Wyoming if asked, with one set of limits for both. */
public final class Server {
  private static final Log LOG = Log.of(Server.class);

  private final Limits limits;
  private final Faults faults;
  private final Workers workers;
  private final Network network;
  private final int port;
  private AllowedOrigins origins = new AllowedOrigins(List.of());

  /** Made at the start, since they need the running host. */
  private volatile Routes routes;

  private volatile WyomingSession.Shared wyoming;

  /** Takes the port at once, so that a busy one is known before the host has started. */
  public Server(InetSocketAddress address, Limits limits, PrintWriter log) throws IOException {
    this.limits = limits;
    faults = new Faults(log);
    workers = new Workers(limits.workers(), limits.maxWaiting());
    int admitted = limits.workers() + limits.maxWaiting();
    network = new Network(admitted, 2L * limits.maxFormBytes(), limits.sendTimeoutSeconds());
    try {
      port =
          network.bind(
              address,
              client ->
                  new HttpSession(client, limits.maxFormBytes(), limits::textTooLong, routes));
    } catch (IOException e) {
      network.close();
      throw e;
    }
  }

  /** The port, which the system chooses if it was given as 0. */
  public int port() {
    return port;
  }

  /**
   * Lets pages of other sites read the answers. Call it before the start.
   *
   * @param sites each like {@code https://example.org}, or {@code *} for all
   */
  public void allowOrigins(List<String> sites) {
    origins = new AllowedOrigins(sites);
  }

  /** Takes a port for Wyoming too, and returns its number. Call it before the start. */
  public int addWyoming(InetSocketAddress address) throws IOException {
    return network.bind(address, client -> new WyomingSession(client, wyoming));
  }

  /** Begins to answer. The host must be running. */
  public void start() {
    Voices voices = new Voices();
    routes = new Routes(limits, workers, voices, origins, faults);
    wyoming = new WyomingSession.Shared(limits, workers, voices, faults);
    network.open();
    LOG.info("Answering on port {} with {}", port, limits);
  }

  /** Refuses new requests, lets the running ones finish, and closes the ports. */
  public void stop() {
    try {
      if (!workers.drain(limits.graceSeconds())) {
        faults.err().println("mary: stopping with requests still running");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    network.close();
  }
}
