package marytts.language.vi.internal.normalise;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.Token;
import marytts.language.vi.Vietnamese;
import marytts.language.vi.internal.lexicon.Spelling;
import org.junit.Test;

public class BareTextTest {
  private final FrontEnd frontEnd = new FrontEnd(new Vietnamese());

  @Test
  public void restoresASentenceWithoutDiacritics() {
    assertEquals(
        "chị gái tôi đang học đại học ở đà nẵng .",
        frontEnd.normalise("Chi gai toi dang hoc dai hoc o Da Nang."));
    assertEquals("cảm ơn", frontEnd.normalise("cam on"));
    assertEquals("chúc mừng sinh nhật", frontEnd.normalise("CHUC MUNG SINH NHAT"));
  }

  @Test
  public void theRestoredWordsSettleNumbersAndShortForms() {
    assertEquals(
        "hạn thanh toán là ngày ba tháng năm", frontEnd.normalise("Han thanh toan la ngay 3/5"));
    assertEquals(
        "số dư : năm mươi nghìn đồng , nội dung : trả tiền điện",
        frontEnd.normalise("SD: 50,000VND|ND: tra tien dien"));
  }

  @Test
  public void restoresTheMessageThatASentenceQuotesAfterAColon() {
    assertEquals(
        "nội dung : chuyển tiền mua hàng", frontEnd.normalise("Nội dung: chuyen tien mua hang"));
  }

  @Test
  public void leavesWhatIsNotPlainlyBare() {
    for (String text :
        List.of(
            "hai con chim",
            "anh ta cao to",
            "the man can do it",
            "tom hanks",
            "ban",
            "tôi di hoc")) {
      assertEquals(text, frontEnd.normalise(text));
    }
  }

  @Test
  public void changesNothingButDiacritics() {
    List<String> syllables = List.of("toi Di HOC nguoi ban, (duoc) a 12 x.y Quy ky hoa".split(" "));
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      List<Token> typed =
          random
              .ints(1 + i % 30, 0, syllables.size())
              .mapToObj(index -> new Token(syllables.get(index), true))
              .toList();
      assertEquals(
          typed.stream().map(Token::text).toList(),
          BareText.restore(typed).stream().map(token -> Spelling.bare(token.text())).toList());
    }
  }
}
