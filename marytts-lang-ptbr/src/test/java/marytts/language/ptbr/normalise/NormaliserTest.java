package marytts.language.ptbr.normalise;

import static org.junit.Assert.assertEquals;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Random;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.text.SayAs;
import marytts.language.ptbr.Pt;
import org.junit.Test;

public class NormaliserTest {
  private static String as(SayAs kind, String text) {
    return String.join(" ", Pt.LANGUAGE.normaliseAs(kind, text));
  }

  @Test
  public void readsEachKindOfText() {
    for (LexiconTable.Row row : LexiconTable.load(getClass(), "readings.tsv").rows()) {
      assertEquals(row.cell(0), row.cell(1), Pt.FRONT_END.normalise(row.cell(0)));
    }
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
