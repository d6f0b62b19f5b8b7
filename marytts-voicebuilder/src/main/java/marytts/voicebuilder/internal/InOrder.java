package marytts.voicebuilder.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Works on several threads, a few items ahead, and hands over the results in their order. So sums
 * come out the same however the threads are scheduled, and only a few results wait in memory.
 */
public final class InOrder implements AutoCloseable {
  /** Turns one item into its result, on any thread. */
  public interface Work<T, R> {
    /** What this throws ends the fold when the item's turn comes. */
    R apply(T item) throws Exception;
  }

  /** Takes each result, on the caller's thread. */
  public interface Taker<R> {
    /** Takes the next result. */
    void accept(R result) throws IOException;
  }

  private static final int ITEMS_AHEAD_PER_THREAD = 4;

  /** Bounds the memory of the results that wait, however many cores there are. */
  private static final int MAX_DEFAULT_THREADS = 8;

  private final int threads;
  private final ExecutorService pool;

  /** Threads that serve any number of folds. */
  public InOrder(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  /** One fold on threads of its own, one for each core. */
  public static <T, R> void run(Iterable<T> items, Work<T, R> work, Taker<R> taker)
      throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    try (InOrder threads = new InOrder(Math.min(MAX_DEFAULT_THREADS, cores))) {
      threads.fold(items, work, taker);
    }
  }

  /** Hands the result for each item to the taker. After a failure no further item is started. */
  public <T, R> void fold(Iterable<T> items, Work<T, R> work, Taker<R> taker) throws IOException {
    Queue<Future<R>> ahead = new ArrayDeque<>();
    try {
      for (Iterator<T> next = items.iterator(); next.hasNext() || !ahead.isEmpty(); ) {
        if (next.hasNext() && ahead.size() < ITEMS_AHEAD_PER_THREAD * threads) {
          T item = next.next();
          ahead.add(pool.submit(() -> work.apply(item)));
        } else {
          taker.accept(resultOf(ahead.remove()));
        }
      }
    } finally {
      ahead.forEach(unwanted -> unwanted.cancel(false));
    }
  }

  private static <R> R resultOf(Future<R> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      } else if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw e.getCause() instanceof IOException io ? io : new IOException(e.getCause());
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
