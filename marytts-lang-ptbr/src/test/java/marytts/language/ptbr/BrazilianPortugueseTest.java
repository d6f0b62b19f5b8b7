package marytts.language.ptbr;

import static org.junit.Assert.assertEquals;

import java.util.List;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.junit.Test;

public class BrazilianPortugueseTest {
  /** The paper's table has d in "jardim", against its own rule for "dia". */
  @Test
  public void analysesThePapersExample() {
    Utterance utterance = Pt.FRONT_END.analyse("Leila tem um lindo jardim.").get(0);
    assertEquals(1, utterance.phrases().size());
    assertEquals(
        List.of("' l e j - l a", "t e~ j~", "u~", "' l i~ - d u", "Z a X - ' dZ i~"),
        utterance.words().stream().map(word -> Transcription.format(word.syllables())).toList());
    assertEquals(
        List.of(true, true, false, true, true),
        utterance.words().stream().map(Word::content).toList());
  }
}
