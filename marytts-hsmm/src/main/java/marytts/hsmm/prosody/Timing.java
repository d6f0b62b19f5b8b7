package marytts.hsmm.prosody;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.language.common.utterance.Segment;

/**
 * How many frames each segment lasts. The engine renders at most a second of a pause; the rest is
 * padding, which costs no memory.
 */
final class Timing {
  static final double MIN_RATE = 0.25;
  static final double MAX_RATE = 4;
  private static final double MAX_PHONE_MS = 5_000;
  private static final double MAX_PAUSE_MS = Silence.MAX_MS;
  private static final double MAX_RENDERED_PAUSE_MS = 1_000;
  private static final double MAX_RENDERED_MS = 300_000;

  private final List<Segment> segments;
  private final double frameMs;
  private final int[] frames;
  private final int[] renderedStarts;

  /**
   * Carries each rounding error forward, so that the total stays within a frame of what was asked.
   */
  private Timing(List<Segment> segments, double[] durationsMs, double frameMs) {
    this.segments = segments;
    this.frameMs = frameMs;
    frames = new int[segments.size()];
    renderedStarts = new int[frames.length + 1];
    double owed = 0;
    long totalFrames = 0;
    for (int i = 0; i < frames.length; i++) {
      boolean silent = segments.get(i).isSilent();
      owed += Math.min(durationsMs[i], silent ? MAX_PAUSE_MS : MAX_PHONE_MS) / frameMs;
      frames[i] = (int) Math.max(silent ? 0 : 1, Math.round(owed));
      totalFrames += frames[i];
      owed = Math.max(-0.5, owed - frames[i]);
      int most = silent ? (int) (MAX_RENDERED_PAUSE_MS / frameMs) : Integer.MAX_VALUE;
      renderedStarts[i + 1] = renderedStarts[i] + Math.min(frames[i], most);
    }
    double totalMs = totalFrames * frameMs;
    if (renderedStarts[frames.length] * frameMs > MAX_RENDERED_MS || totalMs > 6 * MAX_PAUSE_MS) {
      throw new IllegalArgumentException(
          "one sentence may last 5 minutes, or an hour with its breaks; this one is longer");
    }
  }

  static Timing of(Script script, PreparedUtterance prepared, double frameMs) {
    double[] rates = new double[script.segments().size()];
    Arrays.fill(rates, 1);
    for (Script.Span span : script.spans()) {
      for (int i = span.from(); i < span.to(); i++) {
        rates[i] = Amount.within(rates[i] * span.prosody().rateFactor(), MIN_RATE, MAX_RATE);
      }
    }
    Map<Double, int[]> predictedByRate = new HashMap<>();
    double[] durationsMs = new double[rates.length];
    for (int i = 0; i < rates.length; i++) {
      int predicted = predictedByRate.computeIfAbsent(rates[i], prepared::predictFrames)[i];
      durationsMs[i] = script.durationMs(i, predicted * frameMs);
    }
    return new Timing(script.segments(), durationsMs, frameMs);
  }

  Timing scaled(double factor) {
    double[] durationsMs = Arrays.stream(frames).mapToDouble(n -> n * frameMs * factor).toArray();
    return new Timing(segments, durationsMs, frameMs);
  }

  int[] frames() {
    return frames.clone();
  }

  /** The frames of each segment without the padding. */
  int[] renderedFrames() {
    int[] rendered = new int[frames.length];
    Arrays.setAll(rendered, i -> renderedStarts[i + 1] - renderedStarts[i]);
    return rendered;
  }

  /** The part of a track of rendered frames that these segments cover. */
  F0Span span(float[] f0Hz, int fromSegment, int toSegment) {
    return new F0Span(f0Hz, renderedStarts[fromSegment], renderedStarts[toSegment]);
  }
}
