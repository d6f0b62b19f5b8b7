package marytts.language.ptbr.normalise;

import static org.junit.Assert.assertEquals;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marytts.language.common.internal.accents.AccentRestorer;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.tagger.Treebank;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import marytts.language.ptbr.Pt;
import marytts.language.ptbr.lexicon.Vocabulary;
import org.junit.Test;

public class NormaliserTest {
  private static String as(SayAs kind, String text) {
    return String.join(" ", Pt.LANGUAGE.normaliseAs(kind, text));
  }

  @Test
  public void readsEachKindOfText() {
    List<String> wrong = new ArrayList<>();
    for (LexiconTable.Row row : LexiconTable.load(getClass(), "readings.tsv").rows()) {
      String spoken = Pt.FRONT_END.normalise(row.cell(0));
      if (!spoken.equals(row.cell(1))) {
        wrong.add(row.cell(0) + " is read as " + spoken);
      }
    }
    assertEquals(List.of(), wrong);
  }

  /** ICU 54 places "e" by older rules, so only the number words are compared. */
  @Test
  public void cardinalsHaveTheSameWordsAsIcu() {
    RuleBasedNumberFormat icu =
        new RuleBasedNumberFormat(new ULocale("pt_BR"), RuleBasedNumberFormat.SPELLOUT);
    new Random(1)
        .longs(2000, 0, 1_000_000_000)
        .forEach(
            n ->
                assertEquals(
                    icu.format(n).replace(" e ", " "), Numbers.cardinal(n).replace(" e ", " ")));
  }

  @Test
  public void acronymsAreSpelledOrSaid() {
    assertEquals(
        "á gê u , é pê i , upa e cinquenta por cento off",
        Pt.FRONT_END.normalise("AGU, EPI, UPA e 50% OFF"));
  }

  /** The treebank is edited text that no model has seen, so hardly a word may gain an accent. */
  @Test
  public void wellSpelledTextKeepsItsSpelling() throws IOException {
    AccentRestorer restorer =
        AccentRestorer.load(AccentGrammar.MODEL, new AccentGrammar(Vocabulary.load()));
    List<String> changed = new ArrayList<>();
    for (List<Treebank.Entry> entries : Treebank.read(Pt.data("porttinari-dev.conllu.gz"))) {
      List<Token> tokens = entries.stream().map(entry -> new Token(entry.form(), true)).toList();
      restorer.restore(tokens).stream()
          .filter(token -> !tokens.contains(token))
          .forEach(token -> changed.add(token.text()));
    }
    // Names often lack their accents even here, and so does one loan.
    changed.removeIf(word -> Character.isUpperCase(word.charAt(0)) || word.equals("pôster"));
    assertEquals(List.of(), changed);
  }

  @Test
  public void abbreviationsEndNoSentence() {
    assertEquals(2, Pt.FRONT_END.analyse("O Sr. J. Lima mora na Av. Brasil. Eu não.").size());
  }

  @Test
  public void oddTypographyReadsLikeCleanText() {
    assertEquals(
        Pt.ipa("\"A frequência\" é de 1 000 Hz, boa ideia"),
        Pt.ipa("“A freqüência” e\u0301 de 1\u202F000\u00A0Hz, boa idéia"));
  }

  @Test
  public void markupStatesTheKind() {
    assertEquals("ó ene u um ponto", as(SayAs.CHARACTERS, "ONU 1."));
    assertEquals("á til é circunflexo cê cedilha", as(SayAs.CHARACTERS, "ãêç"));
    assertEquals("um zero zero", as(SayAs.DIGITS, "100"));
    assertEquals("catorze", as(SayAs.CARDINAL, "XIV"));
    assertEquals("vigésimo primeiro", as(SayAs.ORDINAL, "21"));
    assertEquals("três de abril", as(SayAs.DATE, "3/4"));
    assertEquals("nove horas e trinta", as(SayAs.TIME, "9.30"));
    assertEquals("um nove zero", as(SayAs.TELEPHONE, "190"));
    assertEquals("dois reais e cinquenta centavos", as(SayAs.CURRENCY, "2,50"));
    assertEquals("ontem", as(SayAs.DATE, "ontem"));
  }
}
