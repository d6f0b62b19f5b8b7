package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * The figures of docs/speed.md. It is no part of the build, and asserts results but no times: run
 * it with {@code -Dit.test=Measurements}.
 */
public class Measurements {
  private static final String SENTENCE = "Leila tem um lindo jardim na frente de sua casa. ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Child mary(String heap, String... args) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(Child.ROOT.resolve("mary").toString()), Stream.of(args)).toList();
    return new Child(folder.getRoot().toPath(), Map.of("JAVA_OPTS", heap), command);
  }

  @Before
  public void build() throws Exception {
    mary("", "voices").result();
  }

  private static String text(int chars) throws IOException {
    return String.join(" ", SharedText.sentences("pt", chars / 10)).substring(0, chars);
  }

  private static double seconds(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(int runs, Callable<Double> measurement) throws Exception {
    double[] values = new double[runs];
    for (int i = 0; i < runs; i++) {
      values[i] = measurement.call();
    }
    Arrays.sort(values);
    return values[runs / 2];
  }

  private static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** The seconds of speech in an answer, which is read and dropped. */
  private static double drain(Client client, String form) throws IOException {
    try (InputStream body = client.send(form).getInputStream()) {
      return body.transferTo(OutputStream.nullOutputStream()) / 32_000.0;
    }
  }

  @Test
  public void book() throws Exception {
    String book = Files.writeString(folder.newFile().toPath(), text(500_000)).toString();
    long start = System.nanoTime();
    Child say = mary("-Xmx256m", "say", "--locale", "pt", "-i", book, "-o", "book.wav");
    assertEquals(say.err(), 0, say.process().waitFor());
    double hours = Files.size(folder.getRoot().toPath().resolve("book.wav")) / 32_000.0 / 3600;
    report(
        "say, 500,000 characters in 256 MB: %.1f hours in %.0f s",
        hours, (System.nanoTime() - start) / 1e9);
    assertTrue(say.err().contains("50%"));
  }

  @Test
  public void latencyAndThroughput() throws Exception {
    try (Child server = mary("-Xmx512m", "serve", "--port", "0")) {
      Client client = server.awaitServer();
      String form = Client.form(text(500));
      String marked =
          Client.form(
              MarkupTest.maryXml("<![CDATA[" + text(500) + "]]>"), "INPUT_TYPE", "RAWMARYXML");
      // Until the JIT is done it takes a share of the second core, which only two clients feel.
      for (int round = 0; round < 3; round++) {
        speed(client, marked, 2);
        speed(client, form, 2);
      }
      report(
          "two clients over one: %.2f",
          median(5, () -> speed(client, form, 2) / speed(client, form, 1)));
      report("one client: %.0f times real time", speed(client, form, 1));
      report(
          "one client, through the host's modules: %.0f times real time", speed(client, marked, 1));
      for (String text : List.of(SENTENCE, SENTENCE + text(99_000))) {
        byte[] stream = Client.form(text, "AUDIO", "WAVE_STREAM").getBytes(StandardCharsets.UTF_8);
        report(
            "first audio of %d characters: %.1f ms",
            text.length(), 1000 * median(51, () -> firstAudio(client, stream)));
      }
    }
  }

  private static double firstAudio(Client client, byte[] form) throws Exception {
    String head =
        "POST /process HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + form.length + "\r\n\r\n";
    Thread.sleep(50);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.port())) {
      socket.setTcpNoDelay(true);
      return seconds(
          () -> {
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(form);
            assertEquals(2048, socket.getInputStream().readNBytes(2048).length);
            return null;
          });
    }
  }

  /** Seconds of speech for each second, over 40 requests from each client. */
  private static double speed(Client client, String form, int clients) throws Exception {
    double speech = drain(client, form);
    List<Callable<Double>> requests = Collections.nCopies(40 * clients, () -> drain(client, form));
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      return speech
          * requests.size()
          / seconds(
              () -> {
                for (Future<Double> answer : threads.invokeAll(requests)) {
                  assertEquals(speech, answer.get(), 0);
                }
                return null;
              });
    } finally {
      threads.shutdown();
    }
  }

  @Test
  public void linearTime() throws Exception {
    try (Child server = mary("-Xmx512m", "serve", "--port", "0")) {
      Client client = server.awaitServer();
      drain(client, Client.form(text(30_000)));
      for (String marks : List.of("", "\\p{P}")) {
        for (int chars : List.of(10_000, 100_000)) {
          String form = Client.form(text(chars).replaceAll(marks, ""));
          report(
              "%d characters %s punctuation: %.1f s",
              chars, marks.isEmpty() ? "with" : "without", seconds(() -> drain(client, form)));
        }
      }
    }
  }

  @Test
  public void manyClients() throws Exception {
    List<String> forms =
        MixedRequests.of(SharedText.sentences("pt", 2000), SharedText.sentences("vi", 2000), 4000);
    try (Child server = mary("-Xmx512m", "serve", "--port", "0", "--wyoming-port", "0")) {
      Client client = server.awaitServer();
      int wyomingPort = Integer.parseInt(server.out().strip().replaceFirst("(?s).*:", ""));
      List<String> texts = new ArrayList<>(SharedText.sentences("pt", 200));
      texts.addAll(SharedText.sentences("vi", 200));
      List<Callable<byte[]>> requests = new ArrayList<>(MixedRequests.posts(client, forms));
      requests.addAll(MixedRequests.ofOtherProtocols(client, wyomingPort, texts, 800));
      assertEquals(0, MixedRequests.differences(requests, 16));
      assertEquals("", server.err());
      report("16 clients, %d requests in 512 MB: no failure, no difference", requests.size());
    }
  }
}
