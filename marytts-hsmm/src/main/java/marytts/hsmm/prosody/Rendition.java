package marytts.hsmm.prosody;

import java.util.Arrays;
import java.util.BitSet;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.language.common.utterance.Utterance;

/**
 * How a voice speaks a script: the durations and F0, and the samples that have exactly those.
 *
 * <p>F0 targets that equal what {@link #f0Targets} would write count as not edited. The voice's own
 * contour is then kept, so a document that comes back unchanged gives the same samples.
 */
public final class Rendition {
  private static final double MAX_GAIN = 4;

  private final SpeechEngine engine;
  private final Script script;
  private final PreparedUtterance prepared;
  private final double frameMs;
  private final VoiceEffects effects;
  private final Timing asWritten;
  private final Timing timing;
  private float[] contourHz;

  /**
   * Works out the durations. F0 and the samples wait until they are asked for, since the length of
   * a file needs neither.
   */
  public Rendition(SpeechEngine engine, Script script, VoiceEffects effects) {
    this.engine = engine;
    this.script = script;
    this.effects = effects;
    prepared = engine.prepare(script.utterance());
    frameMs = 1000.0 * engine.frameShiftSamples() / engine.sampleRateHz();
    asWritten = Timing.of(script, prepared, frameMs);
    timing = effects.durationScale() == 1 ? asWritten : asWritten.scaled(effects.durationScale());
    if (script.hasF0Targets()) {
      contourHz(); // A target that cannot be read is refused now.
    }
  }

  private synchronized float[] contourHz() {
    if (contourHz == null) {
      float[] asWrittenHz = script.hasF0Targets() ? predictF0Hz(asWritten) : null;
      float[] f0Hz = asWrittenHz != null && timing == asWritten ? asWrittenHz : predictF0Hz(timing);
      if (asWrittenHz != null) {
        followEdits(f0Hz, asWrittenHz);
      }
      F0Span whole = new F0Span(f0Hz, 0, f0Hz.length);
      whole.scaleRange(effects.f0RangeScale());
      whole.add(effects.f0AddHz());
      contourHz = f0Hz;
    }
    return contourHz;
  }

  private void followEdits(float[] f0Hz, float[] asWrittenHz) {
    BitSet edited = editedSegments(asWritten, asWrittenHz);
    for (int i = edited.nextSetBit(0); i >= 0; i = edited.nextSetBit(i + 1)) {
      boolean voiced = engine.language().phoneSet().isVoiced(script.segments().get(i).phone());
      timing.span(f0Hz, i, i + 1).follow(script.f0Targets(i), voiced);
    }
  }

  private float[] predictF0Hz(Timing frames) {
    float[] predicted = prepared.predictF0Hz(frames.renderedFrames());
    for (Script.Span span : script.spans()) {
      span.prosody().bend(frames.span(predicted, span.from(), span.to()));
    }
    return predicted;
  }

  private BitSet editedSegments(Timing frames, float[] predictedHz) {
    BitSet edited = new BitSet();
    for (int i = 0; i < script.segments().size(); i++) {
      String given = script.f0Targets(i);
      edited.set(
          i, !given.isEmpty() && !given.equals(frames.span(predictedHz, i, i + 1).targets()));
    }
    return edited;
  }

  /** When each segment ends, in milliseconds from the start of the utterance. */
  public int[] endsMs() {
    int[] ends = timing.frames();
    long frames = 0;
    for (int i = 0; i < ends.length; i++) {
      frames += ends[i];
      ends[i] = (int) Math.round(frames * frameMs);
    }
    return ends;
  }

  /** The F0 of a segment as {@code (percent,hertz)} pairs; "" if it is unvoiced. */
  public String f0Targets(int segment) {
    return timing.span(contourHz(), segment, segment + 1).targets();
  }

  /** The F0 of a segment about every 15 ms, in whole hertz; 0 where it is unvoiced. */
  public int[] f0Hz(int segment) {
    return timing.span(contourHz(), segment, segment + 1).sampled();
  }

  /** What is spoken. */
  public Utterance utterance() {
    return script.utterance();
  }

  /** The speech. */
  public SampleStream samples() {
    double[] gains = new double[script.segments().size()];
    Arrays.fill(gains, 1);
    for (Script.Span span : script.spans()) {
      for (int i = span.from(); i < span.to(); i++) {
        gains[i] = Amount.within(span.prosody().gain(gains[i]), 0, MAX_GAIN);
      }
    }
    return new ShapedSpeech(
        () -> prepared.render(timing.renderedFrames(), contourHz()),
        timing,
        gains,
        engine.frameShiftSamples());
  }
}
