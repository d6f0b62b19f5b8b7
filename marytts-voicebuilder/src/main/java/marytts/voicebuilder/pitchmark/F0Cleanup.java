package marytts.voicebuilder.pitchmark;

import java.util.Arrays;
import java.util.List;

/** Removes the gross errors that creak causes in a first F0 estimate: specks and octave jumps. */
final class F0Cleanup {
  private static final double MIN_ISLE_SECONDS = 0.02;

  private F0Cleanup() {}

  static float[] clean(float[] f0Hz, double framesPerSecond) {
    float[] cleaned = f0Hz.clone();
    long minFrames = Math.round(MIN_ISLE_SECONDS * framesPerSecond);
    for (Isle isle : Isle.findAll(f0Hz)) {
      if (isle.frames() < minFrames) {
        Arrays.fill(cleaned, isle.startFrame(), isle.endFrame(), 0);
      }
    }
    List<Isle> isles = Isle.findAll(cleaned);
    for (int i = 1; i + 1 < isles.size(); i++) {
      double before = isles.get(i - 1).meanHz(cleaned);
      double own = isles.get(i).meanHz(cleaned);
      double after = isles.get(i + 1).meanHz(cleaned);
      if (own > 2 * Math.max(before, after) || own < Math.min(before, after) / 2) {
        interpolate(
            cleaned, isles.get(i), isles.get(i - 1).endFrame() - 1, isles.get(i + 1).startFrame());
      }
    }
    return cleaned;
  }

  private static void interpolate(float[] f0Hz, Isle isle, int fromFrame, int toFrame) {
    float slope = (f0Hz[toFrame] - f0Hz[fromFrame]) / (toFrame - fromFrame);
    for (int t = isle.startFrame(); t < isle.endFrame(); t++) {
      f0Hz[t] = f0Hz[fromFrame] + slope * (t - fromFrame);
    }
  }
}
