package marytts.hsmm.synthesis;

import java.nio.ByteBuffer;
import java.util.Optional;
import marytts.hsmm.internal.detail.Balance;
import marytts.hsmm.internal.detail.DetailBank;
import marytts.hsmm.internal.detail.Timbre;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.internal.tunes.LearntTunes;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;

/** What a voice has beyond its trees, opened from the sections of its model. */
record Additions(
    LearntTunes tunes,
    Optional<ProsodyNetwork> network,
    Optional<DetailBank> detail,
    Timbre timbre,
    double[] varianceWeights) {

  static Additions of(VoiceModel model, ContextLabels labels) {
    ByteBuffer tunes = model.sections().get(LearntTunes.SECTION);
    ByteBuffer network = model.sections().get(ProsodyNetwork.SECTION);
    ByteBuffer detail = model.sections().get(DetailBank.SECTION);
    ByteBuffer timbre = model.sections().get(Timbre.SECTION);
    return new Additions(
        tunes == null ? LearntTunes.NONE : LearntTunes.read(tunes),
        network == null
            ? Optional.empty()
            : Optional.of(
                ProsodyNetwork.read(network, labels.factors(), model.language().wordClasses())),
        detail == null
            ? Optional.empty()
            : Optional.of(new DetailBank(detail, model.format().size(Stream.SPECTRUM))),
        timbre == null ? Timbre.FLAT : Timbre.read(timbre),
        Balance.varianceWeights(model));
  }
}
