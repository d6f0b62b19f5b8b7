package marytts.hsmm.synthesis;

import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.detail.Balance;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.vocoder.Vocoder;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;

/** Speaks with an HSMM voice model. */
public final class HsmmEngine implements SpeechEngine {
  private final VoiceModel model;
  private final ContextLabels labels;
  private final Additions additions;
  private final Vocoder vocoder;

  /** Builds the tables that the model needs. */
  public HsmmEngine(VoiceModel model) {
    this.model = model;
    labels = new ContextLabels(model.language());
    additions = Additions.of(model, labels);
    vocoder = new Vocoder(model.format(), model.excitation(), Balance.levelling(model));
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
    return new HsmmUtterance(model, additions, vocoder, labels, utterance);
  }
}
