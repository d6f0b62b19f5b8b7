package marytts.voicebuilder.internal.matching;

import static marytts.voicebuilder.internal.matching.RoughModels.STATES;

import java.util.Arrays;
import java.util.List;

/**
 * The states of some terms in a row. Before each term, and after the last, is a gap of three states
 * that may be passed over: a pause, speech that is not in the text, and another pause.
 */
final class Chain {
  static final int PAUSE = 0;
  static final int OTHER_SPEECH = 1;
  static final int LATER_PAUSE = 2;
  static final int GAP_STATES = 3;

  private final List<Term> terms;
  private final int[] gaps;
  private final int[] columns;
  private final int[] termOfState;

  /** The two columns are those of the scores for silence and for any speech. */
  Chain(List<Term> terms, int silenceColumn, int otherSpeechColumn) {
    this.terms = terms;
    gaps = new int[terms.size() + 1];
    for (int i = 0; i < terms.size(); i++) {
      gaps[i + 1] = gaps[i] + GAP_STATES + STATES * terms.get(i).phones().length;
    }
    columns = new int[gaps[terms.size()] + GAP_STATES];
    termOfState = new int[columns.length];
    for (int i = 0; i < gaps.length; i++) {
      int[] phones = i < terms.size() ? terms.get(i).phones() : new int[0];
      Arrays.fill(termOfState, gaps[i], gaps[i] + GAP_STATES + STATES * phones.length, i);
      columns[gaps[i] + PAUSE] = silenceColumn;
      columns[gaps[i] + OTHER_SPEECH] = otherSpeechColumn;
      columns[gaps[i] + LATER_PAUSE] = silenceColumn;
      for (int s = 0; s < STATES * phones.length; s++) {
        columns[gaps[i] + GAP_STATES + s] = phones[s / STATES] * STATES + s % STATES;
      }
    }
  }

  /** The first state of each gap. */
  int[] gaps() {
    return gaps;
  }

  /** For each state, its column in the scores. */
  int[] columns() {
    return columns;
  }

  Term.Break breakAt(int gap) {
    return gap < terms.size() ? terms.get(gap).before() : Term.Break.SENTENCE;
  }

  /** The term that a state belongs to, or that follows its gap. */
  int termOf(int state) {
    return termOfState[state];
  }

  /** One of the three places in a gap, or more than those inside a term. */
  int placeOf(int state) {
    return state - gaps[termOfState[state]];
  }
}
