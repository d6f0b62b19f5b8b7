package marytts.voicebuilder;

import java.util.List;
import marytts.hsmm.model.VoiceModel;
import marytts.voicebuilder.training.Example;

/** A model, and the utterances that it learnt from, as it aligns them. */
public record TrainedVoice(VoiceModel model, List<Example> examples) {
  /** Copies the examples. */
  public TrainedVoice {
    examples = List.copyOf(examples);
  }
}
