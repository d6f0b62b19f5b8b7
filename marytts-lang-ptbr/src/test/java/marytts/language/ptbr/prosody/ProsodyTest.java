package marytts.language.ptbr.prosody;

import static org.junit.Assert.assertEquals;

import java.util.List;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import marytts.language.ptbr.Pt;
import org.junit.Test;

public class ProsodyTest {
  private static Utterance analyse(String text) {
    return Pt.FRONT_END.analyse(text).get(0);
  }

  private static String values(String name, String text) {
    ContextFeature feature =
        Features.ALL.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return String.join(" ", feature.bySyllable().apply(analyse(text)));
  }

  @Test
  public void unaccentedWordsLeanOnTheNext() {
    String text = "Leila tem um lindo jardim.";
    assertEquals("start end start middle middle end start end", values("accent_group_edge", text));
    assertEquals("2 2 1 1 1 1 0 0", values("accent_groups_after", text));
    assertEquals("proparoxytone ".repeat(4).strip(), values("accent_group_type", "A lâmpada."));
    assertEquals("before1 accent after1 after2", values("accent_offset", "A lâmpada."));
  }

  @Test
  public void onlyTheLastPhraseCarriesTheQuestion() {
    assertEquals(
        "continuing interrogative interrogative", values("intonation_group_type", "Mãe, chove?"));
    assertEquals(
        "interrogative interrogative declarative", values("intonation_group_type", "Chove, mãe?"));
    assertEquals("0 0 1 1", values("interrogative", "Ana chegou?"));
    assertEquals("0 0 0 0", values("interrogative", "Ana chegou."));
  }

  @Test
  public void wordClassesLookBothWays() {
    assertEquals("none art", values("prev_word_class", "O sol."));
    assertEquals("subs none", values("next_word_class", "O sol."));
  }

  @Test
  public void tellsKindsOfSentence() {
    assertEquals(SentenceType.WH_QUESTION, analyse("E de onde você veio?").type());
    assertEquals(SentenceType.WH_QUESTION, analyse("Ela mora onde?").type());
    assertEquals(SentenceType.YES_NO_QUESTION, analyse("\"Você sabe quem veio?\"").type());
    assertEquals(SentenceType.EXCLAMATION, analyse("Que dia!").type());
  }

  @Test
  public void longStretchesBreakBeforeAClauseAndAfterALongSubject() {
    Utterance utterance =
        analyse(
            "os moradores do bairro saíram de casa bem cedo porque a chuva da noite anterior tinha"
                + " alagado as ruas");
    assertEquals(
        List.of("os", "saíram", "porque", "tinha"),
        utterance.phrases().stream().map(phrase -> phrase.words().get(0).text()).toList());
  }
}
