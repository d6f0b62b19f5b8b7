package marytts.language.ptbr.pronunciation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.ptbr.Pt;
import marytts.language.ptbr.lexicon.Vocabulary;
import org.junit.Test;

public class PronouncerTest {
  private static final Pronouncer PRONOUNCER = new Pronouncer(Vocabulary.load());

  /** Each case is a word and its phones without spaces. */
  private static void check(String... cases) {
    for (String each : cases) {
      String[] parts = each.split(" ");
      assertEquals(parts[1], Transcription.format(PRONOUNCER.pronounce(parts[0])).replace(" ", ""));
    }
  }

  private static Set<String> phones(Predicate<String> kind) {
    return Pt.LANGUAGE.phoneSet().phones().stream().filter(kind).collect(Collectors.toSet());
  }

  @Test
  public void opensAndClosesVowels() {
    check("ovo 'o-vu", "ovos 'O-vus", "bebo 'be-bu", "bebe 'bE-bi", "pudesse pu-'dE-si");
    check("logo 'lO-gu", "fosse 'fo-si", "tijolo tSi-'Zo-lu", "tijolos tSi-'ZO-lus");
    check("escolinha es-kO-'li~-Ja", "certamente sEX-ta-'me~-tSi", "pezinho pE-'zi~-Ju");
  }

  @Test
  public void readsXAndU() {
    check("exame e-'za~-mi", "táxi 'tak-si", "texto 'tes-tu", "lixo 'li-Su", "máximo 'ma-si-mu");
    check("quente 'ke~-tSi", "linguiça li~-'gwi-sa", "guerra 'gE-Ra", "água 'a-gwa");
  }

  @Test
  public void tellsHiatusFromDiphthong() {
    check("rainha Ra-'i~-Ja", "saiu sa-'iw", "sair sa-'iX", "bairro 'baj-Ru", "sério 'sE-rju");
    check("cuidam 'kuj-da~w~", "intuição i~-tu-i-'sa~w~", "construiu ko~s-tru-'iw");
    check("mãe 'ma~j~", "põem 'po~j~", "falam 'fa-la~w~", "muito 'mu~j~-tu", "órgão 'OR-ga~w~");
  }

  @Test
  public void insertsVowels() {
    check("ritmo 'Ri-tSi-mu", "advogado a-dZi-vo-'ga-du", "pneu pi-'new", "sob 'so-bi");
  }

  @Test
  public void readsCompoundsAndForeignWords() {
    check("disse-lhe 'dZi-si-Li", "mouse 'maw-zi", "jackson 'dZEk-so~", "pt 'pe-'te");
  }

  @Test
  public void inflectedFormsFollowTheirParadigm() {
    check("sofrem 'sO-fre~j~", "chateia Sa-'tej-a", "esposas es-'po-zas", "apelos a-'pe-lus");
    assertEquals("u e.za.ˈʒe.ɾu", Pt.ipa("o exagero"));
    check("exagerou e-za-Ze-'row", "aproximou a-pro-si-'mow", "sexo 'sEk-su", "águia 'a-gja");
  }

  @Test
  public void readsUnlistedEnglishButNotWordsThatPortugueseShares() {
    check("briefing 'bri-fi~", "makeup 'mej-'ka-pi", "hypado Raj-'pa-du");
    check("banana ba-'na~-na", "mural mu-'raw", "enigma e-'ni-gi-ma", "derreter de-Re-'teX");
    assertEquals("ˈfuw ˈtaj.mi", Pt.ipa("full time"));
    assertEquals("u ˈt͡ʃĩ.mi", Pt.ipa("o time"));
    assertEquals(
        "'taj-mi", Transcription.format(PRONOUNCER.pronounceEnglish("Time")).replace(" ", ""));
  }

  @Test
  public void namesTakeTheStressOfTheirOrigin() {
    check(
        "adilson a-'dZiw-so~", "kleberson 'klE-beX-so~", "glauber 'glaw-beX", "romario Ro-'ma-rju");
    check("zanetti za-'nE-tSi", "suzuki su-'zu-ki", "itapevi i-ta-pe-'vi", "thiago tSi-'a-gu");
  }

  @Test
  public void joinsWordsInsideAPhraseOnly() {
    assertEquals("uz a.ˈmi.ɡus", Pt.ipa("os amigos"));
    assertEquals("ˈmaɾ a.ˈzuw", Pt.ipa("mar azul"));
    assertEquals("ˈmaχ a.ˈzuw", Pt.ipa("mar, azul"));
    assertEquals("ˈdojs ˈpa.tus", Pt.ipa("dois patos"));
  }

  @Test
  public void everyRespellingHasAStress() {
    Map<String, String> all = new HashMap<>(Names.listed());
    all.putAll(Respellings.load().byWord());
    all.forEach(
        (word, respelling) -> {
          List<Syllable> syllables = PRONOUNCER.readRespelling(respelling);
          assertTrue(
              word, syllables.size() == 1 || syllables.stream().anyMatch(Syllable::stressed));
        });
  }

  @Test
  public void phoneClassesAgreeWithTheAllophonesFile() {
    PhoneSet set = Pt.LANGUAGE.phoneSet();
    assertEquals(40, set.phones().size());
    assertEquals(phones(set::isVowel), Phones.VOWELS);
    assertEquals(phones(set::isGlide), Phones.SEMI_VOWELS);
    assertEquals(phones(phone -> !set.isVoiced(phone) && !set.isSilent(phone)), Phones.VOICELESS);
  }
}
