package marytts.language.ptbr;

import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Word;

/** The front end under test, and short ways to look at its results. */
public final class Pt {
  public static final Language LANGUAGE = Language.forLocale("pt_BR");
  public static final FrontEnd FRONT_END = new FrontEnd(LANGUAGE);

  private Pt() {}

  public static List<Word> words(String text) {
    return FRONT_END.analyse(text).stream().flatMap(each -> each.words().stream()).toList();
  }

  public static String ipa(String text) {
    return words(text).stream().map(LANGUAGE::toIpa).collect(Collectors.joining(" "));
  }

  /** A file of the reference data. Skips the test when it is absent. */
  public static Path data(String name) {
    Path file = Path.of(System.getProperty("shared.dir", "../../shared"), "data/text/pt", name);
    assumeTrue(file + " is absent", Files.exists(file));
    return file;
  }
}
