package marytts.voicebuilder.internal.matching;

import static marytts.voicebuilder.internal.matching.Chain.GAP_STATES;
import static marytts.voicebuilder.internal.matching.Chain.LATER_PAUSE;
import static marytts.voicebuilder.internal.matching.Chain.OTHER_SPEECH;
import static marytts.voicebuilder.internal.matching.Chain.PAUSE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Viterbi search for texts in one stretch of sound. A path pays, in each frame, the nats by which
 * its state lies below the best of all. It takes memory for the frames times the states.
 */
public final class Search {
  /** Losses are whole numbers of this part of a nat, so that the inner loop needs no branch. */
  private static final int NAT = 64;

  private static final int NEVER = 1 << 29;

  /** One frame, such as a click, must not decide a match. */
  private static final int GREATEST_LOSS = 25 * NAT;

  /** By {@link Term.Break}: for pausing there, and for running on. */
  private static final int[] PAUSE_COST = {25 * NAT, 5 * NAT, 0};

  private static final int[] RUN_ON_COST = {0, 0, 25 * NAT};

  /** By break, in frames of other speech: for leaving the text there, and for coming back. */
  private static final int[] DEPARTURE_FRAMES = {40, 25, 8};

  /** So many terms are skipped for the cost of a frame of other speech. */
  private static final int SKIPS_A_FRAME = 10;

  /** In place of a step back: other speech goes on from the gap before, in the same frame. */
  private static final byte SKIP = -1;

  private static final int FRAMES_A_HURRIED_PHONE = 5;

  /** Where the sound must meet the ends of the text. */
  private enum Ends {
    BOTH_FIXED,
    START_FIXED,
    NONE_FIXED
  }

  private final Frames frames;
  private final int[][] losses;
  private final int silenceColumn;
  private final int otherSpeechColumn;
  private final long speechFrames;

  Search(Frames frames, float[][] scores, int silenceColumn) {
    this.frames = frames;
    this.silenceColumn = silenceColumn;
    otherSpeechColumn = scores[0].length;
    losses = new int[scores.length][otherSpeechColumn + 1];
    for (int t = 0; t < scores.length; t++) {
      float best = Emissions.best(scores[t]);
      for (int c = 0; c < otherSpeechColumn; c++) {
        losses[t][c] = Math.min(GREATEST_LOSS, (int) (NAT * (best - scores[t][c])));
      }
    }
    speechFrames = Math.max(1, Arrays.stream(losses).filter(this::isSpeech).count());
  }

  private boolean isSpeech(int[] loss) {
    return loss[silenceColumn] > NAT;
  }

  /**
   * The sound as all of the terms and nothing else. Its loss is vast if it is too short for them.
   */
  public Match whole(List<Term> terms) {
    return run(terms, NEVER, Ends.BOTH_FIXED);
  }

  /** The sound as one unbroken run of the terms, which starts and ends anywhere. */
  public Match somewhere(List<Term> terms) {
    return run(terms, NEVER, Ends.NONE_FIXED);
  }

  /** The loss of a text that was not read: some of these terms backwards, as often as needed. */
  public double wrongTextLoss(List<Term> terms) {
    List<Term> backwards = new ArrayList<>();
    for (int phones = 0; phones < losses.length / FRAMES_A_HURRIED_PHONE && !terms.isEmpty(); ) {
      Term term = terms.get(terms.size() - 1 - backwards.size() % terms.size());
      backwards.add(term);
      phones += term.phones().length;
    }
    return run(backwards, NEVER, Ends.START_FIXED).loss();
  }

  /**
   * The sound as any runs of the terms, in their order, with other speech between them.
   *
   * @param otherSpeechLoss the loss above which the text is rather taken to be absent
   */
  public Match parts(List<Term> terms, double otherSpeechLoss) {
    return run(terms, (int) Math.min(GREATEST_LOSS, NAT * otherSpeechLoss), Ends.START_FIXED);
  }

