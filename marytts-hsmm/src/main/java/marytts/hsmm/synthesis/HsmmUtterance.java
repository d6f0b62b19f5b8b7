package marytts.hsmm.synthesis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.generation.Durations;
import marytts.hsmm.generation.Intonation;
import marytts.hsmm.generation.Postfilter;
import marytts.hsmm.generation.QuietPauses;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.generation.Trajectories;
import marytts.hsmm.generation.VarianceScaling;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.vocoder.Parameters;
import marytts.hsmm.vocoder.Vocoder;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/** One utterance as an HSMM voice speaks it. Evaluation can also give it recorded durations. */
public final class HsmmUtterance implements PreparedUtterance {
  private final VoiceModel model;
  private final Vocoder vocoder;
  private final Utterance utterance;
  private final List<Segment> segments;
  private final short[][] contexts;
  private final Gaussian[] durations;

  HsmmUtterance(VoiceModel model, Vocoder vocoder, Utterance utterance, short[][] contexts) {
    this.model = model;
    this.vocoder = vocoder;
    this.utterance = utterance;
    this.contexts = contexts;
    segments = utterance.segments();
    durations = new Gaussian[contexts.length];
    Arrays.setAll(durations, i -> model.durations().find(contexts[i]));
  }

  @Override
  public int[] predictFrames(double rate) {
    return Durations.ofSegments(durations, rate);
  }

  @Override
  public float[] predictF0Hz(int[] segmentFrames) {
    return f0Hz(timeline(segmentFrames));
  }

  @Override
  public SampleStream render(int[] segmentFrames, float[] f0Hz) {
    return vocoder.render(parameters(timeline(segmentFrames), f0Hz), model.tuning().gainDb());
  }

  /** Shares the frames of each segment among its states. */
  public Timeline timeline(int[] segmentFrames) {
    return new Timeline(segments, Durations.ofStates(durations, segmentFrames));
  }

  /** The most likely track of a stream, before global variance and postfilter. */
  public double[][] track(Stream stream, Timeline timeline) {
    Gaussian[] states = model.streams().get(stream).states(contexts);
    return Trajectories.generate(
        Trajectories.byFrame(states, timeline.stateFrames()),
        stream.isMultiSpace() ? model.tuning().voicingThreshold() : 0);
  }

  /** The F0 that the voice speaks with, 0 in unvoiced frames. */
  public float[] f0Hz(Timeline timeline) {
    double[][] logF0 = trackWithVariance(Stream.LOG_F0, timeline, model.tuning().pitchGv());
    Intonation.shape(logF0, utterance, timeline, model.language(), Set.of());
    float[] f0Hz = new float[logF0.length];
    for (int t = 0; t < f0Hz.length; t++) {
      f0Hz[t] = logF0[t] == null ? 0 : (float) Math.exp(logF0[t][0]);
    }
    return f0Hz;
  }

  /** All that the voice gives to the vocoder. */
  public Parameters parameters(Timeline timeline, float[] f0Hz) {
    if (f0Hz.length != timeline.frames()) {
      throw new IllegalArgumentException(
          f0Hz.length + " F0 values were given for " + timeline.frames() + " frames");
    }
    Map<Stream, double[][]> tracks = new EnumMap<>(Stream.class);
    double[][] cepstra = trackWithVariance(Stream.SPECTRUM, timeline, model.tuning().spectrumGv());
    Postfilter.apply(cepstra, model.format(), model.tuning().postfilter());
    QuietPauses.apply(cepstra, timeline);
    tracks.put(Stream.SPECTRUM, cepstra);
    for (Stream stream : model.excitation().streams()) {
      tracks.put(stream, track(stream, timeline));
    }
    return new Parameters(f0Hz, tracks);
  }

  private double[][] trackWithVariance(Stream stream, Timeline timeline, double weight) {
    double[][] track = track(stream, timeline);
    // Widening c(0) would only make the weak consonants weaker.
    int firstDimension = stream == Stream.SPECTRUM ? 1 : 0;
    VarianceScaling.apply(
        track,
        timeline.silentFrames(),
        model.streams().get(stream).globalVariance(),
        weight,
        firstDimension);
    return track;
  }
}
