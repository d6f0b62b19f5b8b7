package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.ipa.EnglishIpa;
import marytts.language.common.internal.ipa.IpaReader;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.junit.Test;

/** IPA and X-SAMPA in the phones of each installed language. */
public class IpaReaderTest {
  private static void assertReads(String locale, String... ipaAndPhones) {
    IpaReader reader = IpaReader.of(Language.forLocale(locale));
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (int i = 0; i < ipaAndPhones.length; i += 2) {
      expected.add(ipaAndPhones[i + 1]);
      actual.add(Transcription.format(reader.read(ipaAndPhones[i])));
    }
    assertEquals(expected, actual);
  }

  @Test
  public void whatALanguageWritesIsReadBack() throws IOException {
    for (Language language : Language.installed()) {
      IpaReader reader = IpaReader.of(language);
      Set<String> wrong = new TreeSet<>();
      for (String line :
          SharedText.sentences(
              language.locale().getLanguage(), Integer.getInteger("sentences", 300))) {
        for (Utterance utterance : new FrontEnd(language).analyse(line)) {
          for (Word word : utterance.words()) {
            String ipa = language.toIpa(word);
            List<Syllable> read = reader.read(ipa);
            boolean unstressed = word.syllables().stream().noneMatch(Syllable::stressed);
            if (!(unstressed ? withoutStress(read) : read).equals(word.syllables())) {
              wrong.add(
                  ipa
                      + " is "
                      + Transcription.format(word.syllables())
                      + ", not "
                      + Transcription.format(read));
            }
          }
        }
      }
      assertEquals(Set.of(), wrong);
    }
  }

  private static List<Syllable> withoutStress(List<Syllable> syllables) {
    return syllables.stream().map(each -> new Syllable(each.phones(), false, each.tone())).toList();
  }

  @Test
  public void syllablesAndStressNeedNotBeMarked() {
    assertReads(
        "pt",
        "/ˈpɾatu/",
        "' p r a - t u",
        "kamˈizɐ",
        "k a - ' m i - z a",
        "k a s t a",
        "' k a s - t a",
        "saˈudʒi",
        "s a - ' u - dZ i",
        "ˈpai",
        "' p a j",
        "ˈsɐ̃w̃ ˈpawlʊ",
        "' s a~ w~ - ' p a w - l u",
        "'ʧia",
        "' tS i - a");
  }

  @Test
  public void foreignSoundsBecomeTheNearestPhones() {
    assertReads(
        "pt",
        "həˈloʊ",
        "X a - ' l o w",
        "ˈθɪŋk",
        "' t i n k",
        "ˈwɔːtɚ",
        "' w O - t a r",
        "ˈbʌʔn̩",
        "' b a - a n",
        "ʒyˈlɛ̃",
        "Z i - ' l e~");
    assertReads(
        "es",
        "ˈkaʎe",
        "' k a - L e",
        "ˈʃoʊ",
        "' s o w",
        "ˈθɪŋk",
        "' T i N k",
        "ˈpero ˈvaka",
        "' p e - R o - ' B a - k a",
        "dʒɑn",
        "' L a n");
    assertReads(
        "vi",
        "həˈloʊ",
        "h ow 1 - l oo W 1",
        "tʃiːz",
        "ch i z 1",
        "ˈlæptɒp",
        "l e P 7 - t o P 7",
        "ba˨˩",
        "b a 2",
        "an³⁵",
        "q aw N 5",
        "viət˨˩ naːm˧",
        "v ie T 8 - n a M 1");
  }

  @Test
  public void xsampaSpellsTheSameSounds() {
    String[][] pairs = {
      {"pt", "\"p4a.tu", "ˈpɾa.tu"},
      {"pt", "'s6~w~ tSi\"a_^u", "ˈsɐ̃w̃ tʃiˈa̯u"},
      {"pt", "h@\"l@U r\\`{n", "həˈləʊ ɻæn"},
      {"vi", "t_ha:N_L_B b_<1@_M_H", "tʰaːŋ˨˩ ɓɨə˧˦"}
    };
    for (String[] pair : pairs) {
      IpaReader reader = IpaReader.of(Language.forLocale(pair[0]));
      assertEquals(reader.read(pair[2]), reader.readXsampa(pair[1]));
    }
  }

  @Test
  public void anyStringGivesPhonesOfTheLanguageOrNamesItsFault() {
    String symbols = "aeiouəɪʊæptkbdɡʔfsʃʒθmnŋlɹrjwhˈˌː. ˥˩ˀ\u0303\u0329\u032F\u0361/😀";
    Random random = new Random(4);
    for (Language language : Language.installed()) {
      int read = 0;
      for (int i = 0; i < 2000; i++) {
        StringBuilder ipa = new StringBuilder();
        random
            .ints(1 + random.nextInt(9), 0, symbols.length())
            .forEach(at -> ipa.append(symbols.charAt(at)));
        List<Syllable> syllables;
        try {
          syllables = IpaReader.of(language).read(ipa.toString());
        } catch (IllegalArgumentException e) {
          assertTrue(ipa + ": " + e, e.getMessage().matches("'.+' is not IPA|there is no sound"));
          continue;
        }
        assertEquals(
            syllables, Transcription.parse(Transcription.format(syllables), language.phoneSet()));
        read++;
      }
      assertTrue(read > 1000);
    }
  }

  @Test
  public void englishWordsHaveIpaForLanguagesWithoutRulesForThem() {
    assertEquals("kəm.ˈpju.təɹ", EnglishIpa.of("computer"));
    assertReads("pt", EnglishIpa.of("change"), "' tS e j n dZ");
  }
}
