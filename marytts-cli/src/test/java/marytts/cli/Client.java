package marytts.cli;

import static org.junit.Assert.assertEquals;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Speaks the host's protocol to a server on this machine. */
record Client(int port) {
  record Answer(int status, String contentType, byte[] body) {
    String text() {
      return new String(body, StandardCharsets.UTF_8);
    }

    Answer ok() {
      assertEquals(status == 200 ? "" : text(), 200, status);
      return this;
    }
  }

  /** A request for a WAV of some Portuguese text. Pairs of names and values change or extend it. */
  static String form(String text, String... changes) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("INPUT_TYPE", "TEXT");
    values.put("OUTPUT_TYPE", "AUDIO");
    values.put("AUDIO", "WAVE_FILE");
    values.put("LOCALE", "pt_BR");
    values.put("INPUT_TEXT", text);
    for (int i = 0; i < changes.length; i += 2) {
      values.put(changes[i], changes[i + 1]);
    }
    return values.entrySet().stream()
        .map(
            pair ->
                pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), StandardCharsets.UTF_8))
        .collect(Collectors.joining("&"));
  }

  Answer process(String text, String... changes) throws IOException {
    return post(form(text, changes));
  }

  Sound sound(String text, String... changes) throws IOException {
    return Sound.of(process(text, changes).ok().body());
  }

  String convert(String text, String from, String to, String locale) throws IOException {
    return process(text, "INPUT_TYPE", from, "OUTPUT_TYPE", to, "LOCALE", locale).ok().text();
  }

  Answer get(String path) throws IOException {
    return read(open(path));
  }

  Answer post(String form) throws IOException {
    return read(send(form));
  }

  Answer post(String path, String contentType, byte[] body) throws IOException {
    HttpURLConnection connection = open(path);
    connection.setRequestProperty("Content-Type", contentType);
    connection.setDoOutput(true);
    connection.getOutputStream().write(body);
    return read(connection);
  }

  /** A request in OpenAI's protocol. */
  Answer speech(Map<String, ?> body) throws IOException {
    return post(
        "/v1/audio/speech",
        "application/json",
        new Gson().toJson(body).getBytes(StandardCharsets.UTF_8));
  }

  /** Sends these very characters, closes its side as netcat does, and reads all that comes. */
  String raw(String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  HttpURLConnection send(String form) throws IOException {
    HttpURLConnection connection = open("/process");
    connection.setDoOutput(true);
    connection.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
    return connection;
  }

  /** Sends a request and reads only the first byte of the answer, which is then under way. */
  Socket begin(String form) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    String head = "POST /process HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n";
    String request = head + "Content-Length: " + form.length() + "\r\n\r\n" + form;
    socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    assertEquals('H', socket.getInputStream().read());
    return socket;
  }

  private HttpURLConnection open(String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
    connection.setReadTimeout(120_000);
    return connection;
  }

  private static Answer read(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    try (InputStream body =
        status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
      return new Answer(status, connection.getContentType(), body.readAllBytes());
    }
  }
}
