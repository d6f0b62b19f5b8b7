package marytts.language.vi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.junit.Test;

public class VietnameseTest {
  private final Language language = Language.forLocale("vi");
  private final FrontEnd frontEnd = new FrontEnd(language);

  private Utterance analyse(String sentence) {
    return frontEnd.analyse(sentence).get(0);
  }

  private String feature(String name, String sentence) {
    ContextFeature feature =
        language.features().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
    return String.join(" ", feature.bySyllable().apply(analyse(sentence)));
  }

  @Test
  public void groupsSyllablesIntoWordsWithClasses() {
    List<Word> words = analyse("Chúng tôi đang xây dựng một bệnh viện.").words();
    assertEquals(
        List.of("chúng tôi/pron", "đang/adv", "xây dựng/verb", "một/num", "bệnh viện/noun"),
        words.stream().map(word -> word.text() + "/" + word.wordClass()).toList());
  }

  @Test
  public void givesTheTonesAroundEachSyllableUpToAPause() {
    String text = "ma mà mã mả, má mạ";
    assertEquals("0 0 1 2 0 0", feature("prev_prev_tone", text));
    assertEquals("0 1 2 3 0 5", feature("prev_tone", text));
    assertEquals("1 2 3 4 5 6", feature("tone", text));
    assertEquals("2 3 4 0 6 0", feature("next_tone", text));
    assertEquals("3 4 0 0 0 0", feature("next_next_tone", text));
    assertEquals("open glide nasal stop", feature("coda_kind", "ta tai tan tát"));
  }

  @Test
  public void tellsTheKindsOfQuestion() {
    assertEquals(SentenceType.WH_QUESTION, analyse("Anh đi đâu?").type());
    assertEquals(SentenceType.YES_NO_QUESTION, analyse("Có ai ở nhà không ạ?").type());
    assertEquals(SentenceType.STATEMENT, analyse("Không ai biết.").type());
    assertEquals(SentenceType.EXCLAMATION, analyse("Đẹp quá!").type());
  }

  @Test
  public void breathesBeforeANewClause() {
    Utterance utterance =
        analyse(
            "người dân trong làng đã chuẩn bị rất nhiều lương thực từ tuần trước"
                + " nhưng cơn bão lớn vẫn làm hỏng gần hết những cánh đồng lúa ven sông");
    assertEquals(2, utterance.phrases().size());
    assertEquals("nhưng", utterance.phrases().get(1).words().get(0).text());
  }

  @Test
  public void speaksAnyTextWithKnownPhonesAndFeatureValues() {
    List<String> pieces =
        LexiconTable.load(getClass(), "readings.tsv").rows().stream()
            .flatMap(row -> List.of(row.cell(0).split("\\b")).stream())
            .toList();
    Random random = new Random(1);
    for (int i = 0; i < 4000; i++) {
      StringBuilder text = new StringBuilder();
      for (int count = 1 + random.nextInt(8); count > 0; count--) {
        switch (i % 3) {
          case 0 -> text.appendCodePoint(random.nextInt(0x2800));
          case 1 -> text.append((char) ('a' + random.nextInt(26)));
          default -> text.append(pieces.get(random.nextInt(pieces.size())));
        }
      }
      List<Utterance> utterances = frontEnd.analyse(text.toString());
      assertFalse(
          text.toString(),
          utterances.isEmpty() && text.chars().anyMatch(Character::isLetterOrDigit));
      utterances.forEach(this::assertSpeakable);
    }
  }

  private void assertSpeakable(Utterance utterance) {
    utterance
        .segments()
        .forEach(s -> assertTrue(s.phone(), language.phoneSet().contains(s.phone())));
    for (ContextFeature feature : language.features()) {
      List<String> values = feature.bySyllable().apply(utterance);
      assertEquals(utterance.syllables().size(), values.size());
      assertTrue(feature.name(), feature.values().containsAll(values));
    }
  }
}
