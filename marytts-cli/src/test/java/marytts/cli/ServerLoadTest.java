package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import marytts.cli.server.Limits;
import marytts.cli.server.Server;
import org.junit.After;
import org.junit.Test;

/** How the server treats clients that are many, slow or gone. */
public class ServerLoadTest {
  /** Half an hour of speech, far more than the buffers of a socket hold. */
  private static final String BOOK = "A menina viu a lua nova. ".repeat(1000);

  private static final String LONG_STREAM = Client.form(BOOK, "AUDIO", "AU_STREAM");

  private Server server;

  private Client serve(int maxAudioSeconds, int maxWaiting, int sendTimeoutSeconds)
      throws IOException {
    server =
        TestHost.serve(
            new Limits(100_000, 64, maxAudioSeconds, 1, maxWaiting, sendTimeoutSeconds, 60));
    return new Client(server.port());
  }

  @After
  public void stop() {
    if (server != null) {
      server.stop();
    }
  }

  private static void awaitStatus(int status, Client client) throws Exception {
    while (client.process("Oi.").status() != status) {
      Thread.sleep(20);
    }
  }

  @Test(timeout = 60_000)
  public void aFullServerSaysSoAndAHangUpFreesItsWork() throws Exception {
    Client client = serve(10_800, 0, 120);
    long before = ToneEngine.SAMPLES_RENDERED.get();
    Socket reader = client.begin(LONG_STREAM);
    ServerTest.assertRefused(503, "busy", client.process("Oi."));
    client.get("/voices").ok();
    reader.close();
    awaitStatus(200, client);
    long wholeBook = 1000L * client.sound("A menina viu a lua nova.").samples().length;
    assertTrue(ToneEngine.SAMPLES_RENDERED.get() - before < wholeBook / 2);
  }

  @Test(timeout = 60_000)
  public void aClientThatDoesNotReadHoldsUpNoOther() throws Exception {
    Client client = serve(10_800, 1, 120);
    Socket stalled = client.begin(LONG_STREAM);
    client.process("Oi.").ok();
    stalled.close();
  }

  @Test(timeout = 60_000)
  public void aClientThatDoesNotReadIsDropped() throws Exception {
    Client client = serve(10_800, 0, 1);
    Socket stalled = client.begin(LONG_STREAM);
    awaitStatus(200, client);
    stalled.close();
  }

  private static Socket sendHalf(Client client, int bodyBytes) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.port());
    String head = "POST /process HTTP/1.1\r\nContent-Length: " + (bodyBytes + 1) + "\r\n\r\n";
    socket.getOutputStream().write((head + "a".repeat(bodyBytes)).getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  @Test(timeout = 60_000)
  public void clientsThatSendHalfARequestKeepNoOtherOut() throws Exception {
    Client client = serve(10_800, 0, 120);
    List<Socket> slow = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      slow.add(sendHalf(client, 20));
    }
    client.process("Oi.").ok();
    for (Socket socket : slow) {
      socket.close();
    }
  }

  @Test(timeout = 60_000)
  public void unfinishedRequestsCannotFillTheMemory() throws Exception {
    server = TestHost.serve(new Limits(10, 64, 10_800, 1, 0, 120, 60));
    Client client = new Client(server.port());
    List<Socket> slow = new ArrayList<>(List.of(sendHalf(client, 65_000)));
    for (int i = 0; i < 60; i++) {
      slow.add(sendHalf(client, 60_000));
    }
    slow.get(0).setSoTimeout(30_000);
    assertEquals(-1, slow.get(0).getInputStream().read());
    client.process("Oi.").ok();
    for (Socket socket : slow) {
      socket.close();
    }
  }

  @Test
  public void aStreamThatPassesTheLimitOrFailsIsBrokenOffAndNotEnded() throws IOException {
    Client client = serve(5, 4, 120);
    ServerTest.assertRefused(
        413, "5 seconds", client.process(BOOK.substring(0, 200), "AUDIO", "AU_STREAM"));
    assertThrows(IOException.class, () -> client.post(LONG_STREAM));
    assertThrows(
        IOException.class,
        () -> client.process("Oi. " + ToneEngine.BREAKDOWN, "AUDIO", "WAVE_STREAM"));
  }

  @Test
  public void concurrentAnswersEqualThoseGivenAlone() throws Exception {
    List<String> forms =
        MixedRequests.of(
            List.of("São 15h, vamos?", "O jogo acabou."), List.of("Xin chào.", "Giá 50.000đ."), 60);
    List<Callable<byte[]>> requests = new ArrayList<>(MixedRequests.posts(TestHost.CLIENT, forms));
    List<String> texts = List.of("Não sei. Você vem?", "Xin chào. Giá 50.000đ.");
    requests.addAll(
        MixedRequests.ofOtherProtocols(TestHost.CLIENT, TestHost.WYOMING_PORT, texts, 32));
    assertEquals(0, MixedRequests.differences(requests, 16));
  }
}
