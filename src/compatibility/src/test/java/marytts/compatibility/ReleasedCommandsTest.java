package marytts.compatibility;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Scripts that were written for the release must still run. */
public class ReleasedCommandsTest {
  /** Every command inherits these from the main one. */
  private static final Set<String> INHERITED = Set.of("-h", "--help", "-V", "--version");

  @Test
  public void everyCommandKeepsItsFlags() throws IOException {
    Map<String, Class<?>> commands = new HashMap<>();
    for (var type : Product.CLASSES) {
      if (type.isAnnotatedWith(Command.class)) {
        commands.put(type.getAnnotationOfType(Command.class).name(), type.reflect());
      }
    }
    List<String> lost = new ArrayList<>();
    try (InputStream list = Fixtures.open("release-commands.txt")) {
      for (String line : new String(list.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        List<String> words = List.of(line.split(" "));
        Class<?> command = commands.get(words.get(0));
        Set<String> flags =
            command == null
                ? Set.of()
                : new CommandLine(command).getCommandSpec().optionsMap().keySet();
        words.stream()
            .skip(1)
            .filter(flag -> !flags.contains(flag) && !INHERITED.contains(flag))
            .forEach(flag -> lost.add(words.get(0) + " " + flag));
      }
    }
    assertEquals(List.of(), lost);
  }
}
