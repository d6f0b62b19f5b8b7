package marytts.language.common.internal.rules;

import static org.junit.Assert.assertEquals;

import java.util.List;
import marytts.language.common.normalise.ReadingRule;
import org.junit.Test;

public class AddressesTest {
  private static final Digits DIGITS = new Digits("o i ii iii iv v vi vii viii ix");
  private static final Addresses RULE =
      new Addresses(new Addresses.Words(word -> word, DIGITS::each, Character::toString, "tag"));

  private static String read(String text) {
    return RULE.read(text, 0).map(ReadingRule.Result::words).orElse("");
  }

  @Test
  public void readsAddressesPieceByPiece() {
    assertEquals("ana . i ii @ mail . com", read("ana.12@mail.com, sim"));
    assertEquals("https : / / a . br / x", read("https://a.br/x/ e"));
    assertEquals("/ etc / hosts", read("/etc/hosts."));
    assertEquals("c : \\ users", read("C:\\Users"));
    assertEquals("src / main . py", read("src/main.py"));
    assertEquals("tag black friday", read("#BlackFriday!"));
    assertEquals("@ ana _ lu", read("@ana_lu."));
  }

  @Test
  public void leavesOtherTextAlone() {
    for (String text :
        List.of("e/ou", "1.300,50", "TP.HCM", "fim.Depois", "#1", "12/05/2020", "/mês")) {
      assertEquals(text, "", read(text));
    }
  }

  @Test
  public void cutsLongRunsOfDigitsIntoThreesAndFours() {
    assertEquals(
        List.of("21", "123", "456", "7890", "12345"), Digits.groupsOf("(21) 1234567890-12345"));
    assertEquals("i ii , iii", DIGITS.grouped("12-3"));
    assertEquals("o vii", DIGITS.code("07", number -> "many"));
    assertEquals("many", DIGITS.code("320", number -> "many"));
  }
}
