package marytts.voicebuilder.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import marytts.voicebuilder.internal.audio.Sound;

/** Sound and pictures that live inside the page. */
final class Media {
  private Media() {}

  static Html player(float[] samples, int sampleRateHz) throws IOException {
    byte[] wav = new Sound(new float[][] {samples}, sampleRateHz).toWav();
    return Html.of("<audio controls src=\"data:audio/wav;base64,%s\"></audio>", base64(wav));
  }

  static Html picture(BufferedImage image, String description) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", stream);
    }
    return Html.of(
        "<img alt=\"%s\" src=\"data:image/png;base64,%s\">",
        description, base64(png.toByteArray()));
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
