package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import org.junit.Test;

/** What the shared stages promise, in every installed language. */
public class EveryLanguageTextTest {
  @Test
  public void markupReadsLikeTheTextWithoutIt() {
    for (Language language : Language.installed()) {
      FrontEnd frontEnd = new FrontEnd(language);
      assertEquals(
          frontEnd.normalise("Banana. Tomate, 25 & mais").replace(" .", ""),
          frontEnd.normalise("## **Banana**\n| [Tomate](http://a.com) | <b>25</b> &amp; mais |"));
    }
  }

  @Test
  public void aLoneCharacterIsNamedInItsOwnPlace() {
    for (Language language : Language.installed()) {
      FrontEnd frontEnd = new FrontEnd(language);
      for (String character : List.of("b", "Q", "ã", "?", ".", "-", "(", "*", "#", ">")) {
        String where = language.locale() + " " + character;
        assertFalse(where, frontEnd.analyse(character).isEmpty());
        for (Token token : frontEnd.sentences(" " + character + "\n").iterator().next()) {
          assertEquals(where, List.of(1, 2), List.of(token.start(), token.end()));
        }
      }
      assertEquals(
          String.join(" ", language.normaliseAs(SayAs.CHARACTERS, "n")), frontEnd.normalise("n"));
    }
  }

  @Test
  public void textAsWrittenKeepsItsMarks() {
    FrontEnd frontEnd = new FrontEnd(Language.installed().get(0));
    assertEquals(
        List.of(new Token("**a**", false)), frontEnd.sentencesAsWritten("**a**").iterator().next());
  }
}
