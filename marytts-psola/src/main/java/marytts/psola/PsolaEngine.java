package marytts.psola;

import java.util.stream.IntStream;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;
import marytts.psola.selection.UnitSelector;
import marytts.psola.unit.Inventory;
import marytts.psola.unit.Prosody;
import marytts.psola.unit.UnitVoice;

/** Speaks by joining recorded units. */
final class PsolaEngine implements SpeechEngine {
  private final HsmmEngine hsmm;
  private final Prosody prosody;
  private final UnitSelector selector;
  private final float meanF0Hz;

  PsolaEngine(UnitVoice voice) {
    hsmm = new HsmmEngine(voice.model());
    prosody = voice.prosody();
    selector = new UnitSelector(voice.pieces(), hsmm.language().phoneSet());
    meanF0Hz = prosody == Prosody.FLAT ? meanF0Hz(Inventory.of(voice.pieces())) : 0;
  }

  private static float meanF0Hz(Inventory pieces) {
    double meanLogF0 =
        IntStream.range(0, pieces.size())
            .mapToObj(pieces::profile)
            .filter(profile -> profile.voicing() > 0)
            .mapToDouble(profile -> profile.logF0())
            .average()
            .orElse(0);
    return (float) Math.exp(meanLogF0);
  }

  @Override
  public Language language() {
    return hsmm.language();
  }

  @Override
  public int sampleRateHz() {
    return hsmm.sampleRateHz();
  }

  @Override
  public int frameShiftSamples() {
    return hsmm.frameShiftSamples();
  }

  @Override
  public PreparedUtterance prepare(Utterance utterance) {
    Planner planner = new Planner(utterance, hsmm.prepare(utterance), selector, hsmm.model());
    return switch (prosody) {
      case PREDICTED -> new ReshapedUtterance(planner, f0Hz -> f0Hz);
      case FLAT -> new ReshapedUtterance(planner, f0Hz -> f0Hz > 0 ? meanF0Hz : 0);
      case PLAIN -> new PlainUtterance(planner);
    };
  }
}
