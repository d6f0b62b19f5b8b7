package marytts.voicebuilder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.ModelWriter;
import org.junit.Test;

public class ModelFileTest {
  private static final byte[] MODEL = ModelWriter.toBytes(Shipped.voice("vi").model());

  private static void assertRefused(byte[] bytes, String cause) {
    String message =
        assertThrows(IOException.class, () -> ModelReader.read(new ByteArrayInputStream(bytes)))
            .getMessage();
    assertTrue(message, message.contains(cause));
  }

  /** A model that is whole, but from a language that differs in one name. */
  private static byte[] renamed(String from, String to) {
    String text = new String(MODEL, StandardCharsets.ISO_8859_1);
    byte[] bytes = text.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) checksum.getValue()).array();
  }

  @Test
  public void readingAndWritingLoseNothing() throws IOException {
    assertArrayEquals(
        MODEL, ModelWriter.toBytes(ModelReader.read(new ByteArrayInputStream(MODEL))));
  }

  @Test
  public void treesAloneAreWrittenInTheFirstFormat() {
    byte[] trees = ModelWriter.toBytes(Shipped.voice("vi").model().withSections(Map.of()));
    assertEquals(1, ByteBuffer.wrap(trees).getInt(4));
    assertEquals(2, ByteBuffer.wrap(MODEL).getInt(4));
  }

  @Test
  public void theShippedModelsAreSmall() {
    for (String locale : List.of("pt_BR", "vi")) {
      assertTrue(ModelWriter.toBytes(Shipped.voice(locale).model()).length < 10_000_000);
    }
  }

  @Test
  public void aMismatchIsNamed() {
    assertRefused("PK and so on".getBytes(StandardCharsets.UTF_8), "not an HSMM voice model");
    assertRefused(ByteBuffer.wrap(MODEL.clone()).putInt(4, 99).array(), "format version 99");
    assertRefused(renamed("sil pau", "sil zzz"), "no phone 'zzz'");
    assertRefused(renamed("tone_contour", "tone_unknown"), "tone_unknown'");
    assertRefused(renamed("HSMM\0\0\0\2\0\2vi", "HSMM\0\0\0\2\0\2xx"), "unknown locale 'xx'");
  }

  @Test
  public void damageAnywhereIsNoticed() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      int place = 12 + random.nextInt(MODEL.length - 12);
      byte[] flipped = MODEL.clone();
      flipped[place] ^= (byte) (1 << random.nextInt(8));
      assertRefused(flipped, "damaged");
      assertRefused(Arrays.copyOf(MODEL, place), "cut short");
    }
  }
}
