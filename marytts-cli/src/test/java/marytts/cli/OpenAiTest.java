package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

/** OpenAI's speech protocol. {@code src/checks/openai-client.mjs} tries it with their client. */
public class OpenAiTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final String TEXT = "Bom dia. Você está bem?";

  private static Sound wav(String text, Object voice, double speed) throws IOException {
    return Sound.of(
        CLIENT
            .speech(Map.of("input", text, "voice", voice, "speed", speed, "response_format", "wav"))
            .ok()
            .body());
  }

  private static void assertRefused(int status, String member, String cause, Client.Answer answer) {
    assertEquals(status, answer.status());
    assertEquals("application/json", answer.contentType());
    JsonObject error =
        JsonParser.parseString(answer.text()).getAsJsonObject().getAsJsonObject("error");
    assertEquals(Set.of("message", "type", "param", "code"), error.keySet());
    assertEquals("invalid_request_error", error.get("type").getAsString());
    assertEquals(member, error.get("param").isJsonNull() ? null : error.get("param").getAsString());
    assertTrue(answer.text(), error.get("message").getAsString().contains(cause));
  }

  @Test
  public void aStockVoiceIsTheDefaultOfTheTextsLanguage() throws IOException {
    assertArrayEquals(CLIENT.sound(TEXT).samples(), wav(TEXT, "alloy", 1).samples());
    String other = "Hôm nay trời đẹp.";
    assertArrayEquals(
        CLIENT.sound(other, "LOCALE", "vi").samples(), wav(other, "nova", 1).samples());
    assertArrayEquals(
        CLIENT.sound(TEXT, "LOCALE", "vi").samples(), wav(TEXT, "vi-VN", 1).samples());
    assertEquals(22_050, wav(other, Map.of("id", "tone-pt-22k"), 1).rateHz());
  }

  @Test
  public void speedCoversItsWholeRange() throws IOException {
    double seconds = wav(TEXT, "tone-pt", 1).seconds();
    for (double speed : new double[] {0.25, 1.5, 4}) {
      assertEquals(1, wav(TEXT, "tone-pt", speed).seconds() * speed / seconds, 0.1);
    }
  }

  @Test
  public void pcmIsAt24KilohertzWhateverTheVoice() throws IOException {
    for (String voice : List.of("tone-pt", "tone-pt-22k")) {
      Client.Answer answer =
          CLIENT.speech(Map.of("input", TEXT, "voice", voice, "response_format", "pcm"));
      Sound pcm = Sound.ofBare(answer.ok().body(), 24_000);
      assertEquals(wav(TEXT, voice, 1).seconds(), pcm.seconds(), 1e-4);
    }
  }

  @Test
  public void theFormatsAreThoseOfProcessWithMp3AsTheDefault() throws IOException {
    Client.Answer mp3 =
        CLIENT.speech(Map.of("model", "tts-1", "input", TEXT, "voice", "echo")).ok();
    assertEquals("audio/mpeg", mp3.contentType());
    assertArrayEquals(CLIENT.process(TEXT, "AUDIO", "MP3_FILE").body(), mp3.body());
    for (String format : List.of("opus", "flac")) {
      assertArrayEquals(
          CLIENT.process(TEXT, "AUDIO", format.toUpperCase(Locale.ROOT) + "_FILE").ok().body(),
          CLIENT.speech(Map.of("input", TEXT, "response_format", format)).body());
    }
  }

  @Test
  public void errorsHaveOpenAisShape() throws IOException {
    assertRefused(400, "input", "missing", CLIENT.speech(Map.of("voice", "alloy")));
    assertRefused(400, "input", "empty", CLIENT.speech(Map.of("input", "")));
    assertRefused(400, "voice", "tone-vi", CLIENT.speech(Map.of("input", TEXT, "voice", "bob")));
    assertRefused(400, "speed", "0.25 to 4", CLIENT.speech(Map.of("input", TEXT, "speed", 5)));
    assertRefused(400, "speed", "a number", CLIENT.speech(Map.of("input", TEXT, "speed", "fast")));
    assertRefused(
        400,
        "response_format",
        "not aac",
        CLIENT.speech(Map.of("input", TEXT, "response_format", "aac")));
    assertRefused(
        400,
        null,
        "not valid JSON",
        CLIENT.post("/v1/audio/speech", "text/plain", new byte[] {'{'}));
    assertRefused(413, null, "--max-chars", CLIENT.speech(Map.of("input", "a".repeat(100_001))));
    assertRefused(413, null, "--max-chars", CLIENT.speech(Map.of("input", "a".repeat(2_000_000))));
    assertRefused(405, null, "POST", CLIENT.get("/v1/audio/speech"));
    assertRefused(404, null, "no route", CLIENT.get("/v1/chat/completions"));
  }

  @Test
  public void modelsAndVoicesAreListed() throws IOException {
    String model = CLIENT.get("/v1/models/tts-1").ok().text();
    assertTrue(model, model.startsWith("{\"id\":\"tts-1\",\"object\":\"model\""));
    assertTrue(CLIENT.get("/v1/models").ok().text().contains("\"data\":[" + model));
    JsonObject voices =
        JsonParser.parseString(CLIENT.get("/v1/audio/voices").ok().text()).getAsJsonObject();
    assertEquals(
        CLIENT.get("/voices").text().lines().count(), voices.getAsJsonArray("voices").size());
    assertTrue(voices.get("data").toString().contains("\"id\":\"vi-vais-hsmm\""));
  }
}
