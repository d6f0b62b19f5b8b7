package marytts.voicebuilder.internal.room;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steady noise of one recording, as its quietest stretches show it.
 *
 * @param power by bin
 * @param snrDb how far the speech, without its pauses, lies above the noise
 */
record NoiseFloor(float[] power, double snrDb) {
  /** Rumble below this is filtered out anyway. */
  private static final double LOWEST_HZ = 60;

  private static final double HIGHEST_HZ = 8000;
  private static final double QUIET_SHARE = 0.1;

  /** Frames are ranked with their neighbours, or the noise's own dips would be chosen. */
  private static final int NEIGHBOURS = 4;

  /** A frame this far below the mean is digital silence that an editor put there. */
  private static final double EMPTY_RATIO = 1e-7;

  /** Noise stays within 6 dB. Where a gate has emptied the pauses, what is above that is speech. */
  private static final double STEADY_RATIO = 4;

  private static final double SPEECH_RATIO = 4;
  private static final double CLEAN_DB = 70;

  static NoiseFloor of(Spectra spectra) {
    List<float[]> frames = spectra.wholeFrames();
    double[] levels =
        frames.stream().mapToDouble(frame -> spectra.band(frame, LOWEST_HZ, HIGHEST_HZ)).toArray();
    double empty = EMPTY_RATIO * Arrays.stream(levels).average().orElse(0);
    List<DoubleSummaryStatistics> around =
        IntStream.range(0, levels.length)
            .mapToObj(
                t ->
                    Arrays.stream(
                            levels,
                            Math.max(0, t - NEIGHBOURS),
                            Math.min(levels.length, t + NEIGHBOURS + 1))
                        .summaryStatistics())
            .toList();
    List<Integer> ranked =
        IntStream.range(0, levels.length)
            .filter(t -> around.get(t).getMin() > empty)
            .boxed()
            .sorted(Comparator.comparing(t -> around.get(t).getAverage()))
            .limit((long) (QUIET_SHARE * levels.length))
            .toList();
    double ceiling =
        ranked.isEmpty()
            ? 0
            : STEADY_RATIO * around.get(ranked.get(ranked.size() / 5)).getAverage();
    List<Integer> quietest =
        ranked.stream().filter(t -> around.get(t).getAverage() <= ceiling).toList();
    float[] power = new float[spectra.power()[0].length];
    for (int t : quietest) {
      for (int k = 0; k < power.length; k++) {
        power[k] += frames.get(t)[k] / quietest.size();
      }
    }
    double noise = spectra.band(power, LOWEST_HZ, HIGHEST_HZ);
    double speech =
        Arrays.stream(levels)
            .filter(level -> level > SPEECH_RATIO * noise)
            .average()
            .orElse(2 * noise);
    return new NoiseFloor(
        power, noise == 0 ? CLEAN_DB : Math.min(CLEAN_DB, 10 * Math.log10(speech / noise - 1)));
  }
}
