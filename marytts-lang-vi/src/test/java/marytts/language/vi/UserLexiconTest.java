package marytts.language.vi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.lexicon.UserLexicon;
import marytts.language.common.utterance.Transcription;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class UserLexiconTest {
  private static final String PROPERTY = "vi.user.lexicon";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final FrontEnd frontEnd = new FrontEnd(Language.forLocale("vi"));
  private Path file;

  @Before
  public void nameAFile() throws IOException {
    file = folder.newFile("words.txt").toPath();
    System.setProperty(PROPERTY, file.toString());
  }

  @After
  public void forgetTheFile() {
    System.clearProperty(PROPERTY);
  }

  private String phones(String text) {
    return Transcription.format(frontEnd.analyse(text).get(0).syllables());
  }

  private String refusal() {
    return assertThrows(IllegalArgumentException.class, () -> frontEnd.analyse("a")).getMessage();
  }

  @Test
  public void entriesWinOverNormalisation() throws IOException {
    Files.writeString(
        file, "# mine\nUBND = u bê # short\nnew york\tniu oóc\nKts. | kiến trúc\nB52 = bê 5 2");
    assertEquals("u bê , niu oóc", frontEnd.normalise("UBND, New York"));
    assertEquals("ủy ban nhân dân", frontEnd.normalise("ubnd"));
    assertEquals("kiến trúc an bê năm hai", frontEnd.normalise("Kts. An B52"));
  }

  @Test
  public void entriesReachWordsThatNormalisationMade() throws IOException {
    Files.writeString(file, "nghìn = ngàn\nkg = cân\nhoà = huề");
    assertEquals("hai ngàn cân huề", frontEnd.normalise("2000 kg hòa"));
    assertEquals("huề một hai", frontEnd.normalise("hòa 1-2"));
  }

  @Test
  public void phonesApplyInsideALongerWordAndKeepToTheirCase() throws IOException {
    Files.writeString(file, "viện = /z ie NG 6/\nAN = /q a - n ow 2/\nC++ = /s i/");
    assertEquals("b ej NH 6 - z ie NG 6", phones("bệnh viện"));
    assertEquals("q a 1 - n ow 2 - q a N 1 - s i 1", phones("AN an C++"));
  }

  @Test
  public void readsWhatEditorsAndSpreadsheetsSave() throws IOException {
    Files.writeString(file, "\"abc\";\"một\";\r\n;;\r\nxyz,hai\r\n", StandardCharsets.UTF_16);
    assertEquals("một hai", frontEnd.normalise("abc xyz"));
  }

  @Test
  public void followsAnEdit() throws IOException {
    Files.writeString(file, "abc = một");
    assertEquals("một", frontEnd.normalise("abc"));
    Files.writeString(file, "abc = mười hai");
    assertEquals("mười hai", frontEnd.normalise("abc"));
  }

  @Test
  public void reportsEveryBadLineWithItsFileAndNumber() throws IOException {
    Files.writeString(
        file, "a = b\nalone\nc = /m X/\nd =\na = c\ne = /m a\nf = g = h\ng | m a 1 - m a 2");
    assertEquals(
        String.join(
            "; ",
            file + ":2: expected 'word = reading'",
            file + ":3: unknown phone or tone 'X' in \"m X\"",
            file + ":4: 'd' has nothing to be spoken",
            file + ":5: 'a' has another reading on an earlier line",
            file + ":6: the phones of 'e' lack their closing '/'",
            file + ":7: expected one word and one reading, but found more",
            file + ":8: phones must stand between slashes: /m a 1 - m a 2/"),
        refusal());
  }

  @Test
  public void reportsAMissingFileWithItsProperty() throws IOException {
    Files.delete(file);
    assertTrue(refusal(), refusal().endsWith(file + " (" + PROPERTY + "): no such file"));
  }

  @Test
  public void hidesNoMethodOfTheLanguageBehindADefault() throws NoSuchMethodException {
    for (Method method : Language.class.getMethods()) {
      if (method.isDefault()) {
        Method own = UserLexicon.class.getMethod(method.getName(), method.getParameterTypes());
        assertEquals(method.getName(), UserLexicon.class, own.getDeclaringClass());
      }
    }
  }
}
