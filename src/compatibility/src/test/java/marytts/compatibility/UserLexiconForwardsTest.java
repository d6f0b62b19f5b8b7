package marytts.compatibility;

import static org.junit.Assert.assertEquals;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import marytts.language.common.Language;
import marytts.language.common.lexicon.UserLexicon;
import org.junit.Test;

/** A new method of {@link Language} has a default, so the compiler does not ask for this. */
public class UserLexiconForwardsTest {
  @Test
  public void noDefaultHidesWhatTheLanguageItselfDoes() {
    assertEquals(
        List.of(),
        Arrays.stream(UserLexicon.class.getMethods())
            .filter(Method::isDefault)
            .map(Method::getName)
            .toList());
  }
}
