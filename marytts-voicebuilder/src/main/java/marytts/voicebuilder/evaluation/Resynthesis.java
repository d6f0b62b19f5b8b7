package marytts.voicebuilder.evaluation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.detail.Balance;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.hsmm.vocoder.Parameters;
import marytts.hsmm.vocoder.Vocoder;

/**
 * Speaks a recording's text with its own state durations, and with some of its own parameters in
 * place of the generated ones. What the speech gains shows where a voice loses quality.
 */
public final class Resynthesis {
  private final HsmmEngine engine;
  private final Vocoder vocoder;
  private final Set<Part> natural;

  /** What can be taken from the recording. */
  public enum Part {
    SPECTRUM,
    F0,
    EXCITATION
  }

  /** With all parts natural, this is analysis followed by synthesis. */
  public Resynthesis(VoiceModel model, Set<Part> natural) {
    engine = new HsmmEngine(model);
    double levelling = natural.contains(Part.SPECTRUM) ? 0 : Balance.levelling(model);
    vocoder = new Vocoder(model.format(), model.excitation(), levelling);
    this.natural = Set.copyOf(natural);
  }

  /** The speech for one recording. */
  public SampleStream speak(Comparison comparison) {
    Timeline timeline = comparison.alignment().timeline();
    HsmmUtterance utterance = engine.prepare(comparison.alignment().utterance());
    float[] f0Hz =
        natural.contains(Part.F0) ? comparison.natural().f0Hz() : utterance.f0Hz(timeline);
    Map<Stream, double[][]> tracks = new EnumMap<>(utterance.parameters(timeline, f0Hz).tracks());
    tracks.replaceAll(
        (stream, generated) ->
            natural.contains(stream == Stream.SPECTRUM ? Part.SPECTRUM : Part.EXCITATION)
                ? comparison.natural().track(stream)
                : generated);
    return vocoder.render(new Parameters(f0Hz, tracks), engine.model().tuning().gainDb());
  }
}
