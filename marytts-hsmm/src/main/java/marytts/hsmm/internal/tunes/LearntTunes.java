package marytts.hsmm.internal.tunes;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Utterance;

/** The kinds of sentence whose tune a voice has learnt, and which so need no rule. */
public record LearntTunes(Set<SentenceType> types) {
  /** The name of its section in a model. */
  public static final String SECTION = "tunes";

  /** Those of a corpus of statements. */
  public static final LearntTunes NONE = new LearntTunes(Set.of());

  /** Reads a section. */
  public static LearntTunes read(ByteBuffer section) {
    Set<SentenceType> types = EnumSet.noneOf(SentenceType.class);
    for (String name : new ModelInput(section).names()) {
      types.add(SentenceType.valueOf(name));
    }
    return new LearntTunes(types);
  }

  /** Its section. */
  public ByteBuffer store() {
    ModelOutput out = new ModelOutput();
    out.names(types.stream().sorted().map(SentenceType::name).toList());
    return out.toBuffer();
  }

  /** The utterance with statements in place of the tunes that are left to the rules. */
  public Utterance asKnown(Utterance utterance) {
    if (utterance.scopes().isEmpty()) {
      return utterance;
    }
    List<TuneScope> known =
        utterance.scopes().stream().filter(scope -> types.contains(scope.type())).toList();
    return Utterance.of(utterance.phrases(), known);
  }
}
