package marytts.compatibility;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Transcription;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** User lexicons that were written for the release must be read whole, under the same property. */
public class ReleasedLexiconsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @After
  public void forgetTheLexicons() {
    System.clearProperty("pt_BR.user.lexicon");
    System.clearProperty("vi.user.lexicon");
  }

  @Test
  public void everyPortugueseEntryApplies() throws IOException {
    FrontEnd frontEnd = withLexicon("pt_BR");
    assertEquals(
        "áqui mê nova iorque comandante xis pê zórqui blípi cuux bê cinco dois dezasseis",
        frontEnd.normalise("ACME Nova York Cmte. XPTO Zork Blip Quux B52 16"));
    assertEquals("' l e j - l a", phones(frontEnd, "Leyla"));
  }

  @Test
  public void everyVietnameseEntryApplies() throws IOException {
    FrontEnd frontEnd = withLexicon("vi");
    assertEquals("ác mê có hai ngàn người", frontEnd.normalise("ACME có 2000 người"));
    assertEquals("ng w ie N 3", phones(frontEnd, "Nguyen"));
  }

  private FrontEnd withLexicon(String locale) throws IOException {
    String file = Fixtures.copy("words." + locale + ".txt", folder).toString();
    System.setProperty(locale + ".user.lexicon", file);
    return new FrontEnd(Language.forLocale(locale));
  }

  private static String phones(FrontEnd frontEnd, String word) {
    return Transcription.format(frontEnd.analyse(word).get(0).syllables());
  }
}
