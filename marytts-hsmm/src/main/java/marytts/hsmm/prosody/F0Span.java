package marytts.hsmm.prosody;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.hsmm.internal.signal.Polyline;

/** Some consecutive frames of an F0 track. Changes leave its unvoiced frames unvoiced. */
final class F0Span {
  static final double MIN_HZ = 40;
  static final double MAX_HZ = 800;

  /** Close enough to keep the dip of a creaky tone. */
  private static final int FRAMES_PER_TARGET = 3;

  private static final Pattern TARGET =
      Pattern.compile(
          "\\G\\s*+\\(\\s*+(\\d{1,3}(?:\\.\\d+)?)\\s*+,\\s*+(\\d{1,9}(?:\\.\\d+)?)\\s*+\\)\\s*+");

  private final float[] f0Hz;
  private final int from;
  private final int to;

  F0Span(float[] f0Hz, int from, int to) {
    this.f0Hz = f0Hz;
    this.from = from;
    this.to = to;
  }

  double meanHz() {
    return voiced().getAverage();
  }

  double rangeHz() {
    DoubleSummaryStatistics voiced = voiced();
    return voiced.getMax() - voiced.getMin();
  }

  void add(double hertz) {
    if (hertz != 0) {
      change(frame -> f0Hz[frame] + hertz);
    }
  }

  void multiply(double factor) {
    if (factor != 1) {
      change(frame -> f0Hz[frame] * factor);
    }
  }

  /** Multiplies by a factor that depends on the position, in percent. */
  void multiply(Polyline factor) {
    change(frame -> f0Hz[frame] * factor.at(percent(frame)));
  }

  /** Scales each distance from the mean. */
  void scaleRange(double factor) {
    if (factor != 1) {
      double meanHz = meanHz();
      change(frame -> meanHz + Math.max(0, factor) * (f0Hz[frame] - meanHz));
    }
  }

  /** The values in the middle of equal parts of the span. */
  int[] sampled() {
    int[] hertz = new int[(to - from + FRAMES_PER_TARGET - 1) / FRAMES_PER_TARGET];
    for (int i = 0; i < hertz.length; i++) {
      hertz[i] = Math.round(f0Hz[from + (2 * i + 1) * (to - from) / (2 * hertz.length)]);
    }
    return hertz;
  }

  /** The span in the syntax of MaryXML's {@code f0}: {@code (percent,hertz)} pairs. */
  String targets() {
    StringBuilder text = new StringBuilder();
    for (int frame = from; frame < to; frame++) {
      if (f0Hz[frame] > 0 && ((frame - from) % FRAMES_PER_TARGET == 0 || frame == to - 1)) {
        text.append('(').append(Math.round(percent(frame)));
        text.append(',').append(Math.round(f0Hz[frame])).append(')');
      }
    }
    return text.toString();
  }

  /**
   * Makes the span follow targets in the syntax of {@link #targets}.
   *
   * @param voicedPhone whether to voice the span if the voice has left all of it unvoiced
   */
  void follow(String targets, boolean voicedPhone) {
    TreeMap<Double, Double> points = new TreeMap<>();
    int end = 0;
    for (Matcher target = TARGET.matcher(targets); target.find(); end = target.end()) {
      points.put(Double.valueOf(target.group(1)), Double.valueOf(target.group(2)));
    }
    if (end < targets.length()) {
      throw new IllegalArgumentException("'" + targets + "' is not a value for f0");
    }
    points.values().removeIf(hertz -> hertz == 0);
    if (!points.isEmpty()) {
      if (voicedPhone && voiced().getCount() == 0) {
        Arrays.fill(f0Hz, from, to, (float) MIN_HZ);
      }
      Polyline line = new Polyline(points);
      change(frame -> line.at(percent(frame)));
    }
  }

  private double percent(int frame) {
    return 100.0 * (frame - from) / Math.max(1, to - from - 1);
  }

  private void change(IntToDoubleFunction hertzAtFrame) {
    for (int frame = from; frame < to; frame++) {
      if (f0Hz[frame] > 0) {
        f0Hz[frame] = (float) Amount.within(hertzAtFrame.applyAsDouble(frame), MIN_HZ, MAX_HZ);
      }
    }
  }

  private DoubleSummaryStatistics voiced() {
    DoubleSummaryStatistics voiced = new DoubleSummaryStatistics();
    for (int frame = from; frame < to; frame++) {
      if (f0Hz[frame] > 0) {
        voiced.accept(f0Hz[frame]);
      }
    }
    return voiced;
  }
}
