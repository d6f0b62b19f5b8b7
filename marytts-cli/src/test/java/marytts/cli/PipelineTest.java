package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.MaryInterface;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.SpokenSentence;
import marytts.language.common.utterance.Utterance;
import marytts.util.dom.DomUtils;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Each of the host's types, for each of our voices. */
@RunWith(Parameterized.class)
public class PipelineTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final List<String> DOCUMENT_TYPES =
      List.of(
          "TOKENS",
          "WORDS",
          "PARTSOFSPEECH",
          "PHONEMES",
          "INTONATION",
          "ALLOPHONES",
          "ACOUSTPARAMS");
  private static final String PORTUGUESE =
      "O Sr. Lima pagou R$ 1.300,50 às 14h30, “sem dó”. Quem viu os amigos? ... Você vem? Que bom!";
  private static final String VIETNAMESE =
      "Hôm nay, TP.HCM bán 25 kg gạo giá 15.000đ/kg cho học sinh Việt Nam. Bạn có khỏe không?";

  private final String voice;
  private final Language language;
  private final String text;

  public PipelineTest(String voice, String locale, String text) {
    this.voice = voice;
    this.language = Language.forLocale(locale);
    this.text = text;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[][] voices() {
    return new Object[][] {
      {"ptbr-m001-hsmm", "pt", PORTUGUESE},
      {"vi-vais-hsmm", "vi", VIETNAMESE},
      {"tone-pt-22k", "pt", PORTUGUESE}
    };
  }

  private String output(String input, String type) throws IOException {
    return CLIENT.process(input, "VOICE", voice, "OUTPUT_TYPE", type).ok().text();
  }

  @Test
  public void plainTextSoundsTheSameWithAndWithoutTheHostsDocuments() throws Exception {
    String endless = text.replaceAll("\\p{Punct}", "").repeat(6);
    for (String input : List.of(text, text + "\r\n\r\n***\n\nFim\nOk\u0007", endless, "", "?!")) {
      Sound throughHost = Sound.of(TestHost.local(voice, "TEXT", "AUDIO").generateAudio(input));
      assertArrayEquals(
          input, throughHost.samples(), CLIENT.sound(input, "VOICE", voice).samples());
    }
  }

  @Test
  public void everyTypeIsValidMaryXmlAndSoundsTheSameWhenSentBack() throws Exception {
    short[] expected = CLIENT.sound(text, "VOICE", voice).samples();
    for (String type : DOCUMENT_TYPES) {
      String xml = output(text, type);
      Document valid = DomUtils.parseDocument(xml, true);
      assertArrayEquals(
          type,
          expected,
          Sound.of(TestHost.local(voice, type, "AUDIO").generateAudio(valid)).samples());
      assertArrayEquals(
          type, expected, CLIENT.sound(xml, "VOICE", voice, "INPUT_TYPE", type).samples());
    }
    String realised = output(text, "REALISED_ACOUSTPARAMS");
    DomUtils.parseDocument(realised, true);
    assertArrayEquals(
        expected, CLIENT.sound(realised, "VOICE", voice, "INPUT_TYPE", "ACOUSTPARAMS").samples());
  }

  @Test
  public void modulesAnalyseRealSentencesAsTheFrontEndDoes() throws Exception {
    MaryInterface mary = TestHost.local(voice, "TEXT", "ALLOPHONES");
    for (String line :
        SharedText.sentences(
            language.locale().getLanguage(), Integer.getInteger("sentences", 300))) {
      assertSameAnalysis(mary, line);
    }
  }

  @Test
  public void modulesAnalyseJumbledTextAsTheFrontEndDoes() throws Exception {
    MaryInterface mary = TestHost.local(voice, "TEXT", "ALLOPHONES");
    String[] pieces =
        (text + " ( ) - 3/4 % & <b> 😀 a@b.com XXI \n \n\n 2º \uFFFF İß ' ; 0").split(" ");
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("sentences", 300); i++) {
      StringBuilder jumble = new StringBuilder();
      for (int n = random.nextInt(12); n >= 0; n--) {
        jumble
            .append(pieces[random.nextInt(pieces.length)])
            .append(random.nextInt(4) > 0 ? " " : "");
      }
      assertSameAnalysis(mary, jumble.toString());
    }
  }

  private void assertSameAnalysis(MaryInterface mary, String line) throws Exception {
    List<Utterance> inDocument = new ArrayList<>();
    for (Element sentence : Sentences.of(mary.generateXML(line))) {
      SpokenSentence.read(sentence, language)
          .ifPresent(spoken -> inDocument.add(spoken.utterance()));
    }
    assertEquals(line, new FrontEnd(language).analyse(line), inDocument);
  }

  @Test
  public void timingsAddUpToTheAudio() throws IOException {
    String paragraphs = text + "\n\n" + text;
    double seconds = CLIENT.sound(paragraphs, "VOICE", voice).seconds();
    List<String> labels = output(paragraphs, "REALISED_DURATIONS").lines().toList();
    assertEquals("#", labels.get(0));
    assertEquals(seconds, Double.parseDouble(labels.get(labels.size() - 1).split(" ")[0]), 0.005);
    String grid = output(paragraphs, "PRAAT_TEXTGRID");
    Matcher end = Pattern.compile("xmax = (\\S+)").matcher(grid);
    assertTrue(end.find());
    assertEquals(seconds, Double.parseDouble(end.group(1)), 0.005);
    assertEquals(labels.size() - 1, grid.split("text = ").length - 1);
  }

  @Test
  public void halfPhonesComeInPairs() throws IOException {
    long phones = output(text, "TARGETFEATURES").split("\n\n")[1].lines().count();
    assertTrue(phones > 40);
    assertEquals(
        2 * phones, output(text, "HALFPHONE_TARGETFEATURES").split("\n\n")[1].lines().count());
  }

  @Test
  public void theVoiceImportToolsGetWhatTheyAskFor() throws IOException {
    VoiceImportRequests.check(CLIENT, language, text);
  }
}
