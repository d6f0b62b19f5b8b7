package marytts.language.vi.internal.normalise;

import static org.junit.Assert.assertEquals;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import marytts.language.common.FrontEnd;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.SayAs;
import marytts.language.vi.Vietnamese;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;

public class NormaliserTest {
  private static final List<String> DIGITS =
      List.of("không", "một", "hai", "ba", "bốn", "năm", "sáu", "bảy", "tám", "chín");

  @Rule public final ErrorCollector errors = new ErrorCollector();

  private final FrontEnd frontEnd = new FrontEnd(new Vietnamese());

  @Test
  public void readsEachCaseComposedAndDecomposed() {
    for (LexiconTable.Row row : LexiconTable.load(Vietnamese.class, "readings.tsv").rows()) {
      for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
        String spoken = frontEnd.normalise(Normalizer.normalize(row.cell(0), form));
        if (!spoken.equals(row.cell(1))) {
          errors.addError(row.error(row.cell(0) + " was read as: " + spoken));
        }
      }
    }
  }

  @Test
  public void spelledNumbersAddUpToTheirValue() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String digits = String.valueOf(random.nextLong((long) Math.pow(10, 1 + i % 18)));
      long number = Long.parseLong(i % 2 == 0 ? digits : digits.replaceAll("[6-9]", "0"));
      assertEquals(number, valueOf(Numbers.cardinal(number)));
    }
  }

  @Test
  public void readsTextOfAStatedKind() {
    assertEquals("vê i sắc chấm hai", sayAs(SayAs.CHARACTERS, "ví.2"));
    assertEquals("một hai không không", sayAs(SayAs.DIGITS, "1.200"));
    assertEquals("bảy", sayAs(SayAs.CARDINAL, "007"));
    assertEquals("thứ tư", sayAs(SayAs.ORDINAL, "4"));
    assertEquals("ngày một tháng hai", sayAs(SayAs.DATE, "1/2"));
    assertEquals("tám giờ năm phút", sayAs(SayAs.TIME, "8.05"));
    assertEquals("một một ba", sayAs(SayAs.TELEPHONE, "113"));
    assertEquals("năm nghìn đồng", sayAs(SayAs.CURRENCY, "5.000"));
    assertEquals("ngày mai", sayAs(SayAs.DATE, "ngày mai"));
  }

  private static String sayAs(SayAs kind, String text) {
    return String.join(" ", new Vietnamese().normaliseAs(kind, text));
  }

  private static long valueOf(String words) {
    long total = 0;
    long group = 0;
    for (String word : words.split(" ")) {
      switch (word) {
        case "tỷ", "triệu", "nghìn" -> {
          total =
              word.equals("tỷ")
                  ? (total + group) * 1_000_000_000
                  : total + group * (word.equals("triệu") ? 1_000_000 : 1000);
          group = 0;
        }
        case "trăm" -> group *= 100;
        case "mươi" -> group += 9 * (group % 10);
        case "mười" -> group += 10;
        case "linh" -> assertEquals(0, group % 100);
        case "mốt" -> group += 1;
        case "tư" -> group += 4;
        case "lăm" -> group += 5;
        default -> group += DIGITS.indexOf(word);
      }
    }
    return total + group;
  }
}
