package marytts.voicebuilder.internal.cutting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.voicebuilder.internal.matching.Match.Heard;
import marytts.voicebuilder.internal.matching.Term;

/** A part of a long recording, from one frame up to another, and what it says. */
record Clip(int start, int end, String text) {
  private static final int LONGEST_FRAMES = 1200;
  private static final int SHORTEST_FRAMES = 100;
  private static final int SHORTEST_PAUSE_FRAMES = 4;
  private static final int MARGIN_FRAMES = 35;

  /** Where the reader leaves the text in mid-sentence, a clip ends at the last such pause. */
  private static final int CLEAR_PAUSE_FRAMES = 12;

  /** Of two pauses, one at a comma is cut unless the other is longer by this. */
  private static final int COMMA_FRAMES = 10;

  /** The sentences that were read. One that is too long is parted at its best pauses. */
  static List<Clip> of(List<Heard> heard, List<Term> terms) {
    List<Clip> clips = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= heard.size(); end++) {
      Heard last = heard.get(end - 1);
      boolean broken = end == heard.size() || breaksOff(last, heard.get(end));
      boolean closed = startsSentence(last.term() + 1, terms);
      boolean standsAlone =
          last.pauseAfter() >= SHORTEST_PAUSE_FRAMES
              && last.end() - heard.get(first).start() >= SHORTEST_FRAMES;
      if (broken || closed && standsAlone) {
        int from = first;
        int to = end;
        while (from < to
            && !startsSentence(heard.get(from).term(), terms)
            && heard.get(from).pauseBefore() < CLEAR_PAUSE_FRAMES) {
          from++;
        }
        while (from < to
            && !startsSentence(heard.get(to - 1).term() + 1, terms)
            && heard.get(to - 1).pauseAfter() < CLEAR_PAUSE_FRAMES) {
          to--;
        }
        if (from < to) {
          add(heard.subList(from, to), terms, clips);
        }
        first = end;
      }
    }
    return clips;
  }

  private static boolean breaksOff(Heard term, Heard next) {
    return next.resumes() || next.term() != term.term() + 1;
  }

  private static boolean startsSentence(int term, List<Term> terms) {
    return term == terms.size() || terms.get(term).before() == Term.Break.SENTENCE;
  }

  private static void add(List<Heard> run, List<Term> terms, List<Clip> clips) {
    Heard first = run.get(0);
    Heard last = run.get(run.size() - 1);
    int frames = last.end() - first.start();
    Optional<Integer> cut = frames > LONGEST_FRAMES ? bestCut(run, terms) : Optional.empty();
    if (cut.isPresent()) {
      add(run.subList(0, cut.get()), terms, clips);
      add(run.subList(cut.get(), run.size()), terms, clips);
    } else if (frames >= SHORTEST_FRAMES) {
      String text =
          run.stream().map(term -> terms.get(term.term()).written()).collect(Collectors.joining());
      clips.add(
          new Clip(
              first.start() - margin(first.pauseBefore()),
              last.end() + margin(last.pauseAfter()),
              text.strip().replaceAll(" +", " ")));
    }
  }

  private static Optional<Integer> bestCut(List<Heard> run, List<Term> terms) {
    int earliest = run.get(0).start() + SHORTEST_FRAMES;
    int latest = run.get(run.size() - 1).end() - SHORTEST_FRAMES;
    return IntStream.range(1, run.size())
        .filter(i -> run.get(i - 1).end() >= earliest && run.get(i).start() <= latest)
        .filter(i -> run.get(i).pauseBefore() >= SHORTEST_PAUSE_FRAMES)
        .boxed()
        .max(
            Comparator.comparing(
                i ->
                    run.get(i).pauseBefore()
                        + COMMA_FRAMES * terms.get(run.get(i).term()).before().ordinal()));
  }

  private static int margin(int pauseFrames) {
    return Math.min(MARGIN_FRAMES, pauseFrames / 2);
  }
}
