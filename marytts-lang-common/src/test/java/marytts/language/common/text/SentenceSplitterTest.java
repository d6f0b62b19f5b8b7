package marytts.language.common.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Test;

public class SentenceSplitterTest {
  private static List<List<Token>> sentences(String text) {
    List<List<Token>> sentences = new ArrayList<>();
    new SentenceSplitter(text, "Sr"::equals).forEachRemaining(sentences::add);
    return sentences;
  }

  private static String split(String text) {
    return sentences(text).stream()
        .map(tokens -> tokens.stream().map(Token::text).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @Test
  public void marksLeaveTheEdgesButNotTheInside() {
    assertEquals("( R$ 1.300,50 ) , a@b.com : -5 !", split("(R$ 1.300,50), a@b.com: -5!"));
    assertEquals("sim , claro ... não — ok", split("sim,claro...não—ok"));
    assertEquals("http://a.br/?q=a,b .", split("http://a.br/?q=a,b."));
  }

  @Test
  public void sentencesEndWithoutCapitals() {
    assertEquals("um . | dois ? ! | três", split("um. dois?! três"));
    assertEquals("\" Um . \" | dois", split("\"Um.\" dois"));
  }

  @Test
  public void someMarksEndNoSentence() {
    assertEquals("O Sr. Lima veio .", split("O Sr. Lima veio."));
    assertEquals("\" Vamos ? \" disse ele", split("“Vamos?” disse ele"));
    assertEquals("bem ... talvez ... | Não", split("bem... talvez... Não"));
    assertEquals("Sr. ¿ viene el Sr. | ¡ Sí !", split("Sr. ¿viene el Sr. ¡Sí!"));
    assertEquals("etc . , e mais", split("etc., e mais"));
  }

  @Test
  public void layoutEndsSentencesButWrappingDoesNot() {
    assertEquals("um | dois três", split("um\r\n\r\ndois\r\ntrês"));
    assertEquals("Título | Texto | - item", split("Título\nTexto\n- item"));
    assertEquals("Hola | ¿ Vienes ?", split("Hola\n¿Vienes?"));
    assertEquals(1, sentences("linha ".repeat(12) + "de\nLima").size());
    assertEquals(2, sentences("linha ".repeat(30) + "\nOutra").size());
  }

  @Test
  public void oddCharactersReadLikeCleanText() {
    assertEquals("café d'água 2ª m²", split("\uFEFFcafe\u0301\u00A0d’á\u00ADgua\u00002ª\u2009m²"));
    assertEquals("ok [ 1m", split("\u001B[1;32mok\u001B[0m [1m"));
    assertEquals("", split(" \u200B\uD800\n"));
  }

  @Test
  public void tokensKnowWhereTheyWereWritten() {
    String text = "\uFEFF(cafe\u0301), “a\u00ADb”\r\n❤\uFE0F sim,¿no?";
    assertEquals(
        List.of(
            "(",
            "cafe\u0301",
            ")",
            ",",
            "“",
            "a\u00ADb",
            "”",
            "❤\uFE0F",
            "sim",
            ",",
            "¿",
            "no",
            "?"),
        sentences(text).stream()
            .flatMap(List::stream)
            .map(token -> text.substring(token.start(), token.end()))
            .toList());
    assertEquals(new Token("a", true), new Token("a", true, 3, 4));
  }

  @Test
  public void endlessTextIsCutToBounds() {
    for (String unit : List.of("a", "a ", "!", "😀", "a, ")) {
      String text = "x" + unit.repeat(20_000);
      for (List<Token> sentence : sentences(text)) {
        int limit = SentenceSplitter.MAX_SENTENCE_TOKENS + SentenceSplitter.MAX_TOKEN_CHARS;
        assertTrue(unit, sentence.size() <= limit);
        sentence.forEach(t -> assertTrue(t.text().length() <= SentenceSplitter.MAX_TOKEN_CHARS));
      }
      assertEquals(text.replace(" ", ""), split(text).replaceAll("[ |]", ""));
    }
  }

  @Test
  public void randomTextLosesNoVisibleCharacter() {
    int[] alphabet = "aSr1.,-?\"()…— \n😀語".codePoints().toArray();
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(30, 0, alphabet.length).forEach(i -> text.appendCodePoint(alphabet[i]));
      assertEquals(
          text.toString().replaceAll("\\s", ""), split(text.toString()).replaceAll("[ |]", ""));
    }
  }
}
