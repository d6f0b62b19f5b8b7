package marytts.voicebuilder.report;

import static org.junit.Assert.assertEquals;

import java.awt.image.Raster;
import marytts.hsmm.model.SignalFormat;
import org.junit.Test;

public class SpectrogramTest {
  @Test
  public void aToneIsBlackAtItsTimeAndFrequency() {
    for (int rateHz : new int[] {16_000, 48_000}) {
      float[] samples = new float[rateHz];
      for (int n = rateHz / 2; n < rateHz; n++) {
        samples[n] = (float) Math.sin(Math.PI * n / 4);
      }
      Raster picture = Spectrogram.draw(samples, SignalFormat.forRate(rateHz)).getRaster();
      int quarterUp = picture.getHeight() * 3 / 4 - 1;
      assertEquals(200, picture.getWidth());
      assertEquals(0, picture.getSample(150, quarterUp, 0));
      assertEquals(255, picture.getSample(50, quarterUp, 0));
      assertEquals(255, picture.getSample(150, picture.getHeight() / 4, 0));
    }
  }
}
