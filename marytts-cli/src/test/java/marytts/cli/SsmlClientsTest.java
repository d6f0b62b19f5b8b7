package marytts.cli;

import static marytts.cli.MarkupTest.ssml;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.language.common.host.Dom;
import marytts.language.common.host.TokensModule;
import marytts.util.dom.DomUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.w3c.dom.Document;

/** SSML as clients of other speech services write it. */
public class SsmlClientsTest {
  private static final Client CLIENT = TestHost.CLIENT;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String phones(String content, String locale) throws IOException {
    return EditingTest.phones("<speak>" + content + "</speak>", "SSML", locale);
  }

  private static Sound sound(String content) throws IOException {
    return CLIENT.sound(ssml(content), "INPUT_TYPE", "SSML");
  }

  private static void assertRefused(String cause, String document) throws IOException {
    Client.Answer answer = CLIENT.process(document, "INPUT_TYPE", "SSML", "AUDIO", "WAVE_STREAM");
    assertEquals(400, answer.status());
    assertTrue(answer.text(), answer.text().contains(cause));
  }

  @Test
  public void aLanguageWithoutAVoiceIsReadByTheCurrentOneInTheSameSentence() throws Exception {
    short[] plain = sound("Ele disse merci para mim.").samples();
    for (String name : List.of("lang", "voice", "emphasis level='none'")) {
      String content =
          "Ele disse <" + name + " xml:lang='fr-FR'>merci</" + name.split(" ")[0] + "> para mim.";
      assertArrayEquals(name, plain, sound(content).samples());
      Document document = DomUtils.parseDocument(ssml(content));
      assertArrayEquals(
          name,
          plain,
          Sound.of(TestHost.local("tone-pt", "SSML", "AUDIO").generateAudio(document)).samples());
    }
    assertEquals(
        phones("<s>Oui.</s>", "vi"),
        phones("<p xml:lang='??'><s xml:lang='fr'>Oui.</s></p>", "vi"));
  }

