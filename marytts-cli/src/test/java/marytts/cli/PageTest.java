package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;

/** What the server gives to the web page. src/checks/web-page.js uses the page in a browser. */
public class PageTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final Pattern LINK =
      Pattern.compile("(?:src=|href=|from )\"(?:\\./|page/)?([^\"]+)\"");

  @Test
  public void everythingThatThePageLoadsComesFromThisServer() throws IOException {
    Client.Answer page = CLIENT.get("/").ok();
    assertEquals("text/html; charset=UTF-8", page.contentType());
    Set<String> loaded = new TreeSet<>(Set.of("index.html"));
    Deque<String> texts = new ArrayDeque<>(List.of(page.text()));
    while (!texts.isEmpty()) {
      for (Matcher link = LINK.matcher(texts.remove()); link.find(); ) {
        if (loaded.add(link.group(1))) {
          texts.add(CLIENT.get("/page/" + link.group(1)).ok().text());
        }
      }
    }
    assertTrue(loaded.toString(), loaded.containsAll(List.of("page.css", "main.js", "curve.js")));
    assertEquals("text/javascript; charset=UTF-8", CLIENT.get("/page/main.js").contentType());
    assertTrue(CLIENT.get("/index.html").ok().text().contains("INPUT_TEXT"));
  }

  @Test
  public void onlyThePagesOwnFilesAreServed() throws IOException {
    for (String name : List.of("", "other.js", "..%2FMain.class", "%2E%2E/page/main.js")) {
      assertEquals(name, 404, CLIENT.get("/page/" + name).status());
    }
  }

  @Test
  public void eachVoiceComesWithItsLanguageAndLicence() throws IOException {
    Map<String, JsonObject> voices = new HashMap<>();
    for (JsonElement voice :
        JsonParser.parseString(CLIENT.get("/page/voices.json").ok().text()).getAsJsonArray()) {
      voices.put(voice.getAsJsonObject().get("name").getAsString(), voice.getAsJsonObject());
    }
    assertEquals("pt-BR", voices.get("tone-pt").get("language").getAsString());
    assertEquals("CC0", voices.get("tone-pt").get("licence").getAsString());
    assertFalse(voices.get("cmu-slt-hsmm").get("marks").getAsBoolean());
  }
}
