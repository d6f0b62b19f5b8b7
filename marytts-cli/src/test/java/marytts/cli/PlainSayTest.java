package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The quick reading of {@code say} against picocli's. */
public class PlainSayTest {
  @Test
  public void whatItAcceptsPicocliReadsAlike() {
    List<String> bits =
        List.of(
            "--locale",
            "--voice",
            "--voice-jar",
            "-i",
            "-o",
            "-o",
            "vi",
            "a b",
            "say",
            "",
            "@x",
            "\"q\"",
            "a=b",
            "a,b",
            "-",
            "--",
            "-v",
            "-5",
            "--rate");
    CommandLine picocli = new CommandLine(new SayCommand()).setExpandAtFiles(false);
    Random random = new Random(2);
    int accepted = 0;
    for (int run = 0; run < 2000; run++) {
      String[] args =
          random.ints(random.nextInt(6), 0, bits.size()).mapToObj(bits::get).toArray(String[]::new);
      PlainSay plain =
          PlainSay.read(Stream.concat(Stream.of("say"), Stream.of(args)).toArray(String[]::new));
      if (plain != null) {
        ParseResult parsed = picocli.parseArgs(args);
        List<Path> jars = parsed.matchedOptionValue("--voice-jar", List.of());
        PlainSay expected =
            new PlainSay(
                parsed.matchedOptionValue("--locale", null),
                parsed.matchedOptionValue("--voice", null),
                jars.isEmpty() ? null : jars.get(0),
                parsed.matchedOptionValue("-i", null),
                parsed.matchedOptionValue("-o", null),
                parsed.matchedPositionalValue(0, List.of()));
        assertEquals(expected, plain);
        accepted++;
      }
    }
    assertTrue(accepted > 500);
  }
}
