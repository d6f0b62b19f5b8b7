package marytts.hsmm.prosody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/** An utterance with the directions for speaking it. Indices are those of its segments. */
public final class Script {
  /** A prosody element and the segments inside it. */
  record Span(int from, int to, Prosody prosody) {}

  private final Utterance utterance;
  private final List<Segment> segments;
  private final List<Span> spans = new ArrayList<>();
  private final double[] predictedShare;
  private final double[] fixedMs;
  private final String[] f0Targets;

  /** A script that leaves everything to the voice. */
  public Script(Utterance utterance) {
    this.utterance = utterance;
    this.segments = utterance.segments();
    this.predictedShare = new double[segments.size()];
    this.fixedMs = new double[segments.size()];
    this.f0Targets = new String[segments.size()];
    Arrays.fill(predictedShare, 1);
    Arrays.fill(f0Targets, "");
  }

  /** The segments of the utterance. */
  public List<Segment> segments() {
    return segments;
  }

  /** Adds an element's prosody. An element must be added before those inside it. */
  public void addProsody(int from, int to, Prosody prosody) {
    spans.add(new Span(from, to, prosody));
  }

  /** Makes a segment last a multiple of what the voice predicts, plus a fixed time. */
  public void setDuration(int segment, double multiple, double milliseconds) {
    predictedShare[segment] = multiple;
    fixedMs[segment] = milliseconds;
  }

  /** Gives a segment the F0 of these {@code (percent,hertz)} pairs; "" leaves it to the voice. */
  public void setF0Targets(int segment, String targets) {
    f0Targets[segment] = targets.strip();
  }

  Utterance utterance() {
    return utterance;
  }

  List<Span> spans() {
    return spans;
  }

  double durationMs(int segment, double predictedMs) {
    return predictedShare[segment] * predictedMs + fixedMs[segment];
  }

  String f0Targets(int segment) {
    return f0Targets[segment];
  }

  boolean hasF0Targets() {
    for (String targets : f0Targets) {
      if (!targets.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