  /** In a process of its own, since the host of these tests has an English voice. */
  @Test
  public void withoutAnEnglishVoiceOursSaysEnglishWordsAsEnglish() throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(voice-cmu-slt|marytts-lang-en).*"))
            .collect(Collectors.joining(File.pathSeparator));
    String document =
        "<speak xml:lang='en-US'>Eu <lang xml:lang='en-GB'>time 2</lang> vezes.</speak>";
    List<String> command =
        new ArrayList<>(
            List.of(Child.OWN_JAVA + "/bin/java", "-cp", classPath, Main.class.getName()));
    command.addAll(List.of("say --voice ptbr-m001-hsmm -o a.wav --marks a.json --ssml".split(" ")));
    command.add(document);
    Path root = folder.getRoot().toPath();
    try (Child say = new Child(root, Map.of(), command)) {
      say.result();
    }
    Marks marks = Marks.parse(Files.readString(root.resolve("a.json")));
    assertEquals(1, marks.ofType("sentence").size());
    assertTrue(marks.values("word", "spoken").get(2).matches("dois|duas"));
    assertTrue(
        marks.values("word", "ipa").toString(),
        marks.values("word", "ipa").get(1).startsWith("ˈta"));
  }

  @Test
  public void aNamedVoiceOverrulesALanguageThatNoVoiceSpeaks() throws Exception {
    short[] expected = CLIENT.sound("Xin chào.", "LOCALE", "vi").samples();
    String document = "<speak xml:lang='fr-FR'><p xml:lang='fr-FR'>Xin chào.</p></speak>";
    assertArrayEquals(
        expected, CLIENT.sound(document, "INPUT_TYPE", "SSML", "VOICE", "tone-vi").samples());
    String raw = MarkupTest.maryXml("Xin chào.").replace("pt-BR", "fr");
    assertArrayEquals(
        expected, CLIENT.sound(raw, "INPUT_TYPE", "RAWMARYXML", "VOICE", "tone-vi").samples());
    String inside = "<speak xml:lang='fr'><voice name='tone-vi'>Xin chào.</voice></speak>";
    assertArrayEquals(expected, CLIENT.sound(inside, "INPUT_TYPE", "SSML").samples());
    Document parsed = DomUtils.parseDocument(document);
    assertArrayEquals(
        expected,
        Sound.of(TestHost.local("tone-vi", "SSML", "AUDIO").generateAudio(parsed)).samples());
    assertEquals("fr-FR", parsed.getDocumentElement().getAttribute("xml:lang"));
    assertRefused("unknown locale 'fr-FR'", document);
  }

  @Test
  public void theFirstInstalledVoiceOrLanguageOfAListSpeaks() throws IOException {
    short[] expected = sound("<voice name='tone-vi'>Xin chào.</voice>").samples();
    for (String choice :
        List.of(
            "name='nobody tone-vi tone-pt'", "name='nobody, tone-vi'", "languages='fr:en vi-VN'")) {
      assertArrayEquals(
          choice, expected, sound("<voice " + choice + ">Xin chào.</voice>").samples());
    }
    assertRefused("unknown voice 'a b'", ssml("<voice name='a b'>Oi.</voice>"));
  }

  @Test
  public void phonemesAreReadInTheLanguageAroundThem() throws IOException {
    String[] spellings = {
      "alphabet='ipa' ph='ˈʃa.vɪ'",
      "ph='ʃavi'",
      "alphabet='X-SAMPA' ph='\"SavI'",
      "alphabet='x-sampa' ph=\"' S a - v i\""
    };
    for (String spelling : spellings) {
      assertEquals(
          spelling, "_ S a v i _", phones("<phoneme " + spelling + ">nada</phoneme>", "pt"));
    }
    assertEquals(
        "_ s i N _",
        phones("<s xml:lang='vi'><phoneme alphabet='ipa' ph='sin˧'>x</phoneme></s>", "pt"));
    assertRefused(
        "'Ж' is not IPA in ph=\"aЖ\"", ssml("<phoneme alphabet='ipa' ph='aЖ'>x</phoneme>"));
  }

  @Test
  public void datesFollowTheirFormat() throws IOException {
    String[][] dates = {
      {"yyyymmdd", "20240131", "31/01/2024"},
      {"yyyymmdd", "2024-01-31", "31/01/2024"},
      {"", "20240131", "31/01/2024"},
      {"ymd", "240131", "31/01/24"},
      {"MM/dd/yyyy", "02/03/2024", "03/02/2024"},
      {"ddmmyyyy", "02032024", "02/03/2024"},
      {"ydm", "2024.02.03", "02/03/2024"},
      {"yyyymm", "202403", "03/2024"},
      {"my", "03/24", "03/2024"},
      {"mmdd", "0922", "22/09"},
      {"yyyymmdd", "????0922", "22/09"},
      {"yyyy", "1999", "1999"}
    };
    for (String locale : List.of("pt", "vi")) {
      for (String[] date : dates) {
        assertEquals(
            date[0], phones(date("", date[2]), locale), phones(date(date[0], date[1]), locale));
      }
    }
    assertEquals(phones("março", "pt"), phones(date("m", "03"), "pt"));
    assertEquals(phones("20241399", "pt"), phones(date("yyyymmdd", "20241399"), "pt"));
  }

  private static String date(String format, String text) {
    return "<say-as interpret-as='date' format='" + format + "'>" + text + "</say-as>";
  }

  /** From the start of one word to the end of another. */
  private static int spanMs(String content, int first, int last, String voice) throws IOException {
    List<JsonObject> words =
        Marks.of(ssml(content), "INPUT_TYPE", "SSML", "VOICE", voice).ofType("word");
    return Marks.number(words.get(last), "endMs") - Marks.number(words.get(first), "startMs");
  }

  @Test
  public void contentLastsItsStatedDuration() throws Exception {
    String voice = "ptbr-m001-hsmm";
    assertEquals(
        1500,
        spanMs("A <prosody duration='1.5s' rate='3'>menina viu</prosody> a lua.", 1, 2, voice),
        15);
    String across =
        "Ana <prosody duration='6000ms'>veio, e viu R$ 5. Ela <break time='1s'/> gostou</prosody> muito.";
    assertEquals(6000, spanMs(across, 1, 6, voice), 40);
    String nested =
        "<prosody duration='3s'>A menina <prosody duration='1s'>viu</prosody> a lua.</prosody>";
    assertEquals(3000, spanMs(nested, 0, 4, voice), 25);
    assertEquals(1000, spanMs(nested.replace("viu", "avistou"), 2, 2, voice), 15);
    assertEquals(
        4 * 2 * ToneEngine.PHONE_MS,
        spanMs("<prosody duration='9s'>Vi</prosody>", 0, 0, "tone-pt"));
    Document document = DomUtils.parseDocument(ssml(across + "<prosody duration='1s'/>"));
    DomUtils.parseDocument(
        DomUtils.document2String(TestHost.local("tone-pt", "SSML", "TOKENS").generateXML(document)),
        true);
    assertRefused(
        "'long' is not a value for duration", ssml("<prosody duration='long'>Oi</prosody>"));
  }

  @Test
  public void aFaultAtTheEndOfALongDocumentIsRefusedBeforeTheStreamStarts() throws IOException {
    String start = "A menina viu a lua. ".repeat(500);
    assertRefused("bad XML", ssml(start + "<s>"));
    assertRefused("'quick' is not a value", ssml(start + "<prosody rate='quick'>Oi.</prosody>"));
    assertRefused("unknown voice", ssml(start + "<voice name='nobody'>Oi.</voice>"));
    assertRefused("'q9'", ssml(start + "<phoneme ph='q9'>Oi</phoneme>"));
  }

  @Test
  public void onlyTheSentencesThatAreAskedForAreSplit() throws Exception {
    MaryData raw = new MaryData(MaryDataType.RAWMARYXML, Locale.forLanguageTag("pt-BR"));
    raw.setDocument(
        DomUtils.parseDocument(
            MarkupTest.maryXml("Vi <prosody rate='2'>Ana</prosody>. ".repeat(500))));
    assertEquals("ViAna.", TokensModule.sentences(raw).next().getTextContent().replace(" ", ""));
    assertTrue(Dom.find(raw.getDocument(), "s").size() < 5);
  }
}
