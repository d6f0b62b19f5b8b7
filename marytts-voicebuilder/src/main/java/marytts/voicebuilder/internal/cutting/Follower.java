package marytts.voicebuilder.internal.cutting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import marytts.voicebuilder.internal.matching.Frames;
import marytts.voicebuilder.internal.matching.Match;
import marytts.voicebuilder.internal.matching.Match.Heard;
import marytts.voicebuilder.internal.matching.RoughModels;
import marytts.voicebuilder.internal.matching.Search;
import marytts.voicebuilder.internal.matching.Term;

/**
 * Follows a reader through a text, one window of sound at a time, and so in linear time. A window
 * is searched for the next stretch of text; where the reader is not found there, for others.
 */
final class Follower {
  private static final int WINDOW_FRAMES = 3000;

  /** The end of a window is searched again in the next, since what follows may change it. */
  private static final int UNSURE_FRAMES = 600;

  /** Twice what a window holds at a usual pace. */
  private static final int STRETCH_PHONES = 750;

  /** How far to each side a lost reader is looked for: stretches overlap by half, so 15 minutes. */
  private static final int STRETCHES_AWAY = 30;

  /** The reader counts as found if the text saves this share of the loss of having none. */
  private static final double LEAST_SAVING = 0.15;

  /** Text is taken to be absent if it has this share of the loss that a wrong text has. */
  private static final double WRONG_TEXT_SHARE = 0.7;

  private final RoughModels models;
  private final float[][] cepstra;
  private final List<Term> terms;
  private final List<Heard> heard = new ArrayList<>();

  private double wrongTextLosses;
  private int windows;

  /** A match for the stretch that starts at some term. */
  private record Attempt(int firstTerm, Match match) {}

  Follower(RoughModels models, float[][] cepstra, List<Term> terms) {
    this.models = models;
    this.cepstra = cepstra;
    this.terms = terms;
  }

  /** Where each term that was read lies. */
  List<Heard> follow() {
    int frame = 0;
    while (frame < cepstra.length && !terms.isEmpty()) {
      frame = followWindow(frame);
    }
    return heard;
  }

  private int nextTerm() {
    return heard.isEmpty() ? 0 : heard.get(heard.size() - 1).term() + 1;
  }

  /** Returns the frame at which the next window starts. */
  private int followWindow(int start) {
    int end = Math.min(cepstra.length, start + WINDOW_FRAMES);
    Attempt best = find(models.listenTo(Frames.of(Arrays.copyOfRange(cepstra, start, end))));

    boolean isLast = end == cepstra.length;
    int sureEnd = isLast ? end : end - UNSURE_FRAMES;
    List<Heard> sure =
        best.match.heard().stream()
            .map(term -> term.movedBy(best.firstTerm, start))
            .filter(term -> term.end() <= sureEnd)
            .toList();
    int kept = isLast ? sure.size() : upToLastLongPause(sure, (start + sureEnd) / 2);
    heard.addAll(sure.subList(0, kept));
    if (isLast) {
      return end;
    }
    // Each window moves on by a share of its length at least, which keeps the time linear.
    return Math.max(
        start + UNSURE_FRAMES, kept == 0 ? sureEnd - UNSURE_FRAMES : sure.get(kept - 1).end());
  }

  /** How many terms come before the longest pause after some frame; all, if none ends there. */
  private static int upToLastLongPause(List<Heard> terms, int afterFrame) {
    return IntStream.range(0, terms.size())
        .filter(i -> terms.get(i).end() > afterFrame)
        .boxed()
        .max(Comparator.comparing(i -> terms.get(i).pauseAfter()))
        .map(i -> i + 1)
        .orElse(terms.size());
  }

  private Attempt find(Search search) {
    int next = nextTerm();
    wrongTextLosses += search.wrongTextLoss(terms.subList(0, next + stretch(next).size()));
    double otherSpeechLoss = WRONG_TEXT_SHARE * wrongTextLosses / ++windows;
    double enough = (1 - LEAST_SAVING) * search.parts(List.of(), otherSpeechLoss).loss();
    Attempt expected = new Attempt(next, search.parts(stretch(next), otherSpeechLoss));
    if (expected.match.loss() <= enough) {
      return expected;
    }
    int step = Math.max(1, stretch(0).size() / 2);
    return IntStream.rangeClosed(1, STRETCHES_AWAY)
        .flatMap(away -> IntStream.of(next + away * step, next - away * step))
        .filter(first -> first > -step && first < terms.size())
        .map(first -> Math.max(0, first))
        .mapToObj(first -> new Attempt(first, search.parts(stretch(first), otherSpeechLoss)))
        .filter(attempt -> attempt.match.loss() <= enough)
        .findFirst()
        .orElse(expected);
  }

  private List<Term> stretch(int first) {
    return Term.first(terms.subList(first, terms.size()), STRETCH_PHONES);
  }
}
