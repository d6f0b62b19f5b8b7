package marytts.voicebuilder.internal.tunes;

import java.util.List;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/** Corpora hold no words said alone. The end of a sentence is the nearest thing. */
public final class LastWord {
  private LastWord() {}

  /** The last word as an utterance of its own, under the tune that it ended. */
  public static Utterance alone(Utterance utterance) {
    List<Word> words = utterance.words();
    Phrase last = new Phrase(words.subList(words.size() - 1, words.size()), false);
    return new Utterance(
        List.of(last), utterance.tuneEndingAt(words.size()).orElse(SentenceType.STATEMENT));
  }
}
