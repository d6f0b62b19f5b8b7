package marytts.language.ptbr.prosody;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.language.ptbr.Pt;
import org.junit.Test;

public class TuneScopeTest {
  /** The words, with each tune's in brackets after the first letter of its type. */
  private static String scopes(String text) {
    Utterance all = Utterance.joined(Pt.FRONT_END.analyse(text));
    List<String> words = new ArrayList<>(all.words().stream().map(Word::text).toList());
    for (TuneScope scope : all.scopes()) {
      int first = scope.firstWord();
      words.set(first, scope.type().name().charAt(0) + "[" + words.get(first));
      words.set(scope.endWord() - 1, words.get(scope.endWord() - 1) + "]");
    }
    return String.join(" ", words);
  }

  private static void check(String... textsAndScopes) {
    List<String> expected = new ArrayList<>();
    List<String> found = new ArrayList<>();
    for (int i = 0; i < textsAndScopes.length; i += 2) {
      found.add(scopes(textsAndScopes[i]));
      expected.add(textsAndScopes[i + 1]);
    }
    assertEquals(expected, found);
  }

  @Test
  public void aQuestionEndsBeforeAVocative() {
    check(
        "Você vem amanhã, Maria?", "Y[você vem amanhã] maria",
        "Você quer café, dona Lúcia?", "Y[você quer café] dona lúcia",
        "Você viu o carro, Valdemar?", "Y[você viu o carro] valdemar",
        "Você vem, Osvaldo?", "Y[você vem] osvaldo",
        "Já comeu, meu filho?", "Y[já comeu] meu filho",
        "Tudo bem, Pedro?", "Y[tudo bem] pedro",
        "Pode sair, por favor, senhor?", "Y[pode sair] por favor senhor",
        "Ela mora onde, Ana?", "W[ela mora onde] ana");
  }

  @Test
  public void listsConditionsAndTagsKeepTheRiseAtTheEnd() {
    check(
        "Se chover, você vem?", "Y[se chover você vem]",
        "Se chover, cinema?", "Y[se chover cinema]",
        "Maria, café?", "Y[maria café]",
        "Você quer café, chá?", "Y[você quer café chá]",
        "Comprou pão, leite, ovos?", "Y[comprou pão leite ovos]",
        "Quer café, chá ou suco?", "Y[quer café chá ou suco]",
        "Você viu Ana, Pedro, Maria?", "Y[você viu ana pedro maria]",
        "Você fuma, bebe?", "Y[você fuma bebe]",
        "Ele já saiu, sabe?", "Y[ele já saiu sabe]",
        "Você vem, né?", "Y[você vem né]",
        "Você vem, certo?", "Y[você vem certo]",
        "Você viu o João, que chegou ontem?", "Y[você viu o joão que chegou ontem]");
  }

  @Test
  public void aQuestionWordAfterAnOpeningStartsTheTune() {
    check(
        "Maria, onde você mora?", "maria W[onde você mora]",
        "Se chover, quem vem?", "se chover W[quem vem]");
  }

  @Test
  public void marksOpenAndCloseATuneInsideASentence() {
    check(
        "\"Vamos?\" perguntou ele.", "Y[vamos] perguntou ele",
        "— Vamos? — perguntou ele.", "Y[vamos] perguntou ele",
        "Ele perguntou: \"Quem vem?\"", "ele perguntou W[quem vem]",
        "Ela gritou \"fogo!\" e saiu.", "ela gritou E[fogo] e saiu",
        "Você leu \"Iracema\"?", "Y[você leu iracema]",
        "Ele veio (sabia?) de trem.", "ele veio Y[sabia] de trem",
        "Ele veio dez (?) vezes.", "ele veio dez vezes",
        "Se chover, ¿você vem?", "se chover Y[você vem]",
        "Bem, ¡que dia", "bem E[que dia]");
  }

  @Test
  public void anyPunctuationKeepsEveryWordAndEndsEachTuneWithAPhrase() {
    List<String> items =
        List.of("vem maria quem se casa né ? ! ¿ ¡ , , \" ' « » ( ) : — . …".split(" "));
    Random random = new Random(12);
    for (int trial = 0; trial < 2000; trial++) {
      List<TaggedWord> sentence =
          Pt.LANGUAGE.tag(
              random.ints(1 + trial % 12, 0, items.size()).mapToObj(items::get).toList());
      List<Word> words = Pt.FRONT_END.pronounce(sentence);
      int endWord = 0;
      for (Utterance utterance : Pt.FRONT_END.phrase(sentence, words)) {
        int tunes = 0;
        for (Phrase phrase : utterance.phrases()) {
          endWord += phrase.words().size();
          tunes += utterance.tuneEndingAt(endWord).isPresent() ? 1 : 0;
        }
        assertEquals(sentence.toString(), utterance.scopes().size(), tunes);
      }
      assertEquals(sentence.toString(), words.size(), endWord);
    }
  }

  @Test
  public void aLongQuestionHasItsTuneInItsLastPart() {
    List<Utterance> parts =
        Pt.FRONT_END.analyse("Você sabe " + "que a chuva alagou as ruas, ".repeat(20) + "ou não?");
    Utterance last = parts.get(parts.size() - 1);
    assertEquals(List.of(), parts.get(0).scopes());
    assertEquals(new Utterance(last.phrases(), last.type()), last);
    assertEquals(1, last.scopes().size());
  }
}
