package marytts.cli.internal.net;

import java.net.HttpURLConnection;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Admits a bounded number of requests and lets a few compute at a time. A request gives up its turn
 * while it sends, so a long answer or a slow client holds up no other.
 */
public final class Workers {
  /** One admitted request's place. */
  public final class Ticket implements AutoCloseable {
    private boolean working;

    private Ticket() {}

    /** Waits for a turn to compute. */
    public void work() {
      if (!working) {
        turns.acquireUninterruptibly();
        working = true;
      }
    }

    /** Gives up the turn. */
    public void rest() {
      if (working) {
        turns.release();
        working = false;
      }
    }

    @Override
    public void close() {
      rest();
      places.release();
    }
  }

  /** A client's next request can arrive just before its last has given up its place. */
  private static final int HANDOVER_MS = 50;

  private final int capacity;
  private final Semaphore places;
  private final Semaphore turns;
  private volatile boolean stopping;

  /** Lets {@code workers} requests compute at a time, and admits {@code maxWaiting} more. */
  public Workers(int workers, int maxWaiting) {
    capacity = workers + maxWaiting;
    places = new Semaphore(capacity);
    turns = new Semaphore(workers, true);
  }

  /** A place for a request that has arrived whole, or a {@link Refusal}. */
  public Ticket admit() throws InterruptedException {
    if (stopping) {
      throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "the server is stopping");
    } else if (!places.tryAcquire(HANDOVER_MS, TimeUnit.MILLISECONDS)) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNAVAILABLE,
          "the server is busy: too many requests are waiting (--max-waiting)");
    }
    return new Ticket();
  }

  /** Admits no more, and says whether all admitted requests ended in time. */
  public boolean drain(int seconds) throws InterruptedException {
    stopping = true;
    return places.tryAcquire(capacity, seconds, TimeUnit.SECONDS);
  }
}
