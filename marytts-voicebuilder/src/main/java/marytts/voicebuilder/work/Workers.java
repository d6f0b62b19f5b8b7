package marytts.voicebuilder.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import marytts.voicebuilder.internal.InOrder;

/**
 * Runs a task over a list on all cores. Results are taken in the order of the list, so sums come
 * out the same however the threads are scheduled, and only a few wait in memory at a time.
 */
public final class Workers implements AutoCloseable {
  private final InOrder threads;
  private final Progress progress;

  /** One thread for each core. */
  public Workers(Progress progress) {
    this(Runtime.getRuntime().availableProcessors(), progress);
  }

  /** So many threads. */
  public Workers(int threads, Progress progress) {
    this.threads = new InOrder(threads);
    this.progress = progress;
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
    AtomicInteger done = new AtomicInteger();
    try {
      threads.fold(
          items,
          work::apply,
          result -> {
            collect.accept(result);
            progress.advance(task, done.incrementAndGet(), items.size());
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    threads.close();
  }

  /** At most so many items, spread evenly over a list. */
  public static <T> List<T> sample(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
        .toList();
  }
}
