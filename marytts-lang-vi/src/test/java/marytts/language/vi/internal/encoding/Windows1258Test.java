package marytts.language.vi.internal.encoding;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import marytts.language.common.io.EncodingException;
import marytts.language.common.io.TextFiles;
import org.junit.Test;

public class Windows1258Test {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset VIETNAMESE = Charset.forName("windows-1258");
  private static final String PT = "A irmã não põe “açúcar” no café — é 1º de março.\n";
  private static final String VI = "Đường phố Hà Nội rất đẹp, giá 50.000₫ ở TP.HCM.\n";

  private static String detect(byte[] bytes) throws IOException {
    return TextFiles.decode(bytes, "in.txt", null);
  }

  /** Windows-1258 has most tone marks only as characters of their own. */
  private static byte[] inWindows1258(String text) {
    StringBuilder split = new StringBuilder();
    for (char letter : text.toCharArray()) {
      String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
      if (VIETNAMESE.newEncoder().canEncode(letter)) {
        split.append(letter);
      } else {
        String toneless = parts.replaceAll("[\\x{300}\\x{301}\\x{303}\\x{309}\\x{323}]", "");
        split.append(Normalizer.normalize(toneless, Normalizer.Form.NFC));
        split.append(parts.replaceAll("[^\\x{300}\\x{301}\\x{303}\\x{309}\\x{323}]", ""));
      }
    }
    return split.toString().getBytes(VIETNAMESE);
  }

  @Test
  public void tellsTheTwoCodePagesApart() throws IOException {
    for (String text : List.of(PT, "não", "SÃO JOÃO", "maçã", "café", "così però")) {
      assertEquals(text, detect(text.getBytes(WESTERN)));
    }
    for (String text : List.of(VI, "ăn cơm", "VIỆT NAM", "đi", "xin chào", "khuỷu, người, quở")) {
      assertEquals(text, detect(inWindows1258(text)));
    }
    assertThrows(EncodingException.class, () -> detect("não cõm".getBytes(WESTERN)));
  }

  @Test
  public void realSentencesAreNeverMisreadEvenOneByOne() throws IOException {
    Path shared = Path.of(System.getProperty("shared.dir", "../shared"), "data", "text");
    assumeTrue("needs the shared data", Files.isDirectory(shared));
    for (String language : List.of("pt", "vi")) {
      List<String> lines = TextFiles.readLines(shared.resolve(language).resolve("sentences.txt"));
      int refused = 0;
      for (String line : lines) {
        boolean western = language.equals("pt");
        byte[] bytes = western ? line.getBytes(WESTERN) : inWindows1258(line);
        try {
          assertEquals(TextFiles.decode(bytes, "", western ? WESTERN : VIETNAMESE), detect(bytes));
        } catch (EncodingException e) {
          refused++;
        }
      }
      assertTrue(language + " refused " + refused, refused < lines.size() / 200);
    }
  }
}
