package marytts.language.es;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/** The front end, and its output in forms that tests can compare with text. */
final class Spanish {
  static final Language LANGUAGE = new CastilianSpanish();
  static final FrontEnd FRONT_END = new FrontEnd(LANGUAGE);

  private Spanish() {}

  /** The spoken words without their punctuation. */
  static String words(String text) {
    return Stream.of(FRONT_END.normalise(text).split(" "))
        .filter(word -> !Token.isPunctuation(word))
        .collect(Collectors.joining(" "));
  }

  static Utterance utterance(String text) {
    List<Utterance> utterances = FRONT_END.analyse(text);
    assertEquals(text, 1, utterances.size());
    return utterances.get(0);
  }

  /** The phones, with dots between syllables and spaces between words. */
  static String phones(String text) {
    StringJoiner words = new StringJoiner(" ");
    for (Word word : utterance(text).words()) {
      words.add(
          String.join(
              ".", word.syllables().stream().map(s -> String.join("", s.phones())).toList()));
    }
    return words.toString();
  }
}
