package marytts.cli;

import static marytts.cli.TestHost.CLIENT;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.SpokenSentence;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Utterance;
import marytts.util.dom.DomUtils;
import org.junit.Test;

/** A tune inside a sentence, on its way through the host's documents and into the voice's F0. */
public class TuneMarkupTest {
  private static final Language PORTUGUESE = Language.forLocale("pt_BR");
  private static final String VOCATIVE = "Você vem amanhã, Maria?";

  private static Utterance analyse(String text) {
    return new FrontEnd(PORTUGUESE).analyse(text).get(0);
  }

  private static List<TuneScope> scopesIn(String xml) throws Exception {
    return SpokenSentence.read(Sentences.of(DomUtils.parseDocument(xml)).get(0), PORTUGUESE)
        .orElseThrow()
        .utterance()
        .scopes();
  }

  @Test
  public void documentsKeepTheScopesOfPlainText() throws Exception {
    for (String text :
        List.of(
            VOCATIVE,
            "\"Vamos?\" perguntou ele.",
            "Se chover, ¿você vem?",
            "Ela gritou \"fogo!\" e perguntou: \"Quem vem?\"")) {
      for (String type : List.of("PHONEMES", "ALLOPHONES")) {
        assertEquals(
            text, analyse(text).scopes(), scopesIn(CLIENT.convert(text, "TEXT", type, "pt_BR")));
      }
    }
  }

  @Test
  public void aUserCanChangeOrRemoveTheToneInsideASentence() throws Exception {
    String xml = CLIENT.convert(VOCATIVE, "TEXT", "INTONATION", "pt_BR");
    assertTrue(xml, xml.matches("(?s).*amanhã.*H-H%.*Maria.*L-L%.*"));
    assertEquals(
        List.of(new TuneScope(SentenceType.EXCLAMATION, 0, 3)),
        scopesIn(xml.replace("H-H%", "!H-%")));
    assertEquals(List.of(), scopesIn(xml.replace("H-H%", "L-L%")));
  }

  @Test
  public void aBreakBeforeANameDoesNotMakeItAVocative() throws Exception {
    String ssml =
        "<speak version='1.0' xmlns='http://www.w3.org/2001/10/synthesis' xml:lang='pt-BR'>"
            + "Você viu <break/> Maria?</speak>";
    assertEquals(
        List.of(new TuneScope(SentenceType.YES_NO_QUESTION, 0, 3)),
        scopesIn(CLIENT.convert(ssml, "SSML", "ALLOPHONES", "pt_BR")));
  }

  @Test
  public void theVoiceRisesBeforeTheVocativeAndNotOnIt() throws IOException {
    Utterance question = analyse(VOCATIVE);
    double rise = 12 * Math.log(peakHz(question, 2) / peakHz(question, 3)) / Math.log(2);
    assertTrue("amanhã is " + rise + " semitones above Maria", rise > 3);
  }

  private static double peakHz(Utterance utterance, int word) throws IOException {
    PreparedUtterance prepared =
        VoiceCatalog.installed().named("ptbr-m001-hsmm").engine().prepare(utterance);
    int[] frames = prepared.predictFrames(1);
    float[] f0Hz = prepared.predictF0Hz(frames);
    List<Segment> segments = utterance.segments();
    int start = 0;
    double peak = 0;
    for (int i = 0; i < frames.length; start += frames[i++]) {
      if (segments.get(i).word() == word) {
        peak =
            IntStream.range(start, start + frames[i])
                .mapToDouble(t -> f0Hz[t])
                .reduce(peak, Math::max);
      }
    }
    return peak;
  }
}
