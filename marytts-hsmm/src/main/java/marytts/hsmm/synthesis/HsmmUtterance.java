package marytts.hsmm.synthesis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.generation.Durations;
import marytts.hsmm.generation.Intonation;
import marytts.hsmm.generation.Postfilter;
import marytts.hsmm.generation.QuietPauses;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.generation.Trajectories;
import marytts.hsmm.generation.VarianceScaling;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.internal.network.SecondOpinion;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.GlobalVariance;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.StreamModel;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.vocoder.Parameters;
import marytts.hsmm.vocoder.Vocoder;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/** One utterance as an HSMM voice speaks it. Evaluation can also give it recorded durations. */
public final class HsmmUtterance implements PreparedUtterance {
  private final VoiceModel model;
  private final Additions additions;
  private final Vocoder vocoder;
  private final Utterance utterance;
  private final List<Segment> segments;
  private final short[][] contexts;
  private final Gaussian[] durations;

  /** Null in a voice without a network. */
  private final SecondOpinion opinion;

  HsmmUtterance(
      VoiceModel model,
      Additions additions,
      Vocoder vocoder,
      ContextLabels labels,
      Utterance utterance) {
    this.model = model;
    this.additions = additions;
    this.vocoder = vocoder;
    this.utterance = utterance;
    segments = utterance.segments();
    contexts = labels.contexts(utterance);
    opinion = additions.network().isPresent() ? ask(additions.network().get(), labels) : null;
    durations = new Gaussian[contexts.length];
    for (int i = 0; i < durations.length; i++) {
      Gaussian tree = model.durations().find(contexts[i]);
      durations[i] = opinion == null ? tree : opinion.blendDurations(i, tree);
    }
  }

  /** The rules make a question of a statement's melody, so the network must give just that. */
  private SecondOpinion ask(ProsodyNetwork network, ContextLabels labels) {
    Utterance known = additions.tunes().asKnown(utterance);
    short[][] knownContexts = known == utterance ? contexts : labels.contexts(known);
    return new SecondOpinion(network, network.cues().of(known, segments, knownContexts));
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

  /** The most likely track of a stream, before global variance, postfilter and detail. */
  public double[][] track(Stream stream, Timeline timeline) {
    double[][] track = generate(stream, model.streams().get(stream).states(contexts), timeline);
    if (stream == Stream.LOG_F0 && opinion != null) {
      opinion.blendPitch(track, timeline);
    }
    return track;
  }

  private double[][] generate(Stream stream, Gaussian[] states, Timeline timeline) {
    return Trajectories.generate(
        Trajectories.byFrame(states, timeline.stateFrames()),
        stream.isMultiSpace() ? model.tuning().voicingThreshold() : 0);
  }

  /** The F0 that the voice speaks with, 0 in unvoiced frames. */
  public float[] f0Hz(Timeline timeline) {
    double[][] logF0 = track(Stream.LOG_F0, timeline);
    GlobalVariance variance = model.streams().get(Stream.LOG_F0).globalVariance();
    VarianceScaling.apply(logF0, timeline.silentFrames(), variance, model.tuning().pitchGv(), 0);
    Intonation.shape(logF0, utterance, timeline, model.language(), additions.tunes().types());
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
    tracks.put(Stream.SPECTRUM, cepstra(timeline, f0Hz));
    for (Stream stream : model.excitation().streams()) {
      tracks.put(stream, track(stream, timeline));
    }
    return new Parameters(f0Hz, tracks);
  }

  private double[][] cepstra(Timeline timeline, float[] f0Hz) {
    StreamModel spectrum = model.streams().get(Stream.SPECTRUM);
    Gaussian[] states = spectrum.states(contexts);
    double[][] cepstra = generate(Stream.SPECTRUM, states, timeline);
    VarianceScaling.apply(
        cepstra, timeline.silentFrames(), spectrum.globalVariance(), additions.varianceWeights());
    Postfilter.apply(cepstra, model.format(), model.tuning().postfilter());
    if (additions.detail().isPresent()) {
      additions.detail().get().addTo(cepstra, timeline, states, f0Hz);
    }
    additions.timbre().addTo(cepstra);
    QuietPauses.apply(cepstra, timeline);
    return cepstra;
  }
}
