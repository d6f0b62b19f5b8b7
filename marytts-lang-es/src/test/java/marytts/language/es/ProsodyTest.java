package marytts.language.es;

import static org.junit.Assert.assertEquals;

import java.util.List;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import org.junit.Test;

public class ProsodyTest {
  private static String feature(String name, String text) {
    ContextFeature feature =
        Spanish.LANGUAGE.features().stream()
            .filter(f -> f.name().equals(name))
            .findFirst()
            .orElseThrow();
    return String.join(" ", feature.bySyllable().apply(Spanish.utterance(text)));
  }

  private static void assertType(SentenceType type, String... texts) {
    for (String text : texts) {
      assertEquals(text, type, Spanish.utterance(text).type());
    }
  }

  @Test
  public void accentGroupsHaveFourTypes() {
    assertEquals(
        "agudo agudo llano llano esdrujulo esdrujulo esdrujulo" + " sobresdrujulo".repeat(4),
        feature("accent_group_type", "El sol, casa, rápido, dígamelo."));
  }

  @Test
  public void unstressedWordsCountInTheGroupOfTheNextStress() {
    String text = "Ven con tu perro";
    assertEquals("only start middle middle end", feature("accent_group_edge", text));
    assertEquals("3 9 9 9 9", feature("accent_group_phones", text));
    assertEquals("0 3 3 3 3", feature("prev_accent_group_phones", text));
    assertEquals("9 0 0 0 0", feature("next_accent_group_phones", text));
  }

  @Test
  public void onlyAnOpeningQuestionWordMakesAWhQuestion() {
    assertType(
        SentenceType.WH_QUESTION,
        "¿Dónde está?",
        "¿Y tú de dónde eres?",
        "¿Por qué no vienes?",
        "¿Y si llueve, qué hacemos?",
        "como te llamas?",
        "¿Cuando llega el tren?");
    assertType(
        SentenceType.YES_NO_QUESTION,
        "¿Vienes?",
        "¿Sabes dónde está?",
        "¿Que si quiero?",
        "¿Cuando acabes, me llamas al móvil?");
    assertType(SentenceType.EXCLAMATION, "¡Qué frío!");
    assertType(SentenceType.STATEMENT, "No sé dónde está.");
  }

  @Test
  public void anInvertedMarkOpensItsScopeInsideASentence() {
    assertEquals(
        List.of(new TuneScope(SentenceType.YES_NO_QUESTION, 2, 4)),
        Spanish.utterance("Si llueve, ¿nos quedamos?").scopes());
    assertEquals(
        "interrogative interrogative declarative declarative",
        feature("intonation_group_type", "¿Vienes?, dijo."));
  }

  @Test
  public void aLongStretchBreaksBeforeANewClause() {
    List<Phrase> phrases =
        Spanish.utterance(
                "Los vecinos del barrio antiguo cerraron todas las ventanas porque la tormenta"
                    + " llegaba desde las montañas del norte")
            .phrases();
    assertEquals(2, phrases.size());
    assertEquals("porque", phrases.get(1).words().get(0).text());
  }

  @Test
  public void wordClassesComeFromTheContext() {
    List<String> words =
        List.of("la empresa no la vendió y el trabajo duro continúa en francia .".split(" "));
    assertEquals(
        List.of("art noun adv pron verb conj art noun adj verb prep noun punc".split(" ")),
        Spanish.LANGUAGE.tag(words).stream().map(TaggedWord::wordClass).toList());
  }
}
