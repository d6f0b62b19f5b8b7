package marytts.language.vi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marytts.language.common.FrontEnd;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.normalise.Abbreviations;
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
              .allMatch(word -> SyllableParser.isSyllable(word) && !Abbreviations.isListed(word))) {
        assertEquals(line, written.size(), spoken);
      }
    }
  }
}
