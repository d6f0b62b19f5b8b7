package marytts.voicebuilder.pitchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marytts.language.common.utterance.Glottalization;

/**
 * Recovers F0 in the creaky part of glottalized syllables, which trackers leave unvoiced.
 *
 * <p>The first estimate is cleaned up, its voiced isles get pitch marks, and the marks are carried
 * into the gaps: forward, and also backward where the creak is in the middle of the syllable. F0 in
 * a gap is the reciprocal of the distance between marks. Regular voice keeps the tracker's values,
 * which are finer than marks on whole samples.
 */
public final class GlottalF0 {
  private static final double MIN_F0_HZ = 40;

  /** Pulses 35 dB under the loudest frame of their syllable are not told from noise. */
  private static final double NOISE_POWER_RATIO = 3e-4;

  private final GlottalSettings settings;

  /** A stage that threads can share. */
  public GlottalF0(GlottalSettings settings) {
    this.settings = settings;
  }

  /**
   * A copy of {@code f0Hz} that is refined inside the spans. Frame t is centred on sample {@code t
   * * frameShiftSamples}, and 0 is unvoiced. The polarity of the recording does not matter.
   */
  public float[] refine(
      float[] samples,
      int sampleRateHz,
      int frameShiftSamples,
      float[] f0Hz,
      List<GlottalSpan> spans) {
    float[] cleaned = F0Cleanup.clean(f0Hz, (double) sampleRateHz / frameShiftSamples);
    Waveform wave = new Waveform(samples, sampleRateHz, frameShiftSamples).upright(cleaned);
    List<Isle> isles = Isle.findAll(cleaned);
    float[] refined = f0Hz.clone();
    for (GlottalSpan span : spans) {
      List<List<Integer>> regular =
          isles.stream()
              .filter(
                  isle ->
                      isle.endFrame() >= span.startFrame() && isle.startFrame() <= span.endFrame())
              .map(isle -> PeakPath.find(wave, cleaned, isle))
              .filter(marks -> marks.size() >= 2)
              .toList();
      List<Integer> marks = markGaps(wave, span, regular);
      for (int t = span.startFrame(); t < Math.min(span.endFrame(), f0Hz.length); t++) {
        refined[t] = cleaned[t] > 0 ? cleaned[t] : f0At(t * frameShiftSamples, marks, sampleRateHz);
      }
    }
    return refined;
  }

  /** The marks of the isles, with those that the searches find before, between and after them. */
  private List<Integer> markGaps(Waveform wave, GlottalSpan span, List<List<Integer>> isles) {
    if (isles.isEmpty()) {
      return List.of();
    }
    MarkPropagation propagation = new MarkPropagation(wave, settings, noisePower(wave, span));
    boolean bothWays = span.glottalization() == Glottalization.MIDDLE;
    List<Integer> marks = isles.get(0);
    if (bothWays) {
      marks = extendBackward(propagation, marks, wave.startOf(span.startFrame()));
    }
    for (List<Integer> isle : isles.subList(1, isles.size())) {
      int gapStart = marks.get(marks.size() - 1);
      marks =
          MarkMerger.combine(
              extendForward(propagation, marks, isle.get(0)),
              bothWays ? extendBackward(propagation, isle, gapStart) : isle,
              settings.minPeriodRatio());
    }
    return extendForward(propagation, marks, wave.startOf(span.endFrame()));
  }

  private static List<Integer> extendForward(
      MarkPropagation propagation, List<Integer> marks, int limit) {
    List<Integer> extended = new ArrayList<>(marks);
    extended.addAll(
        propagation.search(marks.get(marks.size() - 2), marks.get(marks.size() - 1), limit));
    return extended;
  }

  private static List<Integer> extendBackward(
      MarkPropagation propagation, List<Integer> marks, int limit) {
    List<Integer> extended = new ArrayList<>(propagation.search(marks.get(1), marks.get(0), limit));
    Collections.reverse(extended);
    extended.addAll(marks);
    return extended;
  }

  private static double noisePower(Waveform wave, GlottalSpan span) {
    double loudest = 0;
    for (int t = span.startFrame(); t < span.endFrame(); t++) {
      loudest = Math.max(loudest, wave.power(wave.startOf(t), wave.frameShiftSamples()));
    }
    return NOISE_POWER_RATIO * loudest;
  }

  private static float f0At(int sample, List<Integer> marks, int sampleRateHz) {
    int found = Collections.binarySearch(marks, sample);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (next == 0 || next == marks.size()) {
      return 0;
    }
    float f0Hz = (float) sampleRateHz / (marks.get(next) - marks.get(next - 1));
    return f0Hz >= MIN_F0_HZ ? f0Hz : 0;
  }
}
