package marytts.voicebuilder.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.statistics.Moments;

/**
 * One Gaussian for each third of each phone. At first all phones of a {@link Manner} are alike, and
 * are learnt from the sound alone. Each lesson from matched text then sets them further apart.
 */
public final class RoughModels {
  static final int STATES = 3;

  private static final double VARIANCE_FLOOR = 0.3;

  /** A state counts as having this many frames of its manner besides its own. */
  private static final double PRIOR_FRAMES = 10;

  /** Weak consonants vanish under noise, so they learn from this share of the silence too. */
  private static final double MASKED_SHARE = 0.1;

  private final PhoneSet phoneSet;
  private final Moments moments;
  private final Map<Manner, float[]> byManner;
  private final Emissions emissions;

  private RoughModels(
      PhoneSet phoneSet, Moments moments, Map<Manner, float[]> byManner, float[][] byState) {
    this.phoneSet = phoneSet;
    this.moments = moments;
    this.byManner = byManner;
    List<Gaussian> states = new ArrayList<>();
    for (int s = 0; s < byState.length; s++) {
      float[] prior = byManner.get(Manner.of(phoneSet.phones().get(s / STATES), phoneSet));
      double share = PRIOR_FRAMES / Math.max(PRIOR_FRAMES, Moments.occupancy(prior));
      states.add(moments.estimate(Moments.blend(byState[s], prior, share)));
    }
    emissions = new Emissions(states);
  }

  /** The first models, from some speech without its text. */
  public static RoughModels fromSound(PhoneSet phoneSet, List<Frames> speech) {
    List<float[]> frames = speech.stream().flatMap(part -> Arrays.stream(part.rows())).toList();
    Moments moments = new Moments(frames, Stream.WINDOWS, false, VARIANCE_FLOOR);
    Map<Manner, float[]> byManner = new EnumMap<>(Manner.class);
    Arrays.stream(Manner.values()).forEach(manner -> byManner.put(manner, moments.empty()));
    List<Manner> guesses = Manner.guess(frames);
    for (int t = 0; t < frames.size(); t++) {
      moments.add(frames.get(t), 1, byManner.get(guesses.get(t)));
    }
    for (Manner weak : List.of(Manner.HISS, Manner.CLOSURE)) {
      byManner.put(
          weak, Moments.blend(byManner.get(weak), byManner.get(Manner.SILENCE), MASKED_SHARE));
    }
    return new RoughModels(phoneSet, moments, byManner, emptyStates(phoneSet, moments));
  }

  /** Models of the frames that these matches gave to each state, and of no earlier ones. */
  public RoughModels taughtBy(List<Match> matches) {
    float[][] byState = emptyStates(phoneSet, moments);
    for (Match match : matches) {
      match.forEachMatched((frame, column) -> moments.add(frame, 1, byState[column]));
    }
    return new RoughModels(phoneSet, moments, byManner, byState);
  }

  private static float[][] emptyStates(PhoneSet phoneSet, Moments moments) {
    float[][] rows = new float[STATES * phoneSet.phones().size()][];
    Arrays.setAll(rows, s -> moments.empty());
    return rows;
  }

  /** Scores some speech, ready to be matched with any number of texts. */
  public Search listenTo(Frames frames) {
    return new Search(
        frames,
        emissions.score(frames.rows()),
        phoneSet.phones().indexOf(PhoneSet.SILENCE) * STATES);
  }
}
