package marytts.hsmm.label;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.junit.Test;

public class ContextLabelsTest {
  private static final ContextLabels LABELS = new ContextLabels(phoneSet(), List.of());

  /** Table 2 of the paper. */
  private static final List<Word> LEILA =
      List.of(
          word(true, "' l e j", "l a"),
          word(true, "t e~ j~"),
          word(false, "u~"),
          word(true, "' l i~", "d u"),
          word(true, "Z a X", "' d i~"));

  private static PhoneSet phoneSet() {
    StringBuilder xml = new StringBuilder("<allophones features='ctype'><silence ph='_'/>");
    List.of("a", "e", "u", "e~", "i~", "u~").forEach(p -> xml.append("<vowel ph='" + p + "'/>"));
    List.of("j", "j~").forEach(p -> xml.append("<consonant ctype='r' ph='" + p + "'/>"));
    List.of("l", "t", "d", "Z", "X").forEach(p -> xml.append("<consonant ph='" + p + "'/>"));
    byte[] bytes = (xml + "</allophones>").getBytes(StandardCharsets.UTF_8);
    return PhoneSet.read(new ByteArrayInputStream(bytes));
  }

  private static Word word(boolean content, String... syllables) {
    return new Word(
        "",
        "",
        content,
        Arrays.stream(syllables)
            .map(s -> new Syllable(List.of(s.replace("' ", "").split(" ")), s.startsWith("'"), 0))
            .toList());
  }

  private static Utterance utterance(Phrase... phrases) {
    return new Utterance(List.of(phrases), SentenceType.STATEMENT);
  }

  @Test
  public void theVowelOfLeilaHasTheLabelThatThePaperPrints() {
    assertEquals(
        "sil^l-e+j=l/M2:2_2/S1:y_@y-1_@3+0_@2/S2:1_2/S3:1_8/S4:0_2/S5:0_5/S6:e"
            + "/W1:y_#y-content_#2+content_#1/W2:1_5/W3:0_3/W4:0_2/P1:y_!y-8_!5+y_!y/P2:1_1"
            + "/U:8_$5_&1/diphthong:vowel/pair_ll:none/pair_l:none/pair_r:falling/pair_rr:none",
        LABELS.format(utterance(new Phrase(LEILA, false))).get(2));
  }

  @Test
  public void countsRunOverThePhraseOrTheUtteranceAsTheTableSays() {
    List<String> labels =
        LABELS.format(
            utterance(
                new Phrase(LEILA.subList(0, 2), true), new Phrase(LEILA.subList(2, 5), true)));
    assertStartsWith(
        "e~^j~-pau+u~=l/M2:y_y/S1:0_@3-y_@y+0_@1/S2:y_y/S3:y_y/S4:y_y/S5:y_y/S6:y"
            + "/W1:content_#1-y_#y+function_#1/W2:y_y/W3:y_y/W4:y_y/P1:3_!2-y_!y+5_!3/P2:y_y/U:8_$5_&2",
        labels.get(9));
    assertStartsWith(
        "u~^l-i~+d=u/M2:2_1/S1:0_@1-1_@2+0_@2/S2:1_2/S3:2_4/S4:0_1/S5:5_4/S6:i~"
            + "/W1:function_#1-content_#2+content_#2/W2:2_2/W3:0_1/W4:3_2/P1:3_!2-5_!3+y_!y/P2:2_1",
        labels.get(12));
    assertStartsWith("d^i~-sil+y=y/", labels.get(labels.size() - 1));
  }

  private static void assertStartsWith(String expected, String label) {
    assertEquals(expected, label.substring(0, expected.length()));
  }

  @Test
  public void largeCountsArePrintedAndAnswerNoToAtMost() {
    Utterance many = utterance(new Phrase(Collections.nCopies(300, word(true, "l a")), false));
    assertTrue(LABELS.format(many).get(1).contains("/U:300_$300_&1/"));
    int u1 = LABELS.factors().stream().map(Factor::name).toList().indexOf("u1");
    Question few = new Question("", LABELS.factors(), u1, List.of("0", "39", "40"));
    assertEquals(false, few.test(LABELS.contexts(many)[1]));
  }

  @Test
  public void noTwoFactorsStandBetweenTheSameDelimiters() {
    List<Factor> factors = LABELS.factors();
    Set<List<String>> seen = new HashSet<>();
    for (int f = 0; f + 1 < factors.size(); f++) {
      assertTrue(
          factors.get(f).name(),
          seen.add(List.of(factors.get(f).prefix(), factors.get(f + 1).prefix())));
    }
  }

  @Test
  public void featuresOfTheLanguageFollowAndMustKeepToTheirValues() {
    Utterance two = utterance(new Phrase(List.of(word(true, "l a", "d u")), false));
    assertTrue(withFeature("a", "b").format(two).get(3).endsWith("/extra:b"));
    assertTrue(withFeature("a", "b").format(two).get(0).endsWith("/extra:y"));
    assertEquals(
        "'c' is not a value of extra",
        assertThrows(IllegalArgumentException.class, () -> withFeature("a", "c").format(two))
            .getMessage());
  }

  private static ContextLabels withFeature(String... bySyllable) {
    ContextFeature feature =
        new ContextFeature(
            "extra", ContextFeature.Topic.WORD, List.of("a", "b"), false, u -> List.of(bySyllable));
    return new ContextLabels(phoneSet(), List.of(feature));
  }
}
