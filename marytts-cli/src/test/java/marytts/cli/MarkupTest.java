package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import marytts.util.dom.DomUtils;
import org.junit.Test;
import org.w3c.dom.Document;

/** SSML and MaryXML, measured on the tone voices, whose F0 is 180 and 220 Hz. */
public class MarkupTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final String TEXT = "A menina viu a lua.";

  static String ssml(String content) {
    return "<speak version='1.0' xmlns='http://www.w3.org/2001/10/synthesis' xml:lang='pt-BR'>"
        + content
        + "</speak>";
  }

  static String maryXml(String content) {
    return "<maryxml version='0.5' xmlns='http://mary.dfki.de/2002/MaryXML' xml:lang='pt-BR'>"
        + content
        + "</maryxml>";
  }

  private static Sound sound(String content) throws IOException {
    return CLIENT.sound(ssml(content), "INPUT_TYPE", "SSML");
  }

  private static Sound prosody(String attributes) throws IOException {
    return sound("<prosody " + attributes + ">" + TEXT + "</prosody>");
  }

  private static void assertReads(String expected, String content) throws IOException {
    assertEquals(
        EditingTest.phones(expected, "TEXT", "pt"),
        EditingTest.phones(ssml(content), "SSML", "pt"));
  }

  @Test
  public void rate() throws IOException {
    double seconds = sound(TEXT).seconds();
    for (String twice : List.of("2", "200%", "+100%")) {
      assertEquals(seconds / 2, prosody("rate='" + twice + "'").seconds(), 1e-9);
    }
    assertEquals(seconds / 0.8, prosody("rate='slow'").seconds(), 1e-9);
    assertEquals(
        seconds,
        sound("<prosody rate='2'><prosody rate='50%'>" + TEXT + "</prosody></prosody>").seconds(),
        1e-9);
    assertEquals(
        seconds + 3 * ToneEngine.PHONE_MS / 1000.0,
        sound("A menina <prosody rate='0.5'>viu</prosody> a lua.").seconds(),
        1e-9);
    String raw = maryXml("<prosody rate='+100%'>" + TEXT + "</prosody>");
    assertEquals(seconds / 2, CLIENT.sound(raw, "INPUT_TYPE", "RAWMARYXML").seconds(), 1e-9);
  }

  @Test
  public void pitchRangeAndContour() throws IOException {
    assertEquals(360, prosody("pitch='+12st'").lowestHz(), 1);
    assertEquals(198, prosody("pitch='-10%'").highestHz(), 1);
    assertEquals(210, prosody("pitch='+30Hz'").lowestHz(), 1);
    Sound level = prosody("pitch='123Hz' range='-100%'");
    assertEquals(123, level.lowestHz(), 1);
    assertEquals(123, level.highestHz(), 1);
    Sound rising = prosody("range='-100%' contour='(20%,100Hz) (80%,300Hz)'");
    assertEquals(100, rising.between(0, 0.3).highestHz(), 1);
    assertEquals(300, rising.highestHz(), 1);
  }

  @Test
  public void volume() throws IOException {
    assertEquals(ToneEngine.AMPLITUDE * 1.995, prosody("volume='+6dB'").peak(), 10);
    assertEquals(ToneEngine.AMPLITUDE * 0.6, prosody("volume='soft'").peak(), 10);
    assertEquals(0, prosody("volume='silent'").peak());
  }

  @Test
  public void emphasisIsLongerAndHigher() throws IOException {
    Sound stressed = sound("A <emphasis level='strong'>menina</emphasis> viu a lua.");
    assertTrue(stressed.seconds() > sound(TEXT).seconds());
    assertEquals(220 * 1.3, stressed.highestHz(), 1);
    assertEquals(180, stressed.lowestHz(), 1);
  }

  @Test
  public void breaks() throws IOException {
    double seconds = sound("Vi Ana. Vem.").seconds();
    assertEquals(seconds + 2.5, sound("Vi <break time='2.5s'/> Ana. Vem.").seconds(), 1e-9);
    assertEquals(seconds + 0.7, sound("Vi Ana. <break time='700ms'/> Vem.").seconds(), 1e-9);
    assertEquals(
        seconds + 0.7, sound("<p>Vi Ana.</p><break time='700ms'/><p>Vem.</p>").seconds(), 1e-9);
    assertEquals(seconds + 0.4, sound("Vi <break strength='strong'/> Ana. Vem.").seconds(), 1e-9);
    assertEquals(seconds, sound("Vi, <break strength='none'/> Ana. Vem.").seconds(), 1e-9);
    assertEquals(1.5, sound("<break time='1500ms'/>").seconds(), 1e-9);
  }

  @Test
  public void extremesAreBounded() throws IOException {
    double seconds = sound(TEXT).seconds();
    assertEquals(4 * seconds, prosody("rate='0.00001'").seconds(), 1e-9);
    assertEquals(seconds / 4, prosody("rate='+99999999%'").seconds(), 1e-9);
    assertEquals(800, prosody("pitch='+9999st'").highestHz(), 5);
    assertEquals(40, prosody("pitch='-100%'").lowestHz(), 1);
    assertEquals(31_000, prosody("volume='+99dB'").peak(), 1_000);
    String pause = "A menina <break time='99999999999s'/><break time='3s'/> viu a lua.";
    assertEquals(seconds + 13, sound(pause).seconds(), 1e-9);
    assertTrue(
        CLIENT
            .convert(ssml(pause), "SSML", "REALISED_DURATIONS", "pt")
            .endsWith((seconds + 13) + " 125 _\n"));
  }

  @Test
  public void sayAsSubAndPhoneme() throws IOException {
    assertReads("Sala um dois três.", "Sala <say-as interpret-as='digits'>123</say-as>.");
    assertReads("terceiro", "<say-as interpret-as='ordinal'>3</say-as>");
    assertReads("25/12/2020", "<say-as interpret-as='date' format='mdy'>12/25/2020</say-as>");
    assertReads("CPF", "<say-as interpret-as='characters'>cpf</say-as>");
    assertReads("Veio de São Paulo.", "Veio de <sub alias='São Paulo'>SP</sub>.");
    assertReads("vi", "<phoneme alphabet='x-sampa' ph='v i'>nada</phoneme>");
  }

  @Test
  public void markupChangesNoReading() throws IOException {
    assertReads(
        "Custa R$ 5,50 hoje.", "Custa R$ <emphasis>5,50</emphasis>\n\n <mark name='m'/>hoje.");
    assertReads(
        "Ele vem. Ela não, claro.",
        "Ele <emphasis>vem. Ela</emphasis> não, <audio src='x.wav'>claro</audio>.");
  }

  @Test
  public void aChangeOfLanguageOrVoiceSoundsLikeThePartsAlone() throws IOException {
    short[] alone = CLIENT.sound("Xin chào.", "LOCALE", "vi").samples();
    for (String start :
        List.of(
            "voice xml:lang='vi'",
            "lang xml:lang='vi-VN'",
            "s xml:lang='vi'",
            "p xml:lang='vi'",
            "voice name='tone-vi'")) {
      short[] mixed =
          sound(TEXT + "<" + start + ">Xin chào.</" + start.split(" ")[0] + ">").samples();
      assertArrayEquals(
          start, alone, Arrays.copyOfRange(mixed, sound(TEXT).samples().length, mixed.length));
    }
    Sound resampled = sound("<voice gender='female'>" + TEXT + "</voice>");
    assertEquals(16_000, resampled.rateHz());
    assertEquals(CLIENT.sound(TEXT, "VOICE", "female").seconds(), resampled.seconds(), 1e-4);
    assertNotEquals(sound(TEXT).seconds(), resampled.seconds(), 1e-4);
  }

  @Test
  public void englishAndOursCanEachStandInsideTheOther() throws Exception {
    String inside = ssml(TEXT + " <voice xml:lang='en-US'>Thank you.</voice> " + TEXT);
    assertTrue(EditingTest.phones(inside, "SSML", "pt").contains("T { N k"));
    Sound sound =
        Sound.of(
            TestHost.local("tone-pt", "SSML", "AUDIO")
                .generateAudio(DomUtils.parseDocument(inside)));
    double ours = sound(TEXT).seconds();
    assertTrue(sound.between(ours, sound.seconds() - ours).isSpeechLike());

    String outside =
        ssml("Thank you. <voice xml:lang='vi'>Xin chào.</voice>").replace("pt-BR", "en-US");
    String vietnamese = EditingTest.phones("Xin chào.", "TEXT", "vi");
    assertTrue(EditingTest.phones(outside, "SSML", "en_US").endsWith(vietnamese));
    assertTrue(CLIENT.sound("Thank you.", "LOCALE", "en_US").isSpeechLike());
  }

  @Test
  public void randomMarkupLosesNoWordAndStaysValid() throws Exception {
    String[] elements = {
      "prosody rate='fast'",
      "lang xml:lang='fr'",
      "prosody duration='1s'",
      "emphasis",
      "s",
      "p",
      "voice gender='female'",
      "prosody volume='-3dB'"
    };
    String[] leaves = {
      " vi ",
      "<phoneme alphabet='ipa' ph='vi'>x</phoneme>",
      " vi. ",
      " vi, ",
      "<break time='1s'/>",
      "<break/>",
      " <sub alias='vi'>x</sub> "
    };
    Random random = new Random(2);
    for (int i = 0; i < Integer.getInteger("documents", 40); i++) {
      String content = " vi " + randomTree(random, elements, leaves, 3);
      Document input = DomUtils.parseDocument(ssml(content));
      String xml =
          DomUtils.document2String(
              TestHost.local("tone-pt", "SSML", "ACOUSTPARAMS").generateXML(input));
      DomUtils.parseDocument(xml, true);
      assertEquals(
          content, content.split("[ ']vi[ .,']", -1).length, xml.split("p=\"v\"", -1).length);
      Sound whole = Sound.of(TestHost.local("tone-pt", "SSML", "AUDIO").generateAudio(input));
      assertEquals(content, whole.seconds(), sound(content).seconds(), 1e-9);
      String marked = ssml(content.replace("<break", "<mark name='m'/><break"));
      Marks marks = Marks.of(marked, "INPUT_TYPE", "SSML");
      assertEquals(content, 1000 * whole.seconds(), marks.durationMs(), 0.51);
      assertEquals(content, xml.split("p=\"v\"", -1).length - 1, marks.ofType("word").size());
      assertTrue(
          content, marks.places("word", marked).stream().allMatch(word -> word.matches("vi|x")));
      assertEquals(content, marked.split("<mark").length - 1, marks.ofType("mark").size());
    }
  }

  private static String randomTree(Random random, String[] elements, String[] leaves, int depth) {
    StringBuilder tree = new StringBuilder();
    for (int n = random.nextInt(4); n > 0; n--) {
      String start = elements[random.nextInt(elements.length)];
      tree.append(
          depth == 0 || random.nextBoolean()
              ? leaves[random.nextInt(leaves.length)]
              : "<"
                  + start
                  + ">"
                  + randomTree(random, elements, leaves, depth - 1)
                  + "</"
                  + start.split(" ")[0]
                  + ">");
    }
    return tree.toString();
  }
}
