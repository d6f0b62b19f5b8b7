package marytts.hsmm.synthesis;

import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.vocoder.Vocoder;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;

/** Speaks with an HSMM voice model. */
public final class HsmmEngine implements SpeechEngine {
  private final VoiceModel model;
  private final ContextLabels labels;
  private final Vocoder vocoder;

  /** Builds the tables that the model needs. */
  public HsmmEngine(VoiceModel model) {
    this.model = model;
    labels = new ContextLabels(model.language());
    vocoder = new Vocoder(model.format(), model.excitation());
  }

  /** What the voice knows. */
  public VoiceModel model() {
    return model;
  }

  @Override
  public Language language() {
    return model.language();
  }

  @Override
  public int sampleRateHz() {
    return model.format().sampleRateHz();
  }

  @Override
  public int frameShiftSamples() {
    return model.format().frameShiftSamples();
  }

  @Override
  public HsmmUtterance prepare(Utterance utterance) {
    return new HsmmUtterance(model, vocoder, utterance, labels.contexts(utterance));
  }
}
