package marytts.hsmm.voice;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Script;
import marytts.hsmm.prosody.Silence;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Utterance;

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
    List<SampleStream> speech = new ArrayList<>();
    List<TaggedWord> tagged = engine.language().tag(frontEnd.words(sentence));
    for (Utterance utterance : frontEnd.phrase(tagged, frontEnd.pronounce(tagged))) {
      Script script = new Script(utterance);
      script.addProsody(0, script.segments().size(), prosody);
      speech.add(new Rendition(engine, script, effects).samples());
    }
    return speech.isEmpty()
        ? List.of(new Silence(Silence.WORDLESS_MS, engine.sampleRateHz()))
        : speech;
  }
}
