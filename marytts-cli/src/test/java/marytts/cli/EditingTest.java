package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import marytts.language.common.Language;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.SpokenSentence;
import marytts.language.common.utterance.SentenceType;
import marytts.util.dom.DomUtils;
import org.junit.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What a user changes in an intermediate type is what the voice says. */
public class EditingTest {
  private static final Client CLIENT = TestHost.CLIENT;

  private static String edited(String text, String type, String regex, String replacement)
      throws IOException {
    String xml = CLIENT.convert(text, "TEXT", type, "pt_BR");
    String changed = xml.replaceFirst(regex, replacement);
    assertNotEquals(xml, changed);
    return changed;
  }

  static String phones(String input, String type, String locale) throws IOException {
    return CLIENT
        .convert(input, type, "REALISED_DURATIONS", locale)
        .lines()
        .skip(1)
        .map(line -> line.split(" ")[2])
        .collect(Collectors.joining(" "));
  }

  private static String phones(String input, String type) throws IOException {
    return phones(input, type, "pt_BR");
  }

  @Test
  public void words() throws IOException {
    assertEquals(
        phones("Tem 2 casas.", "TEXT"),
        phones(edited("Tem bolo.", "TOKENS", "bolo", "2 casas"), "TOKENS"));
    assertEquals(
        phones("Tem um gato.", "TEXT"),
        phones(edited("Tem bolo.", "WORDS", "bolo", "um gato"), "WORDS"));
  }

  @Test
  public void wordClass() throws IOException {
    Language portuguese = Language.forLocale("pt");
    String verb = portuguese.tag(List.of("eu", "gosto")).get(1).wordClass();
    String xml =
        edited("o gosto", "PARTSOFSPEECH", "pos=\"\\w+\">\\s*gosto", "pos=\"" + verb + "\">gosto");
    assertTrue(phones("o gosto", "TEXT").contains("g o s"));
    assertTrue(phones(xml, "PARTSOFSPEECH").contains("g O s"));
  }

  @Test
  public void phonesAndTones() throws IOException {
    for (String type : List.of("PHONEMES", "INTONATION")) {
      assertEquals(
          "_ m a l u _", phones(edited("vida", type, "ph=\"[^\"]*\"", "ph=\"' m a - l u\""), type));
    }
    assertTrue(
        phones(edited("vida", "ALLOPHONES", "p=\"v\"", "p=\"f\""), "ALLOPHONES")
            .startsWith("_ f i"));
    String rewritten = edited("vida", "ACOUSTPARAMS", "ph=\"[^\"]*\"", "ph=\"' m a - l u\"");
    assertEquals("_ m a l u _", phones(rewritten, "ACOUSTPARAMS"));
    String tone = CLIENT.convert("ma", "TEXT", "PHONEMES", "vi").replace(" 1\"", " 4\"");
    assertTrue(CLIENT.convert(tone, "PHONEMES", "ALLOPHONES", "vi").contains("tone=\"4\""));
  }

  @Test
  public void boundariesAndTheirTones() throws Exception {
    assertFalse(
        phones(
                edited("Sim, vou.", "INTONATION", "breakindex=\"4\"", "breakindex=\"2\""),
                "INTONATION")
            .contains(" _ "));
    Document asked = DomUtils.parseDocument(edited("Ele vem.", "INTONATION", "L-L%", "H-H%"));
    Element sentence = Sentences.of(asked).get(0);
    assertEquals(
        SentenceType.YES_NO_QUESTION,
        SpokenSentence.read(sentence, Language.forLocale("pt")).orElseThrow().utterance().type());
  }

  @Test
  public void durationAndF0() throws IOException {
    String xml =
        edited(
            "vida",
            "ACOUSTPARAMS",
            "<ph [^>]*p=\"i\"/>",
            "<ph d=\"1000\" f0=\"(0,100)(100,300)\" p=\"i\"/>");
    Sound sound = CLIENT.sound(xml, "INPUT_TYPE", "ACOUSTPARAMS");
    assertEquals(
        CLIENT.sound("vida").seconds() + 1 - ToneEngine.PHONE_MS / 1000.0, sound.seconds(), 1e-9);
    double start = (ToneEngine.PAUSE_MS + ToneEngine.PHONE_MS) / 1000.0;
    assertEquals(150, sound.between(start + 0.24, start + 0.26).lowestHz(), 3);
    assertEquals(250, sound.between(start + 0.74, start + 0.76).lowestHz(), 3);
  }

  @Test
  public void realisedTimesAreWhereTheSoundChanges() throws IOException {
    String text = "Sapato, foca. Saco fofo!\n\nPato.";
    Sound sound = CLIENT.sound(text);
    double start = 0;
    for (String line :
        CLIENT.convert(text, "TEXT", "REALISED_DURATIONS", "pt").lines().skip(1).toList()) {
      String[] fields = line.split(" ");
      double end = Double.parseDouble(fields[0]);
      boolean voiced =
          !fields[2].equals("_") && Language.forLocale("pt").phoneSet().isVoiced(fields[2]);
      assertEquals(line, voiced, sound.between(start + 0.001, end - 0.001).peak() > 0);
      start = end;
    }
    assertEquals(sound.seconds(), start, 1e-9);
  }

  @Test
  public void aDocumentWrittenByHandNeedsNoSentencesOrClasses() throws IOException {
    String xml =
        MarkupTest.maryXml(
            "<t ph=\"' m a\">x</t><boundary breakindex='4' duration='300'/><t>vi</t>");
    assertEquals("_ m a _ v i _", phones(xml, "ACOUSTPARAMS"));
  }

  @Test
  public void aWrongEditIsNamed() throws IOException {
    String[][] edits = {
      {"PHONEMES", "ph=\"[^\"]*\"", "ph=\"q9\"", "q9"},
      {"PARTSOFSPEECH", "pos=\"\\w+\"", "pos=\"NNP\"", "NNP"},
      {"ALLOPHONES", "p=\"v\"", "p=\"TH\"", "TH"},
      {"ACOUSTPARAMS", " d=\"\\d+\"", " d=\"long\"", "long"},
      {"ACOUSTPARAMS", "f0=\"[^\"]*\"", "f0=\"high\"", "high"}
    };
    for (String[] edit : edits) {
      Client.Answer answer =
          CLIENT.process(edited("vida", edit[0], edit[1], edit[2]), "INPUT_TYPE", edit[0]);
      assertEquals(400, answer.status());
      assertTrue(answer.text(), answer.text().contains(edit[3]));
    }
  }
}
