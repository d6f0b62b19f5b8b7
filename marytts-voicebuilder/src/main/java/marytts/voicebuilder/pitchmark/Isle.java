package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.List;

/** A run of voiced frames, up to but without {@code endFrame}. */
record Isle(int startFrame, int endFrame) {
  static List<Isle> findAll(float[] f0Hz) {
    List<Isle> isles = new ArrayList<>();
    int start = 0;
    for (int t = 0; t <= f0Hz.length; t++) {
      if (t == f0Hz.length || f0Hz[t] <= 0) {
        if (t > start) {
          isles.add(new Isle(start, t));
        }
        start = t + 1;
      }
    }
    return isles;
  }

  int frames() {
    return endFrame - startFrame;
  }

  /** The F0 of the isle's frame that is nearest to a place. */
  float f0At(double frame, float[] f0Hz) {
    return f0Hz[(int) Math.max(startFrame, Math.min(endFrame - 1, Math.round(frame)))];
  }

  double meanHz(float[] f0Hz) {
    double sum = 0;
    for (int t = startFrame; t < endFrame; t++) {
      sum += f0Hz[t];
    }
    return sum / frames();
  }
}
