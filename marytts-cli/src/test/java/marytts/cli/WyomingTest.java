package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** The Wyoming port of {@code mary serve}. */
public class WyomingTest {
  private static final Client HTTP = TestHost.CLIENT;
  private static final Map<String, ?> PORTUGUESE = Map.of("voice", Map.of("name", "tone-pt"));

  private WyomingClient client;

  @Before
  public void connect() throws IOException {
    client = new WyomingClient(TestHost.WYOMING_PORT);
  }

  @After
  public void hangUp() throws IOException {
    client.close();
  }

  private static void assertSame(Sound expected, Sound actual) {
    assertEquals(expected.rateHz(), actual.rateHz());
    assertArrayEquals(expected.samples(), actual.samples());
  }

  private void assertError(String cause) throws IOException {
    String text = client.read("error").data().get("text").getAsString();
    assertTrue(text, text.contains(cause));
  }

  @Test
  public void infoHasWhatHomeAssistantRequires() throws IOException {
    client.send("describe", Map.of());
    JsonObject program = client.read("info").data().getAsJsonArray("tts").get(0).getAsJsonObject();
    assertTrue(program.get("supports_synthesize_streaming").getAsBoolean());
    List<JsonElement> artifacts = new ArrayList<>(program.getAsJsonArray("voices").asList());
    assertEquals(HTTP.get("/voices").text().lines().count(), artifacts.size());
    assertTrue(artifacts.toString().contains("\"languages\":[\"pt_BR\"]"));
    artifacts.add(program);
    for (JsonElement element : artifacts) {
      JsonObject artifact = element.getAsJsonObject();
      assertTrue(artifact.keySet().containsAll(List.of("name", "description", "version")));
      assertTrue(artifact.get("installed").getAsBoolean());
      assertEquals(Set.of("name", "url"), artifact.getAsJsonObject("attribution").keySet());
    }
  }

  @Test
  public void theVoiceIsChosenByNameByLanguageOrByTheText() throws IOException {
    String text = "Xin chào các bạn.";
    Sound expected = HTTP.sound(text, "LOCALE", "vi");
    for (Map<String, ?> voice :
        List.<Map<String, ?>>of(
            Map.of("name", "tone-vi", "language", "pt"),
            Map.of("language", "vi-VN"),
            Map.of("name", "vi"),
            Map.of())) {
      assertSame(expected, client.synthesize(Map.of("text", text, "voice", voice)));
    }
    assertSame(expected, client.stream(Map.of(), text, 2));
    assertSame(
        HTTP.sound("Oi.", "VOICE", "tone-pt-22k"),
        client.synthesize(Map.of("text", "Oi.", "voice", Map.of("name", "tone-pt-22k"))));
  }

  @Test
  public void dataIsMergedOverTheLineAndOtherEventsArePassedOver() throws IOException {
    client.sendRaw("{\"type\":\"audio-chunk\",\"payload_length\":4}\n{\n}\n");
    client.sendRaw(
        "{\"type\":\"synthesize\",\"data\":{\"text\":\"Nunca.\",\"voice\":{\"name\":\"tone-vi\"}},"
            + "\"data_length\":13}\r\n{\"text\":\"Ba\"}");
    assertSame(HTTP.sound("Ba", "LOCALE", "vi"), client.hearUntil("audio-stop"));
    client.send("ping", Map.of("text", "há"));
    assertEquals("há", client.read("pong").data().get("text").getAsString());
  }

  @Test
  public void aStreamSaysEverythingOnceHoweverItIsCut() throws IOException {
    String text =
        "O Sr. Silva pagou R$ 1.500,50. \"Vamos?\" perguntou ele.\n\nVeja gov.br hoje! Fim";
    String ssml = "<speak><p><s>Bom dia.</s><s>Tudo <break time='1s'/> bem?</s></p></speak>";
    for (int pieceChars : new int[] {1, 7, 1000}) {
      assertSame(HTTP.sound(text), client.stream(PORTUGUESE, text, pieceChars));
      assertSame(
          HTTP.sound(ssml, "INPUT_TYPE", "SSML"),
          client.stream(
              Map.of("text_format", "ssml", "voice", Map.of("language", "pt")), ssml, pieceChars));
    }
    assertEquals(0.2, client.stream(PORTUGUESE, "", 1).seconds(), 1e-9);
  }

  @Test
  public void aWholeSentenceIsSpokenBeforeTheNextArrives() throws IOException {
    client.send("synthesize-start", PORTUGUESE);
    for (String piece : List.of("Bom dia. ", "Tudo bem?", " Sim.")) {
      client.send("synthesize-chunk", Map.of("text", piece));
      assertSame(HTTP.sound(piece), client.hearUntil("audio-stop"));
    }
    client.send("synthesize-stop", Map.of());
    client.read("synthesize-stopped");
  }

  @Test
  public void aBadEventGetsAnErrorAndTheNextIsAnswered() throws IOException {
    String[][] cases = {
      {"hello\n", "not valid JSON"},
      {"[1]\n", "not a JSON object"},
      {"{\"data_length\":2}\n{}", "'type' is missing"},
      {"{\"type\":\"describe\",\"data_length\":-1}\n", "count of bytes"},
      {"{\"type\":\"describe\",\"data_length\":2,\"payload_length\":1}\n{]x", "data is not valid"},
      {"{\"type\":\"synthesize\"}\n", "'text' is missing"},
      {"{\"type\":\"synthesize\",\"data\":{\"text\":1}}\n", "must be a string"},
      {"{\"type\":\"synthesize\",\"data\":{\"voice\":{\"name\":\"zé\"}}}\n", "unknown voice 'zé'"},
      {"{\"type\":\"synthesize\",\"data\":{\"voice\":{\"language\":\"fr\"}}}\n", "locale 'fr'"},
      {
        "{\"type\":\"synthesize\",\"data\":{\"text\":\"<s\",\"text_format\":\"ssml\"}}\n", "bad XML"
      },
      {"{\"type\":\"synthesize-stop\"}\n", "before synthesize-start"},
      {"[".repeat(100_000) + "\n", "not valid JSON"},
      {"x".repeat(3_000_000) + "\n", "larger than"},
      {"{\"type\":\"x\",\"data_length\":3000000}\n" + "\n".repeat(3_000_000), "larger than"}
    };
    for (String[] bad : cases) {
      client.sendRaw(bad[0]);
      assertError(bad[1]);
      client.send("describe", Map.of());
      client.read("info");
    }
    client.sendRaw("{\"type\":\"synthesize\",\"payload_length\":1e30}\n");
    assertError("larger than");
  }

  @Test
  public void aStreamThatFailsSaysSoOnceAndStillEnds() throws IOException {
    client.send("synthesize-start", PORTUGUESE);
    client.send("synthesize-chunk", Map.of("text", "a".repeat(100_001)));
    client.send("synthesize-chunk", Map.of("text", "Oi. "));
    client.send("synthesize", Map.of("text", "Oi."));
    client.send("synthesize-stop", Map.of());
    assertError("100000 characters");
    client.read("synthesize-stopped");
    assertSame(HTTP.sound("Não."), client.synthesize(Map.of("text", "Não.")));
  }
}
