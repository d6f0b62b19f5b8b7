package marytts.hsmm.voice;

import java.util.List;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.marks.Passage;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.Token;

/**
 * Speaks plain text sentence by sentence, with no document in between. The samples are those that
 * the host's pipeline gives. Safe to share among threads.
 */
public final class Narrator {
  private final SpeechEngine engine;
  private final FrontEnd frontEnd;
  private final Prosody prosody;
  private final VoiceEffects effects;

  /** A narrator that gives every sentence the same prosody and effects. */
  public Narrator(SpeechEngine engine, Prosody prosody, VoiceEffects effects) {
    this.engine = engine;
    this.frontEnd = new FrontEnd(engine.language());
    this.prosody = prosody;
    this.effects = effects;
  }

  /**
   * The sentences of a text, found as the caller walks on. An empty text has one empty sentence.
   */
  public Iterable<List<Token>> sentences(CharSequence text) {
    Iterable<List<Token>> sentences = frontEnd.sentences(text);
    return sentences.iterator().hasNext() ? sentences : List.of(List.of());
  }

  /** The speech of each utterance of a sentence, or a short silence if it has no words. */
  public List<SampleStream> speak(List<Token> sentence) {
    return Passage.of(sentence, engine, prosody, effects).samples(engine.sampleRateHz());
  }
}
