package marytts.voicebuilder.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;

/** Runs all estimators over a take. Shared by all threads. */
public final class Analyser {
  private final SignalFormat format;
  private final Excitation excitation;
  private final PitchRange range;
  private final MelCepstralFit melFit;

  /** An analyser for one speaker. */
  public Analyser(SignalFormat format, Excitation excitation, PitchRange range) {
    this.format = format;
    this.excitation = excitation;
    this.range = range;
    melFit = new MelCepstralFit(format, new EnvelopeEstimator(format.sampleRateHz()).length());
  }

  /** F0, the spectrum, and the streams of the excitation. */
  public Features analyse(Take take) {
    float[] samples = take.samples();
    float[] f0Hz = new PitchTracker(format, range).track(samples);
    EnvelopeEstimator envelope = new EnvelopeEstimator(format.sampleRateHz());
    float[][] cepstra = new float[f0Hz.length][];
    int shift = format.frameShiftSamples();
    Arrays.setAll(cepstra, t -> melFit.fit(envelope.cepstrum(samples, t * shift, f0Hz[t])));

    Map<Stream, float[][]> tracks = new EnumMap<>(Stream.class);
    tracks.put(Stream.SPECTRUM, cepstra);
    for (Stream stream : excitation.streams()) {
      tracks.put(stream, voicedTrack(f0Hz, stream, estimator(stream, samples, f0Hz, cepstra)));
    }
    return new Features(take.firstFrame(), take.recordedFrames(), f0Hz, tracks);
  }

  private IntFunction<float[]> estimator(
      Stream stream, float[] samples, float[] f0Hz, float[][] cepstra) {
    if (stream == Stream.APERIODICITY) {
      return new AperiodicityEstimator(format, samples, f0Hz, range)::at;
    }
    MelpAnalyser melp = new MelpAnalyser(format, samples);
    return stream == Stream.VOICING_STRENGTH
        ? t -> melp.voicingStrengths(t, f0Hz[t])
        : t -> melp.fourierMagnitudes(t, f0Hz[t], cepstra[t]);
  }

  /**
   * The vocoder reads these streams in voiced frames only. Bridging the unvoiced ones with straight
   * lines keeps them from making the voiced frames of the same state noisy.
   */
  private float[][] voicedTrack(float[] f0Hz, Stream stream, IntFunction<float[]> estimator) {
    float[][] track = new float[f0Hz.length][format.size(stream)];
    int previous = -1;
    for (int t = 0; t < track.length; t++) {
      if (f0Hz[t] > 0) {
        track[t] = estimator.apply(t);
        float[] from = track[previous < 0 ? t : previous];
        for (int gap = previous + 1; gap < t; gap++) {
          for (int m = 0; m < from.length; m++) {
            track[gap][m] = from[m] + (track[t][m] - from[m]) * (gap - previous) / (t - previous);
          }
        }
        previous = t;
      }
    }
    if (previous >= 0) {
      Arrays.fill(track, previous + 1, track.length, track[previous]);
    }
    return track;
  }
}
