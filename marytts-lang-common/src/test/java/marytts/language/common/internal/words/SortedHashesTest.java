package marytts.language.common.internal.words;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class SortedHashesTest {
  @Test
  public void thePlaceIsTheCountOfSmallerHashesEvenIfTheyRepeatOrCluster() {
    Random random = new Random(1);
    for (int run = 0; run < 500; run++) {
      int shift = random.nextBoolean() ? 0 : random.nextInt(Integer.SIZE);
      int[] hashes = random.ints(run).map(hash -> hash >> shift).sorted().toArray();
      int held = run == 0 ? 0 : hashes[random.nextInt(run)];
      for (int wanted :
          new int[] {held, held + 1, random.nextInt(), Integer.MIN_VALUE, Integer.MAX_VALUE}) {
        long smaller = Arrays.stream(hashes).filter(hash -> hash < wanted).count();
        assertEquals(smaller, SortedHashes.firstAtLeast(hashes, wanted));
      }
    }
  }
}
