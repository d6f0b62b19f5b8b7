package marytts.voicebuilder.training;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.SignalFormat;
import marytts.language.common.Language;
import marytts.language.common.utterance.Glottalization;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.pitchmark.GlottalF0;
import marytts.voicebuilder.pitchmark.GlottalSettings;
import marytts.voicebuilder.pitchmark.GlottalSpan;

/** Recovers F0 in the syllables whose tone the language calls glottalized, if it has any. */
public record GlottalStage(Language language, GlottalSettings settings) {
  /** As a share of the syllable. */
  private static final double LONGEST_TAIL = 0.25;

  /** The tracked F0 of an aligned recording, corrected. */
  public float[] refine(Alignment alignment, float[] trackedHz, FeatureStore store) {
    List<GlottalSpan> spans =
        spans(alignment).stream().map(span -> withoutTail(span, trackedHz)).toList();
    if (spans.isEmpty()) {
      return trackedHz;
    }
    SignalFormat format = store.format();
    float[] samples = store.take(alignment.recording()).samples();
    return new GlottalF0(settings)
        .refine(samples, format.sampleRateHz(), format.frameShiftSamples(), trackedHz, spans);
  }

  /**
   * From each such syllable's first voiced phone to its last, so that no voiceless onset counts.
   */
  private List<GlottalSpan> spans(Alignment alignment) {
    Timeline timeline = alignment.timeline();
    List<Syllable> syllables = alignment.utterance().syllables();
    List<GlottalSpan> spans = new ArrayList<>();
    int open = -1;
    for (int i = 0; i < timeline.segments().size(); i++) {
      Segment segment = timeline.segments().get(i);
      if (segment.isSilent() || !language.phoneSet().isVoiced(segment.phone())) {
        continue;
      }
      Glottalization kind =
          language.glottalizedTones().get(syllables.get(segment.syllable()).tone());
      if (kind != null) {
        int start =
            segment.syllable() == open
                ? spans.remove(spans.size() - 1).startFrame()
                : timeline.start(i);
        spans.add(new GlottalSpan(start, timeline.end(i), kind));
        open = segment.syllable();
      }
    }
    return spans;
  }

  /**
   * A tone that creaks in the middle ends in a clear rise. Where the tracker followed that rise,
   * what comes after is the voice dying away, and marks in it would turn the rise into a fall.
   */
  private static GlottalSpan withoutTail(GlottalSpan span, float[] trackedHz) {
    int end = span.endFrame();
    while (end > span.startFrame() && trackedHz[end - 1] == 0) {
      end--;
    }
    boolean onlyTailIsMissing =
        span.endFrame() - end < LONGEST_TAIL * (span.endFrame() - span.startFrame());
    return span.glottalization() == Glottalization.MIDDLE && onlyTailIsMissing
        ? new GlottalSpan(span.startFrame(), end, span.glottalization())
        : span;
  }
}
