package marytts.language.common.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class TextFilesTest {
  private static final String PT = "A irmã não põe “açúcar” no café — é 1º de março.\n";
  private static final String VI = "Đường phố Hà Nội rất đẹp, giá 50.000₫ ở TP.HCM.\n";

  private static String detect(byte[] bytes) throws IOException {
    return TextFiles.decode(bytes, "in.txt", null);
  }

  @Test
  public void readsUnicodeWithAndWithoutByteOrderMark() throws IOException {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String text : List.of(PT, VI, "a", "")) {
        assertEquals(name, text, detect(text.getBytes(name)));
        assertEquals(name, text, detect(((char) 0xFEFF + text).getBytes(name)));
      }
    }
    assertEquals(VI, detect(((char) 0xFEFF + VI).getBytes("UTF-32LE")));
  }

  @Test
  public void unifiesLineEndsAndComposesLetters() throws IOException {
    String decomposed = Normalizer.normalize("ệ\r\nb\rc\n\nd", Normalizer.Form.NFD);
    assertEquals("ệ\nb\nc\n\nd", detect(decomposed.getBytes(UTF_8)));
  }

  @Test
  public void saysWhenItCannotTellAndThenObeysTheCaller() throws IOException {
    String text = "Příliš žluťoučký kůň úpěl.";
    for (String name : List.of("IBM852", "x-MacCentralEurope")) {
      byte[] bytes = text.getBytes(name);
      String message = assertThrows(EncodingException.class, () -> detect(bytes)).getMessage();
      assertTrue(message, message.startsWith("cannot tell the encoding of in.txt"));
      assertEquals(text, TextFiles.decode(bytes, "in.txt", Charset.forName(name)));
    }
    assertThrows(EncodingException.class, () -> detect("Привет, друзья".getBytes("windows-1251")));
  }

  @Test
  public void readsTheOlderWesternCodePages() throws IOException {
    for (String name : List.of("windows-1252", "ISO-8859-15", "IBM850", "x-MacRoman")) {
      for (String text :
          List.of(
              "A irmã não põe açúcar no café.",
              "¿Dónde está el niño? ¡Aquí, pingüino!",
              "¿El niño comió piña en Logroño?")) {
        assertEquals(name, text, detect(text.getBytes(name)));
      }
    }
    assertEquals("Son 5 € al año.", detect("Son 5 € al año.".getBytes("ISO-8859-15")));
  }

  @Test
  public void namesTheLineOfDamagedUtf8() {
    byte[] bytes = (PT + PT + "x").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals(
        "in.txt, line 3: not valid UTF-8",
        assertThrows(EncodingException.class, () -> detect(bytes)).getMessage());
  }

  @Test
  public void randomBytesAreRefusedOrGiveCleanText() throws IOException {
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = new byte[random.nextInt(200)];
      random.nextBytes(bytes);
      try {
        assertFalse(detect(bytes).matches("(?s).*[\\r\\x00].*"));
      } catch (EncodingException e) {
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 450);
  }
}
