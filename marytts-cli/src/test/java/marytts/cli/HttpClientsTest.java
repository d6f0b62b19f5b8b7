package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import marytts.cli.server.Server;
import org.junit.Test;

/** The ways in which real clients bend HTTP, byte by byte. */
public class HttpClientsTest {
  private static final Client CLIENT = TestHost.CLIENT;
  private static final String TO_XML =
      "INPUT_TYPE=TEXT&OUTPUT_TYPE=RAWMARYXML&LOCALE=vi&INPUT_TEXT=";
  private static final String FORM = "application/x-www-form-urlencoded";

  private static void assertHas(String part, String answer) {
    assertTrue(answer, answer.contains(part));
  }

  private static String post(String type, String body, String charset) throws IOException {
    return CLIENT.post("/process", type, body.getBytes(charset)).ok().text();
  }

  @Test
  public void aQueryMayHoldRawCharacters() throws IOException {
    for (String text :
        List.of("\"a\"|{b}^`\\[c]", "100%", "5%z%4", "Việt_Nam_à_ạ_ễ", "a=b?c;d#e")) {
      String answer = CLIENT.raw("GET /process?" + TO_XML + text + " HTTP/1.1\r\n\r\n");
      assertHas("HTTP/1.1 200", answer);
      assertHas(
          CLIENT.post(TO_XML + URLEncoder.encode(text, StandardCharsets.UTF_8)).ok().text(),
          answer);
    }
    assertHas("written + or %20", CLIENT.raw("GET /process?INPUT_TEXT=a b HTTP/1.1\r\n\r\n"));
    assertHas("HTTP/1.1 413", CLIENT.raw("GET /?" + "a".repeat(1_265_600)));
  }

  @Test
  public void aFormMayBeInAnotherCharset() throws IOException {
    String text = "Não há ação";
    String latin1 = TO_XML + URLEncoder.encode(text, StandardCharsets.ISO_8859_1);
    String utf8 = TO_XML + URLEncoder.encode(text, StandardCharsets.UTF_8);
    assertHas(text, post(FORM + "; charset=ISO-8859-1", latin1, "US-ASCII"));
    assertHas(text, post(FORM + "; charset=\"latin1\"", TO_XML + text, "ISO-8859-1"));
    assertHas(text, post(FORM, latin1, "US-ASCII"));
    assertHas(text, post("text/plain; charset=ISO-8859-1", utf8, "US-ASCII"));
    assertHas("đi", post(FORM + "; charset=windows-1258", TO_XML + "%F0i", "US-ASCII"));
    byte[] body = latin1.getBytes(StandardCharsets.US_ASCII);
    ServerTest.assertRefused(
        415, "charset 'x9'", CLIENT.post("/process", FORM + ";charset=x9", body));
    ServerTest.assertRefused(400, "name the charset", CLIENT.post(TO_XML + "%81%8D%00%FF%90"));
    ServerTest.assertRefused(
        415, "not JSON", CLIENT.post("/process", "application/json", new byte[] {'{', '}'}));
  }

  @Test
  public void aFormMayBeMultipart() throws IOException {
    String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
    String start =
        part.formatted("INPUT_TYPE", "", "TEXT")
            + part.formatted("OUTPUT_TYPE", "", "RAWMARYXML")
            + part.formatted("LOCALE", "", "pt");
    String type = "multipart/form-data; boundary=b";
    String text = "Ação: 1+1 é 100%25";
    String[][] kinds = {
      {"", "UTF-8"},
      {"; filename=\"a.txt\"\r\nContent-Type: text/plain", "UTF-8"},
      {"\r\nContent-Type: text/plain; charset=ISO-8859-1", "ISO-8859-1"}
    };
    for (String[] kind : kinds) {
      assertHas(
          text,
          post(type, start + part.formatted("INPUT_TEXT", kind[0], text) + "--b--\r\n", kind[1]));
    }
    byte[] cut = (start + part.formatted("INPUT_TEXT", "", text)).getBytes(StandardCharsets.UTF_8);
    for (String wrong : List.of(type, "multipart/form-data", type + "x")) {
      ServerTest.assertRefused(400, "multipart", CLIENT.post("/process", wrong, cut));
    }
  }

