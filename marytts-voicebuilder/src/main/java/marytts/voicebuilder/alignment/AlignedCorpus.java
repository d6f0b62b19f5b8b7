package marytts.voicebuilder.alignment;

import java.util.List;
import marytts.voicebuilder.analysis.FeatureStore;

/** The recordings that fit their text, those that do not, and the features of both. */
public record AlignedCorpus(
    List<Alignment> alignments, List<Suspect> suspects, FeatureStore features) {

  /** Copies the lists. */
  public AlignedCorpus {
    alignments = List.copyOf(alignments);
    suspects = List.copyOf(suspects);
  }
}
