package marytts.voicebuilder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;
import org.junit.Rule;
import org.junit.Test;

/** What the committed voices must do, with pitch as Praat measures it. */
public class ShippedVoicesTest {
  @Rule public final Tools tools = new Tools();

  /** The voiced frames of a syllable, in semitones above 100 Hz. */
  private record Contour(double[] semitones) {
    double part(double from, double to) {
      double[] part =
          Arrays.copyOfRange(
              semitones, (int) (from * semitones.length), (int) (to * semitones.length));
      Arrays.sort(part);
      return part[part.length / 2];
    }

    double level() {
      return part(0, 1);
    }

    double rise() {
      return part(0.75, 1) - part(0.25, 0.5);
    }
  }

  private Contour[] syllables(String locale, String sentence) throws Exception {
    Utterance utterance = Shipped.utterance(locale, sentence);
    HsmmUtterance prepared = Shipped.voice(locale).prepare(utterance);
    Timeline timeline = prepared.timeline(prepared.predictFrames(1));
    double[] f0Hz = tools.praatPitch(Tools.floats(prepared.render().readAll()));
    Contour[] contours = new Contour[utterance.syllables().size()];
    Arrays.setAll(
        contours,
        s ->
            new Contour(
                Arrays.stream(f0Hz, timeline.syllableStart(s), timeline.syllableEnd(s))
                    .filter(f0 -> f0 > 0)
                    .map(f0 -> 12 * Math.log(f0 / 100) / Math.log(2))
                    .toArray()));
    return contours;
  }

  @Test
  public void theFrontEndGivesLeilaTheLabelOfThePaper() {
    String label =
        new ContextLabels(Language.forLocale("pt_BR"))
            .format(Shipped.utterance("pt_BR", "Leila tem um lindo jardim."))
            .get(2);
    assertEquals(
        "sil^l-e+j=l/M2:2_2/S1:y_@y-1_@3+0_@2/S2:1_2/S3:1_8/S4:0_2/S5:0_5/S6:e"
            + "/W1:y_#y-content_#2+content_#1/W2:1_5/W3:0_3/W4:0_2/P1:y_!y-8_!5+y_!y/P2:1_1/U:8_$5_&1",
        label.substring(0, label.indexOf("/diphthong")));
  }

  @Test
  public void aPortugueseQuestionRisesWhereTheStatementFalls() throws Exception {
    Contour statement = syllables("pt_BR", "Ele chegou.")[3];
    Contour question = syllables("pt_BR", "Ele chegou?")[3];
    assertTrue(statement.rise() < 0);
    assertTrue(question.rise() > 3);
    assertTrue(question.part(0.75, 1) > statement.part(0.75, 1) + 7);
  }

  @Test
  public void aWhQuestionStartsHighAndFalls() throws Exception {
    Contour[] statement = syllables("pt_BR", "Onde ele mora.");
    Contour[] question = syllables("pt_BR", "Onde ele mora?");
    assertTrue(question[0].level() > statement[0].level() + 3);
    assertTrue(question[4].level() < question[0].level() - 5);
  }

  @Test
  public void aVietnameseQuestionIsHigherAndKeepsItsTones() throws Exception {
    Contour[] statement = syllables("vi", "Mai bà nói.");
    Contour[] question = syllables("vi", "Mai bà nói?");
    for (int s = 0; s < statement.length; s++) {
      assertTrue(question[s].level() > statement[s].level() + 1);
      assertEquals(statement[s].rise(), question[s].rise(), 1.2);
    }
  }

  @Test
  public void aWordAloneKeepsItsTone() throws Exception {
    Contour level = syllables("vi", "ma")[0];
    assertEquals(0, level.rise(), 2);
    for (String rising : List.of("má", "mã")) {
      assertTrue(rising, syllables("vi", rising)[0].rise() > 2);
    }
    for (String falling : List.of("mà", "mả", "mạ")) {
      Contour contour = syllables("vi", falling)[0];
      assertTrue(falling, contour.rise() < -2 && contour.level() < level.level() - 2);
    }
  }

  @Test
  public void sixtySyllablesKeepTheirTonesToTheEnd() throws Exception {
    Contour[] contours = syllables("vi", "ma mà má ".repeat(20));
    assertEquals(60, contours.length);
    for (int s = 0; s < contours.length; s += 3) {
      assertTrue("level " + s, contours[s].part(0.5, 1) > contours[s + 1].part(0.5, 1) + 2);
      assertTrue("falling " + s, contours[s + 1].rise() < 0);
      assertTrue("rising " + s, contours[s + 2].rise() > 2);
    }
  }

  @Test
  public void speechIsLoudEnoughAndStaysBelowTheLimiter() {
    for (float[] samples :
        List.of(
            Shipped.say("pt_BR", "A água da lagoa baixou rápido!"),
            Shipped.say("vi", "Các bác ấy hát rất hay!"))) {
      double peak = 0;
      for (float sample : samples) {
        peak = Math.max(peak, Math.abs(sample));
      }
      assertTrue("peak " + peak, peak > 0.2 && peak < 0.75);
    }
  }
}
