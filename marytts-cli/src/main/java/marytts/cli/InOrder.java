package marytts.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works on all cores, a few items ahead, and hands over the results in their order. */
final class InOrder {
  /** Turns one item into its result, on any thread. */
  interface Work<T, R> {
    R apply(T item) throws Exception;
  }

  /** Takes each result, on the caller's thread. */
  interface Taker<R> {
    void accept(R result) throws IOException;
  }

  private static final int ITEMS_AHEAD_PER_THREAD = 4;

  /** Bounds the memory of the results that wait, however many cores there are. */
  private static final int MAX_THREADS = 8;

  private InOrder() {}

  static <T, R> void run(Iterable<T> items, Work<T, R> work, Taker<R> taker) throws IOException {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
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
      pool.shutdownNow();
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
      }
      throw new IOException(e.getCause());
    }
  }
}
