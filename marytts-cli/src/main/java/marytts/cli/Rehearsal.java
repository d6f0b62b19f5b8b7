package marytts.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.hsmm.voice.VoiceInfo;

/**
 * Runs the quick commands once in each language, while the launcher has Java list the classes that
 * they load. The launcher then stores those classes ready to use.
 */
final class Rehearsal {
  /** Reaches the rules and the models that an everyday sentence may need. */
  private static final String MIXED_TEXT =
      " 12,5% 15:30, ABC WhatsApp www.a.com? Lisa: \"mar\" - (IV) Dr. Smith; a & b... 1/2/2000!";

  private Rehearsal() {}

  /** The one argument names a scratch file, and starts the name of another. */
  public static void main(String[] args) throws IOException {
    Main.trimPicocli();
    Set<List<String>> rehearsed = new HashSet<>();
    for (InstalledVoice voice : VoiceCatalog.installed().voices()) {
      VoiceInfo info = voice.info();
      if (rehearsed.add(List.of(info.locale(), info.engine()))) {
        String text = example(info.locale()) + MIXED_TEXT;
        String file = Files.writeString(Path.of(args[0] + ".txt"), text).toString();
        run("say", "--locale", info.locale(), "--voice", info.name(), "-o", args[0], "-i", file);
        run("phonemise", "--locale", info.locale(), "--ipa", "1");
      }
    }
    run("normalise", "--locale", "");
    run("say", "--rate", "1.1", "-o", args[0], "a");
    run("voices");
    System.exit(0);
  }

  private static String example(String locale) throws IOException {
    String name = "/marytts/language/" + locale + "/datatypes/TEXT." + locale + ".example";
    try (InputStream file = Rehearsal.class.getResourceAsStream(name)) {
      return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** A command that fails only leaves some classes out. */
  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(args, nowhere, nowhere);
  }
}
