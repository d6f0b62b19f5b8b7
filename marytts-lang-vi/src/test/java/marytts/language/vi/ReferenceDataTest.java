package marytts.language.vi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import marytts.language.common.FrontEnd;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.SyllableParser;
import org.junit.Before;
import org.junit.Test;

public class ReferenceDataTest {
  private static final Path DATA = Path.of(System.getProperty("shared.dir", ""), "data/text/vi");

  @Before
  public void needsTheData() {
    assumeTrue(DATA + " is absent", Files.isDirectory(DATA));
  }

  @Test
  public void readsTheSampleCases() throws IOException {
    FrontEnd frontEnd = new FrontEnd(new Vietnamese());
    for (String line : Files.readAllLines(DATA.resolve("cases.tsv"))) {
      String[] cells = line.split("\t");
      String found =
          cells[1].equals("words")
              ? frontEnd.normalise(cells[2])
              : new Vietnamese().toIpa(frontEnd.analyse(cells[2]).get(0).words().get(0));
      Pattern wanted = Pattern.compile(cells[4], Pattern.UNICODE_CHARACTER_CLASS);
      assertTrue(cells[2] + " was read as " + found, wanted.matcher(found).find());
    }
  }

  @Test
  public void noWordOfAPlainSentenceIsDropped() throws IOException {
    FrontEnd frontEnd = new FrontEnd(new Vietnamese());
    for (String line : Files.readAllLines(DATA.resolve("sentences.txt"))) {
      List<String> written =
          List.of(Spelling.key(line).split("[^\\p{L}\\d]+")).stream()
              .filter(word -> !word.isEmpty())
              .toList();
      int spoken = frontEnd.analyse(line).stream().mapToInt(u -> u.syllables().size()).sum();
      assertTrue(line, spoken >= written.size());
      if (line.matches("\\p{L}[\\p{Ll} ,.?!]*")
          && written.stream()
              .allMatch(word -> SyllableParser.isNative(word) && word.length() > 1)) {
        assertEquals(line, written.size(), spoken);
      }
    }
  }
}
