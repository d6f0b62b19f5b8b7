package marytts.cli;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.host.EmbeddedHost;
import marytts.cli.host.Job;
import marytts.cli.internal.http.AllowedOrigins;
import marytts.cli.server.Limits;
import marytts.cli.server.Server;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.host.Audio;
import marytts.hsmm.host.EngineVoice;
import marytts.modules.synthesis.Voice;
import marytts.util.MaryRuntimeUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the server until the process is told to stop. */
@Command(
    name = "serve",
    description = "Answer MaryTTS, OpenAI and Wyoming clients, and serve a web page.",
    showDefaultValues = true)
final class ServeCommand implements Callable<Void> {
  private static final int MAX_PORT = 65_535;

  /** Deeper documents would overflow the stack in the host's own code. */
  private static final int DEEPEST_XML = 500;

  @Spec private CommandSpec command;
  @Mixin private VoiceJars jars;

  @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one.")
  private int port = 59_125;

  @Option(
      names = "--wyoming-port",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "Answer Home Assistant's Wyoming protocol too, on this port; 10200 is usual.")
  private Integer wyomingPort;

  @Option(names = "--bind", paramLabel = "ADDRESS", description = "The address to listen on.")
  private String bind = "127.0.0.1";

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description =
          "Let the pages of a site such as https://example.org, or of all for *, read the answers (CORS). May be repeated.")
  private List<String> origins = new ArrayList<>();

  @Option(names = "--max-chars", paramLabel = "N", description = "The longest input.")
  private int maxChars = 100_000;

  @Option(names = "--max-xml-depth", paramLabel = "N", description = "How deep XML may nest.")
  private int maxXmlDepth = 64;

  @Option(names = "--max-audio-seconds", paramLabel = "N", description = "The longest answer.")
  private int maxAudioSeconds = 10_800;

  @Option(names = "--workers", paramLabel = "N", description = "Requests computed at one time.")
  private int workers = Math.max(2, Runtime.getRuntime().availableProcessors());

  @Option(names = "--max-waiting", paramLabel = "N", description = "Further requests accepted.")
  private int maxWaiting = 64;

  @Option(
      names = "--send-timeout",
      paramLabel = "SECONDS",
      description = "How long a client may leave an answer unread.")
  private int sendTimeoutSeconds = 120;

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "How long running requests get after SIGTERM.")
  private int graceSeconds = 60;

  @Override
  public Void call() throws Exception {
    InetSocketAddress address = address("--port", port);
    InetSocketAddress wyoming = wyomingPort == null ? null : address("--wyoming-port", wyomingPort);
    checkOrigins();
    Server server = new Server(address, limits(), command.commandLine().getErr());
    server.allowOrigins(origins);
    Runtime.getRuntime().addShutdownHook(new Thread(server::stop));
    String host = bind.contains(":") && !bind.startsWith("[") ? "[" + bind + "]" : bind;
    String ready = "Listening on http://" + host + ":" + server.port() + "/";
    if (wyoming != null) {
      ready +=
          System.lineSeparator() + "Wyoming on tcp://" + host + ":" + server.addWyoming(wyoming);
    }
    EmbeddedHost.start(jars.paths());
    warmUp();
    server.start();
    command.commandLine().getOut().println(ready);
    Thread.currentThread().join();
    return null;
  }

  private InetSocketAddress address(String option, int number) {
    InetSocketAddress address = new InetSocketAddress(bind, within(option, number, 0, MAX_PORT));
    if (address.isUnresolved()) {
      throw new ParameterException(command.commandLine(), "--bind: unknown address " + bind);
    }
    return address;
  }

  private void checkOrigins() {
    try {
      new AllowedOrigins(origins);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--allow-origin: " + e.getMessage(), e);
    }
  }

  private Limits limits() {
    int most = 100_000_000;
    return new Limits(
        within("--max-chars", maxChars, 1, most),
        within("--max-xml-depth", maxXmlDepth, 1, DEEPEST_XML),
        within("--max-audio-seconds", maxAudioSeconds, 1, most),
        within("--workers", workers, 1, most),
        within("--max-waiting", maxWaiting, 0, most),
        within("--send-timeout", sendTimeoutSeconds, 1, most),
        within("--grace", graceSeconds, 0, most));
  }

  private int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new ParameterException(
          command.commandLine(), option + " is from " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  /** Loads each voice and its language, so that the first client waits no longer than the next. */
  private static void warmUp() throws Exception {
    for (Voice voice : Voice.getAvailableVoices()) {
      if (voice instanceof EngineVoice) {
        MaryData input = new MaryData(MaryDataType.TEXT, voice.getLocale());
        input.setDefaultVoice(voice);
        input.setPlainText(MaryRuntimeUtils.getExampleText("TEXT", voice.getLocale()).repeat(4));
        for (Iterator<Callable<AudioInputStream>> parts = new Job(input).speak().parts();
            parts.hasNext(); ) {
          Audio.bytes(parts.next().call());
        }
      }
    }
  }
}
