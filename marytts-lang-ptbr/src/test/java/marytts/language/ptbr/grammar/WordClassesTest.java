package marytts.language.ptbr.grammar;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.utterance.Word;
import marytts.language.ptbr.Pt;
import marytts.language.ptbr.lexicon.Tables;
import org.junit.Test;

public class WordClassesTest {
  private static void check(String word, String closedIn, String openIn) {
    assertEquals(closedIn, false, isOpen(word, closedIn));
    assertEquals(openIn, true, isOpen(word, openIn));
  }

  private static boolean isOpen(String word, String sentence) {
    Word found =
        Pt.words(sentence).stream()
            .filter(each -> each.text().equals(word))
            .findFirst()
            .orElseThrow();
    return Pt.LANGUAGE.toIpa(found).matches(".*[ɛɔ].*");
  }

  @Test
  public void givesAllElevenClasses() {
    assertEquals(
        List.of(
            "int", "pro", "ver", "num", "subs", "adj", "part", "subs", "conj", "adv", "ver", "prep",
            "art", "subs"),
        Pt.words("Ah, ela comprou três livros novos na feira e já voltou para a cidade.").stream()
            .map(Word::wordClass)
            .toList());
  }

  @Test
  public void classSettlesHomographs() {
    check("gosto", "Que gosto bom!", "Gosto de você.");
    check("colher", "Vou colher a fruta.", "Pegue a colher.");
    check("jogo", "O jogo acabou.", "Jogo futebol todo dia.");
    check("olho", "Fique de olho.", "Eu olho para o céu.");
    check("almoço", "O almoço saiu.", "Eu sempre almoço aqui.");
    check("força", "Puxe com força.", "Ele força a porta.");
  }

  @Test
  public void aVerbNeedsNoPronoun() {
    check("acordo", "Acordo de paz é assinado.", "Sempre acordo cedo.");
    check("morro", "Morro do Alemão tem festa.", "Morro de rir com isso.");
    check("erro", "Erro ao salvar o arquivo.", "Quando erro, peço desculpas.");
    check("jogo", "Hoje jogo do Brasil.", "Nas férias jogo bola.");
    check("tempero", "Tempero pronto faz mal.", "De manhã tempero o frango.");
  }

  @Test
  public void contextSettlesHomographsOfOneClass() {
    check("sede", "Estou com muita sede.", "A sede da empresa é longe.");
    check("corte", "A corte decidiu.", "O corte foi fundo.");
    check("forma", "Unte a forma.", "Dessa forma, não.");
    check("sede", "Bateu uma sede agora.", "A empresa tem sede em Recife.");
    check("forma", "Despeje na forma e asse.", "Mexa a massa de forma lenta.");
    check("colher", "É hora de colher o milho.", "Mexa com a colher.");
    check("molho", "O molho de tomate.", "O molho de chaves.");
  }

  @Test
  public void everyVerbHomographHasBothReadings() {
    int count = 0;
    for (LexiconTable.Row row : Tables.load("homographs").rows()) {
      String word = row.cell(0);
      if (!row.cell(1).equals(row.cell(2)) && word.endsWith("o") && !word.equals("pelo")) {
        assertNotEquals(word, isOpen(word, "o " + word), isOpen(word, "eu " + word));
        count++;
      }
    }
    assertTrue("only " + count, count >= 150);
  }
}
