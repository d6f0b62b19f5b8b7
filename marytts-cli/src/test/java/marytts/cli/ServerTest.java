package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The protocol and the refusals of {@code mary serve}. */
public class ServerTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final String TEXT = "Bom dia. Tudo bem?";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  static void assertRefused(int status, String cause, Client.Answer answer) {
    assertEquals(answer.status() == 200 ? "" : answer.text(), status, answer.status());
    assertTrue(answer.text(), answer.text().contains(cause));
    assertEquals("text/plain; charset=UTF-8", answer.contentType());
    assertEquals(answer.text(), 1, answer.text().lines().count());
    assertFalse(answer.text(), answer.text().contains("Exception"));
  }

  private static Client.Answer ssml(String document) throws IOException {
    return CLIENT.process(document, "INPUT_TYPE", "SSML");
  }

  @Test
  public void everySpellingOfALocaleWorks() throws IOException {
    for (String locale : List.of("pt_BR", "pt-BR", "pt", "vi", "vi_VN", "vi-VN")) {
      String example = CLIENT.get("/exampletext?datatype=TEXT&locale=" + locale).ok().text();
      assertTrue(locale, CLIENT.sound(example, "LOCALE", locale).seconds() > 2);
      assertTrue(CLIENT.get("/features?locale=" + locale).ok().text().contains(" unit_logf0"));
      assertTrue(CLIENT.get("/locales").text().contains(locale.replace('-', '_') + "\n"));
    }
    assertTrue(CLIENT.get("/voices").text().contains("vi-vais-hsmm vi female"));
    assertTrue(CLIENT.get("/exampletext?voice=vi-vais-hsmm").text().startsWith("Chào"));
    assertTrue(CLIENT.get("/index.html").ok().text().contains("mary.js"));
  }

  @Test
  public void theMarkupExamplesSpeak() throws IOException {
    for (String locale : List.of("pt_BR", "vi")) {
      for (String type : List.of("SSML", "RAWMARYXML")) {
        String example = CLIENT.get("/exampletext?datatype=" + type + "&locale=" + locale).text();
        assertTrue(CLIENT.sound(example, "INPUT_TYPE", type, "LOCALE", locale).seconds() > 2);
      }
    }
  }

  @Test
  public void everyFormatAndMethodCarriesTheSameSamples() throws IOException {
    for (String text : List.of(TEXT, TEXT.repeat(40))) {
      short[] expected = CLIENT.sound(text).samples();
      for (String format :
          List.of("WAVE_FILE", "AU_FILE", "AIFF_FILE", "AU_STREAM", "WAVE_STREAM")) {
        Sound sound = CLIENT.sound(text, "AUDIO", format);
        assertArrayEquals(format, expected, sound.samples());
        assertEquals(format, 16_000, sound.rateHz());
      }
      assertArrayEquals(
          expected, Sound.of(CLIENT.get("/process?" + Client.form(text)).body()).samples());
    }
  }

  @Test
  public void aNamedVoiceOverrulesTheLocale() throws IOException {
    assertArrayEquals(
        CLIENT.sound(TEXT).samples(),
        CLIENT.sound(TEXT, "LOCALE", "en_US", "VOICE", "tone-pt").samples());
  }

  @Test
  public void noWordsGiveAShortSilence() throws IOException {
    String[][] inputs = {
      {"", "TEXT"},
      {" \n", "TEXT"},
      {"?!...", "TEXT"},
      {"<speak/>", "SSML"},
      {MarkupTest.maryXml(""), "RAWMARYXML"},
      {MarkupTest.maryXml(""), "ACOUSTPARAMS"}
    };
    for (String[] input : inputs) {
      Sound sound = CLIENT.sound(input[0], "INPUT_TYPE", input[1]);
      assertEquals(0.2, sound.seconds(), 1e-9);
      assertEquals(0, sound.peak());
      for (String type : List.of("REALISED_DURATIONS", "TARGETFEATURES", "PRAAT_TEXTGRID")) {
        CLIENT.convert(input[0], input[1], type, "pt");
      }
    }
  }

  @Test
  public void wrongParametersAreNamed() throws IOException {
    assertRefused(400, "unknown voice '<script>'", CLIENT.process(TEXT, "VOICE", "<script>"));
    assertRefused(400, "unknown locale 'xx'", CLIENT.process(TEXT, "LOCALE", "xx"));
    assertRefused(400, "unknown locale ''", CLIENT.process(TEXT, "LOCALE", ""));
    assertRefused(400, "unknown OUTPUT_TYPE 'MIDI'", CLIENT.process(TEXT, "OUTPUT_TYPE", "MIDI"));
    assertRefused(400, "unknown AUDIO 'AAC_FILE'", CLIENT.process(TEXT, "AUDIO", "AAC_FILE"));
    assertRefused(400, "INPUT_TEXT is missing", CLIENT.post("LOCALE=vi"));
    assertRefused(400, "unknown effect Echo", CLIENT.process(TEXT, EffectsTest.effect("Echo", "")));
    assertRefused(400, "NaN", CLIENT.process(TEXT, EffectsTest.effect("Rate", "durScale:NaN")));
    assertRefused(
        400,
        "'mood'",
        CLIENT.process(TEXT, "OUTPUT_TYPE", "TARGETFEATURES", "OUTPUT_TYPE_PARAMS", "mood"));
    assertRefused(400, "voice or locale", CLIENT.get("/features"));
    assertRefused(404, "no route /nothing", CLIENT.get("/nothing"));
  }

  @Test
  public void wrongMarkupIsNamed() throws IOException {
    assertRefused(400, "bad XML at line 2", ssml("<speak>\n<s>oi</speak>"));
    assertRefused(400, "starts with <speak>", ssml("<html>oi</html>"));
    assertRefused(
        400,
        "'quick' is not a value for rate",
        ssml("<speak><prosody rate='quick'>oi</prosody></speak>"));
    assertRefused(
        400, "unknown voice 'nobody'", ssml("<speak><voice name='nobody'>oi</voice></speak>"));
    assertRefused(400, "unknown locale 'fr'", ssml("<speak xml:lang='fr'>oui</speak>"));
    assertRefused(
        400,
        "depth",
        ssml("<speak>" + "<s>".repeat(5000) + "oi" + "</s>".repeat(5000) + "</speak>"));
  }

  @Test
  public void sizesAreLimited() throws IOException {
    assertRefused(413, "100000 characters", CLIENT.process("a".repeat(100_001)));
    assertRefused(413, "100000 characters", CLIENT.process("ệ".repeat(1_000_000)));
    assertRefused(
        413, "10800 seconds", ssml("<speak>" + "Oi.<break time='10s'/>".repeat(1100) + "</speak>"));
  }

  @Test
  public void xmlReadsNoFile() throws IOException {
    URI secret = Files.writeString(folder.newFile().toPath(), "segredo").toUri();
    URI dtd = Files.writeString(folder.newFile().toPath(), "<!ENTITY e 'segredo'>").toUri();
    for (String[] type :
        new String[][] {
          {"SSML", MarkupTest.ssml("oi &e;")}, {"RAWMARYXML", MarkupTest.maryXml("oi &e;")}
        }) {
      for (String subset :
          List.of("<!ENTITY e SYSTEM '" + secret + "'>", "<!ENTITY % p SYSTEM '" + dtd + "'>%p;")) {
        String xml = "<!DOCTYPE x [" + subset + "]>" + type[1];
        assertRefused(
            400,
            "external entities",
            CLIENT.process(xml, "INPUT_TYPE", type[0], "OUTPUT_TYPE", "TOKENS"));
      }
      String tokens =
          CLIENT.convert("<!DOCTYPE x SYSTEM '" + dtd + "'>" + type[1], type[0], "TOKENS", "pt");
      assertTrue(tokens, tokens.contains("oi") && !tokens.contains("segredo"));
    }
  }

  @Test
  public void xmlCallsNoAddress() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          calls.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
        });
    mock.start();
    try {
      String url = "http://127.0.0.1:" + mock.getAddress().getPort() + "/x";
      String content =
          "oi <audio src='URL'/><lexicon uri='URL'/>"
              + "<i:include xmlns:i='http://www.w3.org/2001/XInclude' href='URL'/>"
              + "<s xmlns:x='http://www.w3.org/2001/XMLSchema-instance' x:schemaLocation='a URL'/>";
      ssml(("<!DOCTYPE speak SYSTEM 'URL'>" + MarkupTest.ssml(content)).replace("URL", url)).ok();
      CLIENT.process(MarkupTest.maryXml(content).replace("URL", url), "INPUT_TYPE", "TOKENS").ok();
      assertRefused(
          400,
          "external entities",
          ssml("<!DOCTYPE x [<!ENTITY e SYSTEM '" + url + "'>]><speak>&e;</speak>"));
      String emotions = CLIENT.get("/exampletext?datatype=EMOTIONML&locale=pt").text();
      assertRefused(
          400,
          "nothing is fetched",
          CLIENT.process(
              emotions.replaceFirst("http[^\"]*#", url + "#"), "INPUT_TYPE", "EMOTIONML"));
      assertRefused(
          400,
          "bad EmotionML",
          CLIENT.process(emotions.replace("happiness", "x"), "INPUT_TYPE", "EMOTIONML"));
      assertEquals(0, calls.get());
    } finally {
      mock.stop(0);
    }
  }

  @Test
  public void entityExpansionIsBounded() throws IOException {
    ssml("<!DOCTYPE speak [<!ENTITY e 'oi'>]><speak>&e;</speak>").ok();
    StringBuilder nested = new StringBuilder("<!ENTITY e0 'ha'>");
    for (int i = 1; i < 10; i++) {
      nested.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertRefused(
        400, "entity expansions", ssml("<!DOCTYPE speak [" + nested + "]><speak>&e9;</speak>"));
    String big = "'" + "a".repeat(9000) + "'";
    assertRefused(
        400,
        "size of entities",
        ssml("<!DOCTYPE speak [<!ENTITY e " + big + ">]><speak>" + "&e;".repeat(99) + "</speak>"));
    assertRefused(
        400,
        "expands beyond",
        ssml(
            "<!DOCTYPE speak [<!ATTLIST s a CDATA "
                + big
                + ">]><speak>"
                + "<s/>".repeat(99)
                + "</speak>"));
  }
}
