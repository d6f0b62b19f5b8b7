package marytts.voicebuilder.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.SignalFormat;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.annotation.Annotation;
import marytts.voicebuilder.annotation.Interval;

/** Shows and plays a recording beside the voice's version, with the same phone durations. */
record Showcase(SpeechEngine engine, FeatureStore store) {
  private static final String EXAMPLE =
      """
      <article>
      <h3>%s</h3>
      <p lang="%s">%s</p>
      <div class="players">
      <label>Recording %s</label>
      <label>Voice, with the recording's timing %s</label>
      <label>Voice, with its own timing %s</label>
      </div>
      %s
      %s
      <div class="words">%s</div>
      <div class="pitch" data-frame-seconds="%s" data-natural="[%s]" data-generated="[%s]"></div>
      </article>
      """;

  Html html(Alignment alignment) throws IOException {
    Timeline timeline = alignment.timeline();
    int[] frames = new int[timeline.segments().size()];
    Arrays.setAll(frames, i -> timeline.end(i) - timeline.start(i));
    PreparedUtterance prepared = engine.prepare(alignment.utterance());
    float[] f0Hz = prepared.predictF0Hz(frames);
    float[] generated = samples(prepared.render(frames, f0Hz));
    float[] natural = store.take(alignment.recording()).samples();
    Features features = store.get(alignment.recording());
    int rateHz = store.format().sampleRateHz();
    return Html.of(
        EXAMPLE,
        alignment.recording().id(),
        engine.language().locale().toLanguageTag(),
        alignment.recording().text(),
        Media.player(natural, rateHz),
        Media.player(generated, rateHz),
        Media.player(samples(prepared.render()), rateHz),
        spectrogram("Natural", natural),
        spectrogram("Generated", generated),
        words(alignment),
        store.format().frameSeconds(),
        json(features.f0Hz()),
        json(f0Hz));
  }

  private Html spectrogram(String title, float[] samples) throws IOException {
    SignalFormat format = store.format();
    return Html.of(
        "<div class=\"spectrogram\" data-title=\"%s\" data-top-khz=\"%s\""
            + " data-seconds=\"%s\">%s</div>",
        title,
        format.sampleRateHz() / 2000.0,
        (double) samples.length / format.sampleRateHz(),
        Media.picture(Spectrogram.draw(samples, format), title + " spectrogram"));
  }

  private Html words(Alignment alignment) {
    Annotation inTake =
        Annotation.of(alignment, 0, alignment.timeline().frames(), store.format().frameSeconds());
    List<Html> boxes = inTake.words().stream().map(word -> box(word, inTake.seconds())).toList();
    return Html.join(boxes);
  }

  private static Html box(Interval word, double seconds) {
    double percent = 100 * (word.endSeconds() - word.startSeconds()) / seconds;
    return Html.of("<span style=\"width:%.3f%%\" title=\"%s\">%2$s</span>", percent, word.label());
  }

  private static float[] samples(SampleStream stream) {
    short[] pcm = stream.readAll();
    float[] samples = new float[pcm.length];
    for (int n = 0; n < pcm.length; n++) {
      samples[n] = (float) pcm[n] / Short.MAX_VALUE;
    }
    return samples;
  }

  /** Unvoiced frames are gaps. */
  private static String json(float[] f0Hz) {
    return IntStream.range(0, f0Hz.length)
        .mapToObj(t -> f0Hz[t] > 0 ? Double.toString(Math.round(10 * f0Hz[t]) / 10.0) : "null")
        .collect(Collectors.joining(","));
  }
}
