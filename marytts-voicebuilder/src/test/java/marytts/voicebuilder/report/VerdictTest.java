package marytts.voicebuilder.report;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.voicebuilder.corpus.Problem;
import org.junit.Test;

public class VerdictTest {
  @Test
  public void theWorstFaultDecidesAndIsTheFirstToMend() {
    List<Problem> problems =
        List.of(
            new Problem(Problem.Kind.NOISE, "", "hiss"),
            new Problem(Problem.Kind.WRONG_TEXTS, "", "slipped"));
    Verdict verdict = Verdict.of(problems, 2, 900, 80, Map.of("L", List.of("palha")));
    assertEquals(
        "This voice will be hard to understand: its recordings do not say their texts.",
        verdict.summary());
    assertEquals(
        List.of("Mend the list", "Record in a q", "Mend what was"),
        verdict.advice().stream().map(line -> line.substring(0, 13)).toList());
  }

  @Test
  public void evenAGoodCorpusGetsThreeThingsToDo() {
    assertEquals(Verdict.Grade.FAIR, Verdict.of(List.of(), 0, 40, 3, Map.of()).grade());
    Verdict verdict = Verdict.of(List.of(), 0, 900, 80, Map.of());
    assertEquals(Verdict.Grade.GOOD, verdict.grade());
    assertEquals(3, Set.copyOf(verdict.advice()).size());
  }
}
