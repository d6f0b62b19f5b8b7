package marytts.voicebuilder.annotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import marytts.hsmm.generation.Timeline;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Word;
import marytts.voicebuilder.alignment.Alignment;

/** An alignment as three tiers, each of which covers the whole recording without gaps. */
public record Annotation(List<Interval> words, List<Interval> syllables, List<Interval> phones) {
  /**
   * Moves an alignment from the frames of its take to the times of the original recording.
   *
   * @param firstFrame where the take starts in the recording; negative if it starts before it
   */
  public static Annotation of(
      Alignment alignment, int firstFrame, int recordedFrames, double frameSeconds) {
    Timeline timeline = alignment.timeline();
    double[] seconds =
        Arrays.stream(boundaries(timeline, firstFrame, recordedFrames))
            .mapToDouble(frame -> frame * frameSeconds)
            .toArray();
    List<Segment> segments = timeline.segments();
    List<Word> words = alignment.utterance().words();
    List<Syllable> syllables = alignment.utterance().syllables();
    List<Interval> phones = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      phones.add(
          new Interval(seconds[i], seconds[i + 1], segment.isSilent() ? "" : segment.phone()));
    }
    return new Annotation(
        merge(segments, seconds, Segment::word, i -> words.get(i).text()),
        merge(
            segments,
            seconds,
            Segment::syllable,
            i -> Transcription.format(List.of(syllables.get(i)))),
        phones);
  }

  /**
   * A take has margins of its own, which may be shorter or longer than the recorded silence. Each
   * segment keeps at least one frame, since other tools drop or refuse empty ones.
   */
  private static int[] boundaries(Timeline timeline, int firstFrame, int recordedFrames) {
    int count = timeline.segments().size();
    int[] frames = new int[count + 1];
    frames[count] = Math.max(count, recordedFrames);
    for (int i = 1; i < count; i++) {
      int inRecording = Math.min(firstFrame + timeline.start(i), frames[count] - (count - i));
      frames[i] = Math.max(inRecording, frames[i - 1] + 1);
    }
    return frames;
  }

  private static List<Interval> merge(
      List<Segment> segments,
      double[] seconds,
      ToIntFunction<Segment> unit,
      IntFunction<String> label) {
    List<Interval> tier = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= segments.size(); end++) {
      int index = unit.applyAsInt(segments.get(first));
      if (end == segments.size() || unit.applyAsInt(segments.get(end)) != index) {
        tier.add(new Interval(seconds[first], seconds[end], index < 0 ? "" : label.apply(index)));
        first = end;
      }
    }
    return tier;
  }

  /** The length of the recording. */
  public double seconds() {
    return phones.get(phones.size() - 1).endSeconds();
  }
}