  private Match run(List<Term> terms, int otherSpeechLoss, Ends ends) {
    Chain chain = new Chain(terms, silenceColumn, otherSpeechColumn);
    int[] columns = chain.columns();
    int[] entryCosts = entryCosts(chain, otherSpeechLoss);
    int[] runOnCosts =
        IntStream.range(0, terms.size())
            .map(i -> RUN_ON_COST[chain.breakAt(i).ordinal()])
            .toArray();
    byte[][] stepsBack = new byte[losses.length][columns.length];
    int[] before = new int[columns.length];
    int[] now = new int[columns.length];
    Arrays.setAll(
        before,
        s -> s == PAUSE || ends == Ends.NONE_FIXED && chain.placeOf(s) != OTHER_SPEECH ? 0 : NEVER);
    int otherSpeech = Math.min(GREATEST_LOSS, otherSpeechLoss);
    for (int t = 0; t < losses.length; t++) {
      int[] loss = losses[t];
      // Other speech has pauses too, but those at its ends are to go to the pause states.
      loss[otherSpeechColumn] = isSpeech(loss) ? otherSpeech : loss[silenceColumn] + 1;
      step(columns, entryCosts, loss, before, now, stepsBack[t]);
      for (int i = 0; i < terms.size(); i++) {
        int gap = chain.gaps()[i];
        int first = gap + GAP_STATES;
        int own = loss[columns[first]];
        offer(before[gap + PAUSE] + own, first, GAP_STATES, now, stepsBack[t]);
        offer(
            i == 0 ? Integer.MAX_VALUE : before[gap - 1] + runOnCosts[i] + own,
            first,
            GAP_STATES + 1,
            now,
            stepsBack[t]);
        offer(
            now[gap + OTHER_SPEECH] + otherSpeech / SKIPS_A_FRAME + 1,
            chain.gaps()[i + 1] + OTHER_SPEECH,
            SKIP,
            now,
            stepsBack[t]);
      }
      int[] swap = before;
      before = now;
      now = swap;
    }
    int[] totals = before;
    int last =
        ends == Ends.BOTH_FIXED
            ? chain.gaps()[terms.size()] + PAUSE
            : IntStream.range(0, totals.length)
                .reduce(0, (best, s) -> totals[s] < totals[best] ? s : best);
    return new Match(
        frames, chain, trace(chain, stepsBack, last), (double) totals[last] / NAT / speechFrames);
  }

  /** Each state either stays or is entered from the one before it. */
  private static void step(
      int[] columns, int[] entryCosts, int[] loss, int[] before, int[] now, byte[] stepBack) {
    now[0] = before[0] + loss[columns[0]];
    for (int s = 1; s < now.length; s++) {
      int saving = before[s - 1] + entryCosts[s] - before[s];
      int enters = saving >> Integer.SIZE - 1;
      stepBack[s] = (byte) -enters;
      now[s] = before[s] + (saving & enters) + loss[columns[s]];
    }
  }

  private static int[] entryCosts(Chain chain, int otherSpeechLoss) {
    int[] costs = new int[chain.columns().length];
    for (int i = 0; i < chain.gaps().length; i++) {
      int gap = chain.gaps()[i];
      int kind = chain.breakAt(i).ordinal();
      int departure = otherSpeechLoss == NEVER ? NEVER : DEPARTURE_FRAMES[kind] * otherSpeechLoss;
      costs[gap + PAUSE] = PAUSE_COST[kind];
      costs[gap + OTHER_SPEECH] = i == 0 && departure != NEVER ? 0 : departure;
      costs[gap + LATER_PAUSE] = departure;
    }
    return costs;
  }

  private static void offer(int total, int state, int step, int[] now, byte[] stepBack) {
    if (total < now[state]) {
      now[state] = total;
      stepBack[state] = (byte) step;
    }
  }

  private static int[] trace(Chain chain, byte[][] stepsBack, int last) {
    int[] path = new int[stepsBack.length];
    int state = last;
    for (int t = path.length - 1; t >= 0; t--) {
      path[t] = state;
      while (stepsBack[t][state] == SKIP) {
        state = chain.gaps()[chain.termOf(state) - 1] + OTHER_SPEECH;
      }
      state -= stepsBack[t][state];
    }
    return path;
  }
}
