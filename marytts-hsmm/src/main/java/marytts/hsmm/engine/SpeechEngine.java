package marytts.hsmm.engine;

import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;

/** A loaded voice. It is immutable, shared by all threads, and its output is repeatable. */
public interface SpeechEngine {
  /** The language that the voice was trained for. */
  Language language();

  /** The rate of the samples that it makes. */
  int sampleRateHz();

  /** The samples in one frame, the unit of all durations. A frame is about 5 ms. */
  int frameShiftSamples();

  /** Looks up the models for one utterance. */
  PreparedUtterance prepare(Utterance utterance);
}
