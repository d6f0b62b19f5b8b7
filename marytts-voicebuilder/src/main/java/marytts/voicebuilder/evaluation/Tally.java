package marytts.voicebuilder.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.language.common.Language;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;

/** Averages each measure over the frames or phones of many comparisons. Silence never counts. */
final class Tally {
  private static final double DECIBELS = 10 / Math.log(10);
  private static final double CENTS = 1200 / Math.log(2);
  private static final String GLOTTALIZED = "-glottalized";
  private static final String OTHER = "-other-tones";

  private final Language language;
  private final double frameMs;
  private final Map<String, Mean> means = new LinkedHashMap<>();
  private int utterances;

  /** A running mean, and how to turn it into the figure that is shown. */
  private static final class Mean {
    private final String unit;
    private final DoubleUnaryOperator finish;
    private double sum;
    private long count;

    Mean(String unit, DoubleUnaryOperator finish) {
      this.unit = unit;
      this.finish = finish;
    }
  }

  Tally(VoiceModel model) {
    language = model.language();
    frameMs = 1000 * model.format().frameSeconds();
    means.put("mel-cepstral-distortion", new Mean("dB", mean -> mean));
    means.put("static-error", new Mean("a frame", mean -> mean));
    means.put("delta-error", new Mean("a frame", mean -> mean));
    means.put("duration-rmse", new Mean("ms", Math::sqrt));
    boolean byTone = !language.glottalizedTones().isEmpty();
    for (String group : byTone ? List.of("", GLOTTALIZED, OTHER) : List.of("")) {
      means.put("f0-rmse" + group, new Mean("cents", Math::sqrt));
      List<String> shares = new ArrayList<>(List.of("voiced-missing", "voiced-insertion"));
      if (!group.isEmpty()) {
        shares.addAll(
            List.of(
                "unvoiced-vowel-tracked", "unvoiced-vowel-refined", "unvoiced-vowel-generated"));
      }
      shares.forEach(name -> means.put(name + group, new Mean("%", mean -> 100 * mean)));
    }
  }

  void add(Comparison comparison) {
    utterances++;
    Timeline timeline = comparison.alignment().timeline();
    double[][] natural = comparison.natural().track(Stream.SPECTRUM);
    double[][] generated = comparison.generated().track(Stream.SPECTRUM, timeline);
    float[] f0Hz = comparison.generated().f0Hz(timeline);
    int[] predicted = comparison.generated().predictFrames(1);
    List<Syllable> syllables = comparison.alignment().utterance().syllables();
    for (int i = 0; i < predicted.length; i++) {
      Segment segment = timeline.segments().get(i);
      if (segment.isSilent()) {
        continue;
      }
      add("duration-rmse", square(frameMs * (predicted[i] - timeline.end(i) + timeline.start(i))));
      int tone = syllables.get(segment.syllable()).tone();
      String group = language.glottalizedTones().containsKey(tone) ? GLOTTALIZED : OTHER;
      for (int t = timeline.start(i); t < timeline.end(i); t++) {
        float naturalHz = comparison.natural().f0Hz()[t];
        addSpectrum(natural, generated, t);
        addPitch("", naturalHz, f0Hz[t]);
        addPitch(group, naturalHz, f0Hz[t]);
        if (language.phoneSet().isVowel(segment.phone())) {
          count("unvoiced-vowel-tracked" + group, comparison.trackedF0Hz()[t] == 0);
          count("unvoiced-vowel-refined" + group, naturalHz == 0);
          count("unvoiced-vowel-generated" + group, f0Hz[t] == 0);
        }
      }
    }
  }

  /** The distortion leaves c(0) out, by custom; the generation errors take all coefficients. */
  private void addSpectrum(double[][] natural, double[][] generated, int t) {
    double error = 0;
    double deltaError = 0;
    for (int m = 0; m < natural[t].length; m++) {
      error += square(natural[t][m] - generated[t][m]);
      double later = natural[t + 1][m] - generated[t + 1][m];
      deltaError += square(0.5 * (later - natural[t - 1][m] + generated[t - 1][m]));
    }
    double shape = Math.max(0, error - square(natural[t][0] - generated[t][0]));
    add("mel-cepstral-distortion", DECIBELS * Math.sqrt(2 * shape));
    add("static-error", error);
    add("delta-error", deltaError);
  }

  private void addPitch(String group, float naturalHz, float generatedHz) {
    count("voiced-missing" + group, naturalHz > 0 && generatedHz == 0);
    count("voiced-insertion" + group, naturalHz == 0 && generatedHz > 0);
    if (naturalHz > 0 && generatedHz > 0) {
      add("f0-rmse" + group, square(CENTS * Math.log(generatedHz / naturalHz)));
    }
  }

  private void count(String name, boolean happened) {
    add(name, happened ? 1 : 0);
  }

  /** Measures that this language does not have, those by tone group, are dropped. */
  private void add(String name, double value) {
    Mean mean = means.get(name);
    if (mean != null) {
      mean.sum += value;
      mean.count++;
    }
  }

  List<Score> scores() {
    if (utterances == 0) {
      throw new IllegalArgumentException("no recording could be aligned with its text");
    }
    List<Score> scores = new ArrayList<>(List.of(new Score("utterances", utterances, "")));
    means.forEach(
        (name, mean) -> {
          if (mean.count > 0) {
            scores.add(
                new Score(name, mean.finish.applyAsDouble(mean.sum / mean.count), mean.unit));
          }
        });
    return scores;
  }

  private static double square(double value) {
    return value * value;
  }
}
