package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Speaks Wyoming to a server on this machine, framing events as the reference client does. */
final class WyomingClient implements AutoCloseable {
  record Event(String type, JsonObject data, byte[] payload) {}

  private final Socket socket;
  private final InputStream in;

  WyomingClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(60_000);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
  }

  void send(String type, Map<String, ?> data) throws IOException {
    String json = data.isEmpty() ? "" : new Gson().toJson(data);
    int bytes = json.getBytes(StandardCharsets.UTF_8).length;
    String length = bytes == 0 ? "" : ", \"data_length\": " + bytes;
    sendRaw("{\"type\": \"" + type + "\", \"version\": \"1.8.0\"" + length + "}\n" + json);
  }

  void sendRaw(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
  }

  Event read() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      assertTrue("the server hung up", next >= 0);
      line.write(next);
    }
    JsonObject header = parse(line.toByteArray());
    JsonObject data = parse(in.readNBytes(header.get("data_length").getAsInt()));
    int payloadBytes = header.has("payload_length") ? header.get("payload_length").getAsInt() : 0;
    return new Event(header.get("type").getAsString(), data, in.readNBytes(payloadBytes));
  }

  Event read(String type) throws IOException {
    Event event = read();
    assertEquals(event.data().toString(), type, event.type());
    return event;
  }

  private static JsonObject parse(byte[] json) {
    return JsonParser.parseString(new String(json, StandardCharsets.UTF_8)).getAsJsonObject();
  }

  /** The audio up to an event of this type, which must be framed by starts and stops. */
  Sound hearUntil(String last) throws IOException {
    ByteArrayOutputStream audio = new ByteArrayOutputStream();
    StringBuilder order = new StringBuilder();
    int rateHz = 0;
    for (Event event = read(); !event.type().equals(last); event = read()) {
      assertTrue(event.data().toString(), event.type().startsWith("audio-"));
      if (!event.type().equals("audio-chunk")) {
        order.append(event.type().equals("audio-start") ? '(' : ')');
      }
      if (!event.type().equals("audio-stop")) {
        rateHz = event.data().get("rate").getAsInt();
        assertEquals(2, event.data().get("width").getAsInt());
        assertEquals(1, event.data().get("channels").getAsInt());
        assertEquals('(', order.charAt(order.length() - 1));
      }
      audio.write(event.payload());
    }
    assertTrue(
        order.toString(),
        order.toString().matches(last.equals("audio-stop") ? "\\(" : "(\\(\\))*"));
    return Sound.ofBare(audio.toByteArray(), rateHz);
  }

  Sound synthesize(Map<String, ?> data) throws IOException {
    send("synthesize", data);
    return hearUntil("audio-stop");
  }

  /** Streams a text as Home Assistant does, with the whole of it repeated before the stop. */
  Sound stream(Map<String, ?> start, String text, int pieceChars) throws IOException {
    send("synthesize-start", start);
    for (int at = 0; at < text.length(); at += pieceChars) {
      send(
          "synthesize-chunk",
          Map.of("text", text.substring(at, Math.min(text.length(), at + pieceChars))));
    }
    send("synthesize", Map.of("text", text));
    send("synthesize-stop", Map.of());
    return hearUntil("synthesize-stopped");
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
