package marytts.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marytts.LocalMaryInterface;
import marytts.MaryInterface;
import marytts.cli.host.EmbeddedHost;
import marytts.cli.server.Limits;
import marytts.cli.server.Server;
import marytts.exceptions.MaryConfigurationException;

/** The one host of this process: English, our voices, and tone voices, which are the defaults. */
final class TestHost {
  static final Limits LIMITS = new Limits(100_000, 64, 10_800, 2, 64, 120, 60);
  static final List<Path> JARS;
  static final Client CLIENT;
  static final int WYOMING_PORT;

  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  static {
    try {
      Path folder = Files.createDirectories(Path.of("target", "tone-voices"));
      JARS =
          List.of(
              ToneEngine.jar(folder, "tone-pt", "pt_BR", "male", 16_000),
              ToneEngine.jar(folder, "tone-pt-22k", "pt_BR", "female", 22_050),
              ToneEngine.jar(folder, "tone-vi", "vi", "female", 16_000));
      EmbeddedHost.start(JARS);
      Server server = unstarted(LIMITS);
      WYOMING_PORT = server.addWyoming(ANY_PORT);
      server.start();
      CLIENT = new Client(server.port());
    } catch (Exception e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private TestHost() {}

  static Server unstarted(Limits limits) throws IOException {
    return new Server(ANY_PORT, limits, new PrintWriter(System.err, true, StandardCharsets.UTF_8));
  }

  static Server serve(Limits limits) throws IOException {
    Server server = unstarted(limits);
    server.start();
    return server;
  }

  static MaryInterface local(String voice, String from, String to)
      throws MaryConfigurationException {
    MaryInterface mary = new LocalMaryInterface();
    mary.setVoice(voice);
    mary.setInputType(from);
    mary.setOutputType(to);
    return mary;
  }
}
