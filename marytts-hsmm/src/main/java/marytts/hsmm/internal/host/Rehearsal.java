package marytts.hsmm.internal.host;

import java.util.Arrays;
import java.util.Optional;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Script;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;
import org.w3c.dom.Element;

/**
 * The engine of one sentence element. The host plans a sentence for ACOUSTPARAMS and again for
 * AUDIO; this remembers the costly answers, and gives them again if it is asked the same.
 */
public final class Rehearsal implements SpeechEngine {
  private static final String KEY = Rehearsal.class.getName();

  private final SpeechEngine engine;
  private Utterance utterance;
  private PreparedUtterance prepared;
  private Rendition spoken;

  private Rehearsal(SpeechEngine engine) {
    this.engine = engine;
  }

  /** The engine, with whatever it has already worked out for this element. */
  public static Rehearsal of(Element sentence, SpeechEngine engine) {
    if (sentence.getUserData(KEY) instanceof Rehearsal known && known.engine == engine) {
      return known;
    }
    Rehearsal rehearsal = new Rehearsal(engine);
    sentence.setUserData(KEY, rehearsal, null);
    return rehearsal;
  }

  /** The rehearsal of a sentence, if one of our voices has been through it. */
  public static Optional<Rehearsal> find(Element sentence) {
    return Optional.ofNullable((Rehearsal) sentence.getUserData(KEY));
  }

  /** Plans the sentence for its audio. */
  public Rendition perform(Script script, VoiceEffects effects) {
    spoken = new Rendition(this, script, effects);
    return spoken;
  }

  /** How the sentence is spoken in the audio; empty if it has no words. */
  public Optional<Rendition> performed() {
    return Optional.ofNullable(spoken);
  }

  @Override
  public Language language() {
    return engine.language();
  }

  @Override
  public int sampleRateHz() {
    return engine.sampleRateHz();
  }

  @Override
  public int frameShiftSamples() {
    return engine.frameShiftSamples();
  }

  @Override
  public PreparedUtterance prepare(Utterance wanted) {
    if (!wanted.equals(utterance)) {
      prepared = new RememberedF0(engine.prepare(wanted));
      utterance = wanted;
    }
    return prepared;
  }

  /** Keeps the last contour. */
  private static final class RememberedF0 implements PreparedUtterance {
    private final PreparedUtterance prepared;
    private int[] frames;
    private float[] f0Hz;

    RememberedF0(PreparedUtterance prepared) {
      this.prepared = prepared;
    }

    @Override
    public int[] predictFrames(double rate) {
      return prepared.predictFrames(rate);
    }

    @Override
    public float[] predictF0Hz(int[] segmentFrames) {
      if (!Arrays.equals(segmentFrames, frames)) {
        f0Hz = prepared.predictF0Hz(segmentFrames);
        frames = segmentFrames.clone();
      }
      return f0Hz.clone();
    }

    @Override
    public SampleStream render(int[] segmentFrames, float[] bentHz) {
      return prepared.render(segmentFrames, bentHz);
    }
  }
}
