package marytts.hsmm.generation;

import java.util.Arrays;
import java.util.List;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.Segment;

/** The segments of an utterance with the frames of each of their states. */
public final class Timeline {
  private final List<Segment> segments;
  private final int[] stateFrames;
  private final int[] segmentStarts;

  /** Takes {@link Stream#STATES} lengths for each segment. */
  public Timeline(List<Segment> segments, int[] stateFrames) {
    this.segments = segments;
    this.stateFrames = stateFrames;
    segmentStarts = new int[segments.size() + 1];
    int frame = 0;
    for (int state = 0; state < stateFrames.length; state++) {
      frame += stateFrames[state];
      segmentStarts[state / Stream.STATES + 1] = frame;
    }
  }

  /** The phones, pauses and silences in order. */
  public List<Segment> segments() {
    return segments;
  }

  /** The length of each state in order. Callers must not change it. */
  public int[] stateFrames() {
    return stateFrames;
  }

  /** The length of the utterance. */
  public int frames() {
    return segmentStarts[segments.size()];
  }

  /** The first frame of a segment. */
  public int start(int segment) {
    return segmentStarts[segment];
  }

  /** The frame after the last of a segment. */
  public int end(int segment) {
    return segmentStarts[segment + 1];
  }

  /** Which frames lie in a pause or silence. */
  public boolean[] silentFrames() {
    boolean[] silent = new boolean[frames()];
    for (int i = 0; i < segments.size(); i++) {
      Arrays.fill(silent, start(i), end(i), segments.get(i).isSilent());
    }
    return silent;
  }

  /** The first frame of a syllable. */
  public int syllableStart(int syllable) {
    int segment = 0;
    while (segments.get(segment).syllable() != syllable) {
      segment++;
    }
    return start(segment);
  }

  /** The frame after the last of a syllable. */
  public int syllableEnd(int syllable) {
    int segment = segments.size() - 1;
    while (segments.get(segment).syllable() != syllable) {
      segment--;
    }
    return end(segment);
  }
}
