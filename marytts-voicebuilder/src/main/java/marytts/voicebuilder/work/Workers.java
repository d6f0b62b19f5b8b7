package marytts.voicebuilder.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs a task over a list on all cores. Results are taken in the order of the list, so sums come
 * out the same however the threads are scheduled, and only a few wait in memory at a time.
 */
public final class Workers implements AutoCloseable {
  private static final int WAITING_PER_THREAD = 4;

  private final int threads;
  private final ExecutorService pool;
  private final Progress progress;

  /** One thread for each core. */
  public Workers(Progress progress) {
    this(Runtime.getRuntime().availableProcessors(), progress);
  }

  /** So many threads. */
  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Where to report. */
  public Progress progress() {
    return progress;
  }

  /** The result for each item. */
  public <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>();
    fold(task, items, work, results::add);
    return results;
  }

  /** Hands each result to {@code collect}, on the calling thread. */
  public <T, R> void fold(String task, List<T> items, Function<T, R> work, Consumer<R> collect) {
    Deque<CompletableFuture<R>> waiting = new ArrayDeque<>();
    int started = 0;
    for (int done = 1; done <= items.size(); done++) {
      while (started < items.size() && waiting.size() < threads * WAITING_PER_THREAD) {
        T item = items.get(started++);
        waiting.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
      }
      collect.accept(result(waiting.remove()));
      progress.advance(task, done, items.size());
    }
  }

  private static <R> R result(CompletableFuture<R> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  /** At most so many items, spread evenly over a list. */
  public static <T> List<T> sample(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
        .toList();
  }
}
