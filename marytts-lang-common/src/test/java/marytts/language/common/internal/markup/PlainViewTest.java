package marytts.language.common.internal.markup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.Token;
import org.junit.Test;

public class PlainViewTest {
  private static List<List<Token>> sentences(CharSequence text) {
    List<List<Token>> sentences = new ArrayList<>();
    new SentenceSplitter(new PlainView(text), word -> false).forEachRemaining(sentences::add);
    return sentences;
  }

  private static String split(String text) {
    return sentences(text).stream()
        .map(tokens -> tokens.stream().map(Token::text).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" ‖ "));
  }

  @Test
  public void markupBecomesPausesAndTextStays() {
    List<String> wrong = new ArrayList<>();
    for (LexiconTable.Row row : LexiconTable.load(PlainViewTest.class, "markup.tsv").rows()) {
      for (String lineEnd : List.of("\n", "\r\n")) {
        String got = split(row.cell(0).replace("¶", lineEnd));
        if (!got.equals(row.cell(1))) {
          wrong.add("\n" + row.cell(0) + " gave " + got);
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  public void tokensKeepTheirPlaceInTheMarkedUpText() {
    String text = "# **Caf&eacute;** | [loja](http://a.b).";
    assertEquals(
        List.of("Caf&eacute;", "|", "loja", "."),
        sentences(text).get(0).stream().map(t -> text.substring(t.start(), t.end())).toList());
  }

  @Test
  public void anyMixtureOfMarksKeepsItsWordsInOrder() {
    String[] pieces =
        "語 語 語 * ** _ ~ ` ``` # | > < - [ ] ( ! & ; : \\ $$ = 1. • → <b> </p> &lt; \\frac{ } {"
            .split(" ");
    Random random = new Random(5);
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 12; i++) {
        text.append(pieces[random.nextInt(pieces.length)])
            .append(List.of("", "", " ", "\n").get(random.nextInt(4)));
      }
      int words = 0;
      int end = 0;
      for (Token token : sentences(text).stream().flatMap(List::stream).toList()) {
        assertTrue(text.toString(), token.start() >= end && token.end() > token.start());
        end = token.end();
        words += (int) token.text().chars().filter(c -> c == '語').count();
      }
      if (text.indexOf("](") < 0) {
        assertEquals(text.toString(), text.chars().filter(c -> c == '語').count(), words);
      }
    }
  }

  @Test
  public void readsEachCharacterAFewTimesAndNoFurtherThanItMust() {
    for (String unit :
        List.of("Uma frase. ", "<!-- a. ", "<script>a. ", "<a b=\"c. ", "[a. ", "**a. ")) {
      CountedText text = new CountedText(unit.repeat(4000));
      new SentenceSplitter(new PlainView(text), word -> false).next();
      assertTrue(unit, unit.startsWith("<") || text.reads < 5000);
      sentences(text);
      assertTrue(unit + text.reads, text.reads < 30L * text.length());
    }
  }

  /** Counts the characters that are looked at. */
  private static final class CountedText implements CharSequence {
    private final String text;
    private long reads;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      reads += end - start;
      return text.substring(start, end);
    }
  }
}
