package marytts.language.vi.internal.pronunciation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.Transcription;
import marytts.language.vi.Vietnamese;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import org.junit.Test;

public class PronouncerTest {
  private static String phones(String word) {
    return Transcription.format(Pronouncer.pronounce(word));
  }

  @Test
  public void parsesOnsetGlideNucleusAndCoda() {
    Map.of(
            "nguyễn", "ng w ie N 3",
            "oanh", "q w aj NH 1",
            "khuỷu", "kh w i W 4",
            "quốc", "k uo K 7",
            "quyết", "k w ie T 7",
            "giếng", "z ie NG 5",
            "gìn", "z i N 2",
            "học", "h au KP 8",
            "xoong", "s o NG 1",
            "đắk", "dd aw K 7")
        .forEach((word, expected) -> assertEquals(expected, phones(word)));
  }

  @Test
  public void numbersTheEightTones() {
    assertEquals(
        List.of(1, 2, 3, 4, 5, 6, 7, 8),
        Pronouncer.pronounce("ma mà mã mả má mạ mát mạt").stream().map(s -> s.tone()).toList());
  }

  @Test
  public void appliesTheHanoiMergers() {
    assertEquals(phones("da da cha xa hiu diệu"), phones("gia ra tra sa hưu rượu"));
    assertNotEquals(phones("tai"), phones("tay"));
  }

  @Test
  public void readsEverySpellingOfASyllableAlike() {
    String oldStyle = "hòa khỏe thúy kĩ quí Đi";
    String newStyle = Normalizer.normalize("hoà khoẻ thuý kỹ quý Ði", Normalizer.Form.NFD);
    assertEquals(phones(oldStyle), phones(newStyle));
    assertEquals(oldStyle, Spelling.canonical(newStyle));
    assertEquals("hoàn tay quá y", Spelling.canonical("hoàn tay quá y"));
  }

  @Test
  public void refusesWhatIsNoSyllable() {
    for (String text : List.of("", "ng", "bă", "tiê", "bian", "tech", "stop", "hóà", "q", "qu")) {
      assertFalse(text, SyllableParser.isSyllable(text));
    }
  }

  @Test
  public void adaptsForeignWords() {
    Map.of(
            "facebook", "phây búc",
            "smartphones", "xờ mát phôn",
            "robert", "rô bớt",
            "scott", "xờ cót",
            "kremlin", "cờ rem lin",
            "yamamoto", "da ma mô tô",
            "kilôgam", "ki lô gam",
            "nguyen", "nguyên",
            "b2", "bê hai")
        .forEach((word, expected) -> assertEquals(word, phones(expected), phones(word)));
  }

  @Test
  public void saysEnglishByItsSoundsAndOtherNamesByTheirLetters() {
    Map.of(
            "skincare", "xờ kin ke",
            "checkout", "chếch cao",
            "table", "tê bồ",
            "nation", "nê xân",
            "room", "rum",
            "don't", "đôn",
            "mcdonald's", "mắc đô nan",
            "nakamura", "na ka mu ra",
            "loratadin", "lô ra ta đin")
        .forEach((word, expected) -> assertEquals(word, phones(expected), phones(word)));
  }

  @Test
  public void saysASmallWordAsEnglishOnlyAmongEnglishWords() {
    assertEquals(phones("đờ"), inSentence("the voice", 0));
    assertEquals(phones("the"), inSentence("the thé", 0));
    assertEquals(phones("tu"), inSentence("back to school", 1));
    assertEquals(phones("to"), inSentence("laptop to quá", 1));
    assertEquals(phones("tu"), Transcription.format(Pronouncer.pronounceEnglish("to")));
  }

  private static String inSentence(String text, int index) {
    List<TaggedWord> words = Stream.of(text.split(" ")).map(w -> new TaggedWord(w, "x")).toList();
    return Transcription.format(Pronouncer.pronounce(words, index));
  }

  @Test
  public void tellsStandardSpellingFromWhatOnlyParses() {
    for (String word : List.of("không", "ghế", "gì", "kỹ", "nghĩ", "học", "xoong", "quét")) {
      assertTrue(word, SyllableParser.isNative(word));
    }
    for (String word : List.of("ko", "fan", "top", "room", "gen", "đắk", "dzô")) {
      assertTrue(word, SyllableParser.isSyllable(word) && !SyllableParser.isNative(word));
    }
  }

  @Test
  public void noLoanwordIsHiddenByANativeSyllable() {
    assertEquals(
        List.of(),
        Tables.map("loanwords").keySet().stream().filter(SyllableParser::isNative).toList());
  }

  @Test
  public void mendsSlipsOfTypingAndKeepsTheTone() {
    assertEquals(phones("người được không ạ trương"), phones("nguời đựoc khôg ạh truong"));
  }

  @Test
  public void everyTableGivesSyllablesOrKnownLoanwords() {
    for (String table :
        List.of(
            "loanwords",
            "letters",
            "abbreviations",
            "chat",
            "units",
            "symbols",
            "document-codes")) {
      for (String reading : Tables.byForm(table).values()) {
        for (String word : reading.split(" ")) {
          boolean allowed = Pronouncer.isForeignWord(word) || word.length() == 1;
          assertTrue(
              table + ": " + word,
              SyllableParser.isSyllable(word) || allowed && !table.equals("loanwords"));
        }
      }
    }
  }

  @Test
  public void writesNarrowIpa() {
    assertEquals(
        "ʔɓïŋ˨˩.zʊwŋ͡m˦ˀ˥.viət̚˧˨ʔ",
        Ipa.of(Pronouncer.pronounce("bình dũng việt"), new Vietnamese().phoneSet()));
  }
}
