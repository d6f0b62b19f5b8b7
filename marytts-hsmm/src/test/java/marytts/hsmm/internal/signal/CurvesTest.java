package marytts.hsmm.internal.signal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import marytts.hsmm.internal.signal.Polyline.Corner;
import org.junit.Test;

public class CurvesTest {
  @Test
  public void aPolylineIsLevelOutsideItsCornersAndCanStep() {
    Polyline line =
        new Polyline(
            List.of(new Corner(0, 1), new Corner(4, 3), new Corner(4, 7), new Corner(6, 5)));
    assertArrayEquals(
        new double[] {1, 1, 2.5, 7, 6, 5, 5},
        DoubleStream.of(-9, 0, 3, 4, 5, 6, 99).map(line::at).toArray(),
        0);
  }

  @Test
  public void theLimitLeavesItsKneeWithSlopeOneAndNearsTheCeiling() {
    assertEquals(-0.75f, SoftLimit.bend(-0.75f, 0.75f, 1), 0);
    assertEquals(0.751f, SoftLimit.bend(0.751f, 0.75f, 1), 1e-5);
    assertEquals(-0.875f, SoftLimit.bend(-1, 0.75f, 1), 1e-6);
    assertEquals(1, SoftLimit.bend(Float.POSITIVE_INFINITY, 0.75f, 1), 0);
  }
}
