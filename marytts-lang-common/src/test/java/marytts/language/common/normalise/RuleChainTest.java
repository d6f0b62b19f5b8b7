package marytts.language.common.normalise;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import marytts.language.common.text.Reading;
import marytts.language.common.text.Token;
import org.junit.Test;

public class RuleChainTest {
  @Test
  public void readingsFollowRulesAcrossAndInsideTokens() {
    RuleChain chain =
        new RuleChain(
            List.of(
                ReadingRule.of("\\$ (?<n>\\d)", m -> m.group("n") + " dollars"),
                ReadingRule.of("x*", Match::text),
                ReadingRule.of("[a-z]+", Match::text)),
            codePoint -> "odd");
    List<Token> tokens =
        List.of(new Token("$", false), new Token("5a", true), new Token("b😀", true));
    assertEquals(
        List.of(new Reading(2, List.of("5", "dollars", "a")), new Reading(1, List.of("b", "odd"))),
        chain.read(tokens));
  }

  @Test
  public void aMatchShowsTheWordsAroundIt() {
    ReadingRule rule = ReadingRule.of("5", m -> m.before(2) + "|" + m.after(2));
    assertEquals(
        "two three|four six", rule.read("One Two three 5 Four six ten", 14).orElseThrow().words());
    assertEquals("a (|), b", rule.read("a (5), b c", 3).orElseThrow().words());
    assertEquals("|", rule.read("5", 0).orElseThrow().words());
  }

  @Test
  public void readsEveryRomanNumeralAndNoOtherSpelling() {
    for (int value = 1; value < 4000; value++) {
      String numeral = "I".repeat(value);
      for (String step :
          "IIIII=V VV=X XXXXX=L LL=C CCCCC=D DD=M DCCCC=CM CCCC=CD LXXXX=XC XXXX=XL VIIII=IX IIII=IV"
              .split(" ")) {
        numeral = numeral.replace(step.split("=")[0], step.split("=")[1]);
      }
      assertEquals(numeral, value, RomanNumerals.value(numeral).orElse(0));
    }
    for (String text : List.of("", "IIII", "VX", "IC", "MMMM", "XIVA")) {
      assertTrue(text, RomanNumerals.value(text).isEmpty());
    }
  }

  @Test
  public void findsPlainStandIns() {
    assertEquals("nandu a3 moskva strasse", StrangeCharacters.toAscii("Ñandú 𝐀٣ Москва Straße"));
    assertEquals("", StrangeCharacters.toAscii("☃"));
  }
}
