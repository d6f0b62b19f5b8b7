package marytts.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The everyday form of {@code say}, which is read without picocli because picocli's start would be
 * a quarter of the command's time. Every other command line, and every faulty one, goes to picocli.
 * An option that was not given is null.
 */
record PlainSay(
    String locale, String voice, Path voiceJar, Path input, Path output, List<String> words) {
  private static final List<String> OPTIONS =
      List.of("--locale", "--voice", "--voice-jar", "-i", "-o");

  /** Null unless the command line is {@code say} with only those options, each once, and words. */
  static PlainSay read(String[] args) {
    if (args.length == 0 || !args[0].equals("say")) {
      return null;
    }
    Map<String, String> values = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      String argument = args[i];
      if (!argument.startsWith("-")) {
        words.add(argument);
      } else if (!OPTIONS.contains(argument)
          || ++i == args.length
          || args[i].startsWith("-") && args[i].length() > 1
          || values.put(argument, args[i]) != null) {
        return null;
      }
    }
    try {
      return new PlainSay(
          values.get("--locale"),
          values.get("--voice"),
          path(values.get("--voice-jar")),
          path(values.get("-i")),
          path(values.get("-o")),
          words);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static Path path(String name) {
    return name == null ? null : Path.of(name);
  }
}
