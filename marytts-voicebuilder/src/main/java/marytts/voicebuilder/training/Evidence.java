package marytts.voicebuilder.training;

import static marytts.hsmm.model.Stream.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.Segment;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.clustering.Token;
import marytts.voicebuilder.statistics.Moments;
import marytts.voicebuilder.statistics.Observations;
import marytts.voicebuilder.work.Workers;

/** Turns the occupancy of an utterance's states into statistics, one token for each. */
final class Evidence {
  private static final int SAMPLE = 30;

  /** In frames squared. Durations are whole, so a narrower Gaussian would forbid a neighbour. */
  private static final float LEAST_DURATION_VARIANCE = 0.25f;

  /** A long silence in a recording should not teach the voice to stall. */
  private static final float LONGEST_SILENT_STATE_FRAMES = 50;

  private final SignalFormat format;
  private final Map<Stream, Moments> moments = new EnumMap<>(Stream.class);
  private final Moments durationMoments;

  Evidence(List<Example> examples, List<Stream> streams, SignalFormat format) {
    this.format = format;
    List<Example> sample = Workers.sample(examples, SAMPLE);
    for (Stream stream : streams) {
      List<float[]> rows = new ArrayList<>();
      sample.forEach(example -> rows.addAll(Arrays.asList(observe(example.features(), stream))));
      moments.put(
          stream,
          new Moments(
              rows, Stream.WINDOWS, stream.isMultiSpace(), TrainingSettings.VARIANCE_FLOOR));
    }
    List<float[]> durations = new ArrayList<>();
    for (Example example : sample) {
      float[] frames = Occupancy.certain(example.alignment().stateFrames()).meanFrames();
      for (int first = STATES; first < frames.length - STATES; first += STATES) {
        durations.add(Arrays.copyOfRange(frames, first, first + STATES));
      }
    }
    durationMoments = new Moments(durations, 1, false, TrainingSettings.VARIANCE_FLOOR);
  }

  Moments moments(Stream stream) {
    return moments.get(stream);
  }

  Moments durationMoments() {
    return durationMoments;
  }

  float[][] observe(Features features, Stream stream) {
    return Observations.of(features, stream, format.size(stream));
  }

  /** The token of one of the five states, for each segment. */
  List<Token> states(
      Example example, Occupancy occupancy, Stream stream, float[][] observations, int state) {
    Moments layout = moments.get(stream);
    List<Token> tokens = new ArrayList<>();
    for (int segment = 0; segment < example.contexts().length; segment++) {
      float[] row = layout.token();
      float[] weights = occupancy.weights()[segment * STATES + state];
      int firstFrame = occupancy.firstFrame()[segment * STATES + state];
      for (int i = 0; i < weights.length; i++) {
        layout.add(observations[firstFrame + i], weights[i], row);
      }
      tokens.add(new Token(example.contexts()[segment], row));
    }
    return stream == Stream.LOG_F0 ? withLastWordAlone(example, tokens) : tokens;
  }

  /** The token of the five durations, for each segment. */
  List<Token> durations(Example example, Occupancy occupancy) {
    List<Segment> segments = example.alignment().utterance().segments();
    List<Token> tokens = new ArrayList<>();
    for (int segment = 0; segment < segments.size(); segment++) {
      float[] mean = new float[STATES];
      float[] variance = new float[STATES];
      for (int state = 0; state < STATES; state++) {
        float frames = occupancy.meanFrames()[segment * STATES + state];
        boolean silent = segments.get(segment).isSilent();
        mean[state] = silent ? Math.min(frames, LONGEST_SILENT_STATE_FRAMES) : frames;
        variance[state] =
            LEAST_DURATION_VARIANCE + occupancy.frameVariance()[segment * STATES + state];
      }
      float[] row = durationMoments.token();
      durationMoments.addUncertain(mean, variance, row);
      tokens.add(new Token(example.contexts()[segment], row));
    }
    return withLastWordAlone(example, tokens);
  }

  /**
   * Corpora hold sentences, but people also ask for single words. Left alone, trees give such a
   * word the pitch of a sentence's start in one state and of its end in the next, which bends its
   * tone. So the last word of each sentence also teaches the pitch and length of a word said alone.
   */
  private static List<Token> withLastWordAlone(Example example, List<Token> tokens) {
    short[][] alone = example.lastWordAlone();
    int first = tokens.size() - 1 - alone.length;
    for (int i = 0; i < alone.length; i++) {
      tokens.add(new Token(alone[i], tokens.get(first + i).statistics()));
    }
    return tokens;
  }
}
