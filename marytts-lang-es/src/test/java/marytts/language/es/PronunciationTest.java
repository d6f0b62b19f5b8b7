package marytts.language.es;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Word;
import org.junit.Test;

public class PronunciationTest {
  /** Takes pairs of a text and its phones. */
  private static void assertPhones(String... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      assertEquals(pairs[i], pairs[i + 1], Spanish.phones(pairs[i]));
    }
  }

  @Test
  public void thePhonesAreThoseOfThePaper() {
    assertEquals(
        Set.of(
            "j i I e E a A o O u U w p b t d k g m n J N M B f tS T D s x G l L R r sil pau"
                .split(" ")),
        Set.copyOf(Spanish.LANGUAGE.phoneSet().phones()));
  }

  @Test
  public void lettersBecomePhones() {
    assertPhones(
        "cereza",
        "Te.rE.Ta",
        "guerra",
        "gE.Ra",
        "pingüino",
        "piN.gwI.no",
        "gente",
        "xEn.te",
        "llave",
        "LA.Be",
        "hielo",
        "LE.lo",
        "huevo",
        "wE.Bo",
        "honra",
        "On.Ra",
        "subrayar",
        "suB.Ra.LAr",
        "psicólogo",
        "si.kO.lo.Go",
        "acción",
        "aG.TjOn",
        "énfasis",
        "EM.fa.sis",
        "arguye",
        "ar.GU.Le");
  }

  @Test
  public void syllablesAndStressFollowTheSpelling() {
    assertPhones(
        "país",
        "pa.Is",
        "paisaje",
        "paj.sA.xe",
        "búho",
        "bU.o",
        "buey",
        "bwEj",
        "virrey",
        "bi.REj",
        "atleta",
        "at.lE.ta",
        "instruir",
        "ins.trwIr",
        "cantan",
        "kAn.tan",
        "robots",
        "Ro.BOts",
        "cómpramelo",
        "kOm.pra.me.lo");
  }

  @Test
  public void onlyAnAdverbInMenteHasTwoStresses() {
    assertPhones(
        "fácilmente",
        "fA.Til.mEn.te",
        "solamente",
        "sO.la.mEn.te",
        "alimente",
        "a.li.mEn.te",
        "reglamente",
        "Re.Gla.mEn.te",
        "demente",
        "de.mEn.te");
  }

  @Test
  public void theXOfNamesHasItsOwnSounds() {
    assertPhones(
        "México",
        "mE.xi.ko",
        "texano",
        "te.xA.no",
        "Ximena",
        "xi.mE.na",
        "Xunta",
        "sUn.ta",
        "Xavi",
        "tSA.Bi",
        "xilófono",
        "si.lO.fo.no",
        "taxi",
        "tAG.si");
  }

  @Test
  public void consonantsAdaptAcrossWordsButNotAcrossPauses() {
    assertPhones(
        "mi barco",
        "mi BAr.ko",
        "un barco",
        "Um bAr.ko",
        "el dedo",
        "el dE.Do",
        "el gato",
        "el GA.to",
        "con fuerza",
        "koM fwEr.Ta",
        "en casa",
        "eN kA.sa",
        "mira, vaca",
        "mI.ra bA.ka");
  }

  @Test
  public void soundsThatMeetRunTogether() {
    assertPhones(
        "mi amigo",
        "mj a.mI.Go",
        "pan y agua",
        "pAn j A.Gwa",
        "casa azul",
        "kA.s a.TUl",
        "los sabios",
        "lo sA.Bjos",
        "de este",
        "de Es.te",
        "va a Ávila",
        "bA a A.Bi.la");
  }

  @Test
  public void functionWordsAreStressedOnlyAsOtherWordsOrBeforeAPause() {
    assertPhones(
        "para tu madre",
        "pa.ra tu mA.Dre",
        "el sobre blanco",
        "el sO.Bre BlAN.ko",
        "yo como pan",
        "LO kO.mo pAn",
        "pero, claro",
        "pE.ro klA.ro",
        "la UGT firmó",
        "la u xE tE fir.mO");
  }

  @Test
  public void englishWordsGetSpanishSounds() {
    assertPhones(
        "streaming",
        "es.trI.min",
        "feedback",
        "fID.Bak",
        "Wall Street",
        "wOl es.trIt",
        "wifi",
        "gwI.fi",
        "home",
        "xOm");
  }

  @Test
  public void spanishWordsThatEnglishAlsoHasStaySpanish() {
    assertPhones(
        "triple",
        "trI.ple",
        "coyote",
        "ko.LO.te",
        "detective",
        "de.teG.tI.Be",
        "zoo",
        "TO.o",
        "Bizkaia",
        "biT.kA.ja");
    assertEquals(
        "' t A j m", Transcription.format(Spanish.LANGUAGE.pronounceEnglish("time").orElseThrow()));
  }

  @Test
  public void ipaWritesASharedSyllableWithItsNeighbour() {
    List<Word> words = Spanish.utterance("casi ocho cigüeñas").words();
    assertEquals(
        List.of("ˈkasj", "ˈo.t͡ʃo", "θi.ˈɣwe.ɲas"),
        words.stream().map(Spanish.LANGUAGE::toIpa).toList());
  }
}
