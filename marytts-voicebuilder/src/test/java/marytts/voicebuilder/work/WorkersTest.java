package marytts.voicebuilder.work;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import marytts.voicebuilder.internal.InOrder;
import org.junit.Test;

public class WorkersTest {
  @Test(timeout = 10_000)
  public void resultsComeInOrderThoughTheFirstEndsLast() {
    CompletableFuture<Integer> second = new CompletableFuture<>();
    try (Workers workers = new Workers(2, Progress.SILENT)) {
      List<Integer> results =
          workers.map(
              "",
              List.of(0, 1, 2),
              i -> {
                if (i == 2) {
                  second.complete(0);
                }
                return i == 0 ? second.join() : i;
              });
      assertEquals(List.of(0, 1, 2), results);
    }
  }

  @Test
  public void aFailureArrivesAsItWasThrownAndEndsTheWork() {
    AtomicInteger started = new AtomicInteger();
    IOException thrown = new IOException("no such luck");
    List<Integer> items = IntStream.range(0, 1000).boxed().toList();
    assertSame(
        thrown,
        assertThrows(
            IOException.class,
            () ->
                InOrder.run(
                    items,
                    i -> {
                      started.incrementAndGet();
                      throw thrown;
                    },
                    result -> {})));
    assertTrue(started.get() <= 32);
  }
}