  @Test
  public void headGivesTheHeadersOfGetAndNoBody() throws IOException {
    assertTrue(CLIENT.raw("HEAD / HTTP/1.1\r\n\r\n").matches("(?s)HTTP/1.1 200.*html.*\r\n\r\n"));
    int bytes = CLIENT.process("Oi.").body().length;
    String answer = CLIENT.raw("HEAD /process?" + Client.form("Oi.") + " HTTP/1.1\r\n\r\n");
    assertHas("Content-Length: " + bytes + "\r\n", answer);
    assertTrue(answer.endsWith("\r\n\r\n"));
    assertHas("Allow: GET, HEAD, POST", CLIENT.raw("DELETE / HTTP/1.1\r\n\r\n"));
  }

  @Test
  public void oldPipelinedAndChunkedRequestsAreAnswered() throws IOException {
    String stream =
        CLIENT.raw("GET /process?" + Client.form("Oi.", "AUDIO", "AU_STREAM") + " HTTP/1.0\n\n");
    assertHas("\r\n\r\n.snd", stream);
    String both =
        CLIENT.raw(
            "GET /process?"
                + TO_XML
                + "um HTTP/1.1\r\n\r\nGET http://localhost//locales HTTP/1.1\r\n\r\n");
    assertTrue(both, both.matches("(?s)HTTP/1.1 200.*\\bum\\b.*HTTP/1.1 200.*pt_BR.*"));
    String chunked =
        CLIENT.raw(
            "POST /process HTTP/1.1\r\nExpect: 100-continue\r\nTransfer-Encoding: chunked\r\n\r\n"
                + Integer.toHexString(TO_XML.length())
                + "\r\n"
                + TO_XML
                + "\r\n4\r\ndois\r\n0\r\n\r\n");
    assertTrue(chunked, chunked.matches("(?s)HTTP/1.1 100.*HTTP/1.1 200.*dois.*"));
  }

  @Test
  public void onlyAllowedSitesMayReadAnswers() throws IOException {
    String preflight =
        "OPTIONS /v1/audio/speech HTTP/1.1\r\nOrigin: https://a.example\r\n"
            + "Access-Control-Request-Headers: authorization\r\n\r\n";
    assertFalse(CLIENT.raw(preflight).contains("Access-Control"));
    Server server = TestHost.unstarted(TestHost.LIMITS);
    try {
      assertThrows(IllegalArgumentException.class, () -> server.allowOrigins(List.of("a.example")));
      server.allowOrigins(List.of("https://A.example:443/"));
      server.start();
      Client client = new Client(server.port());
      assertHas("Access-Control-Allow-Headers: authorization", client.raw(preflight));
      assertHas(
          "Access-Control-Allow-Origin: https://a.example\r\n",
          client.raw("GET /nothing HTTP/1.1\r\nOrigin: https://a.example\r\n\r\n"));
      assertFalse(
          client.raw(preflight.replace("a.example", "b.example")).contains("Access-Control"));
    } finally {
      server.stop();
    }
  }

  @Test
  public void anEffectKeepsNothingOfAnEarlierCaller() throws IOException {
    for (String line : CLIENT.get("/audioeffects").text().lines().toList()) {
      String route = "/audioeffect-full?effect=" + line.split(" ")[0] + "&params=";
      String plain = CLIENT.get(route).ok().text();
      String changed = line.substring(line.indexOf(' ') + 1).replaceAll(":[-\\d.]+", ":1");
      String other =
          CLIENT.get(route + URLEncoder.encode(changed, StandardCharsets.UTF_8)).ok().text();
      assertEquals(line, changed.isBlank(), other.equals(plain));
      assertEquals(plain, CLIENT.get(route).text());
    }
  }

  @Test
  public void everyInputTypeHasAnExampleThatSpeaks() throws IOException {
    // Only the host's English reads SIMPLEPHONEMES.
    for (String line :
        CLIENT.get("/datatypes").text().replaceAll("SIMPLEPH.*\n", "").lines().toList()) {
      String type = line.split(" ")[0];
      for (String locale : List.of("pt", "vi_VN")) {
        String example =
            CLIENT.get("/exampletext?datatype=" + type + "&locale=" + locale).ok().text();
        assertEquals(type, type.equals("AUDIO"), example.isEmpty());
        if (line.contains("INPUT")) {
          assertTrue(
              type, CLIENT.sound(example, "INPUT_TYPE", type, "LOCALE", locale).seconds() > 2);
        }
      }
    }
  }
}
