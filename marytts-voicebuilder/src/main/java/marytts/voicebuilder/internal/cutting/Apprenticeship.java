package marytts.voicebuilder.internal.cutting;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.Quantiles;
import marytts.voicebuilder.internal.matching.Frames;
import marytts.voicebuilder.internal.matching.Match;
import marytts.voicebuilder.internal.matching.RoughModels;
import marytts.voicebuilder.internal.matching.Search;
import marytts.voicebuilder.internal.matching.Term;
import marytts.voicebuilder.internal.matching.TermReader;
import marytts.voicebuilder.work.Workers;

/**
 * Learns rough models from recordings in which nothing is known to lie anywhere. Short windows of
 * sound are each looked for in the text. Those that are found most clearly teach better models,
 * which find more of them.
 */
final class Apprenticeship {
  private static final Log LOG = Log.of(Apprenticeship.class);

  /** Long enough to be unlike any other place in the text, and short enough to lack faults. */
  private static final int WINDOW_FRAMES = 1500;

  private static final int WINDOWS = 16;
  private static final int SHORTEST_WINDOW_FRAMES = 100;

  /** Of each recording, if there are several: its first minute may be all introduction. */
  private static final int LEAST_WINDOWS_OF_EACH = 8;

  /** Sound is looked for in as much text as a fast reader gets through, and a preface. */
  private static final double PHONES_A_FRAME = 0.18;

  private static final int PREFACE_PHONES = 5000;

  /** The share of the windows that is learnt from, at first and at most. */
  private static final double FIRST_TRUSTED_SHARE = 0.4;

  private static final double LAST_TRUSTED_SHARE = 0.7;
  private static final double TRUST_A_PASS = 0.06;
  private static final int LEAST_PASSES = 4;
  private static final int MOST_PASSES = 12;

  /** Learning ends when half of the windows are found with less doubt than this. */
  private static final double CLEAR_DOUBT = 0.55;

  /** Some sound, and the text in which it should lie. */
  private record Window(Frames frames, List<Term> terms) {}

  /** A match, and its loss as a share of a wrong text's. */
  private record Find(Match match, double doubt) {}

  private Apprenticeship() {}

  /** Learns from the openings of the first recordings, a few minutes in all. */
  static RoughModels learn(
      List<Recording> teachers, int longOnes, Language language, Workers workers) {
    List<Window> windows = new ArrayList<>();
    int framesOfEach = WINDOW_FRAMES * Math.max(LEAST_WINDOWS_OF_EACH, WINDOWS / longOnes);
    TermReader reader = new TermReader(language);
    for (Iterator<Recording> next = teachers.iterator();
        next.hasNext() && frames(windows) < WINDOWS * WINDOW_FRAMES; ) {
      windows.addAll(windows(next.next(), framesOfEach, reader));
    }
    if (windows.isEmpty()) {
      throw new IllegalArgumentException(teachers.get(0).audio() + " is damaged");
    }
    RoughModels models =
        RoughModels.fromSound(language.phoneSet(), windows.stream().map(Window::frames).toList());
    double doubt = 1;
    for (int pass = 0; pass < LEAST_PASSES || pass < MOST_PASSES && doubt > CLEAR_DOUBT; pass++) {
      RoughModels known = models;
      String task = "Learning to cut, pass " + (pass + 1);
      List<Find> finds = workers.map(task, windows, window -> find(window, known));
      doubt = Quantiles.median(finds.stream().mapToDouble(Find::doubt));
      LOG.debug("{}: median doubt {}", task, doubt);
      double trusted = Math.min(LAST_TRUSTED_SHARE, FIRST_TRUSTED_SHARE + TRUST_A_PASS * pass);
      models =
          models.taughtBy(
              finds.stream()
                  .sorted(Comparator.comparing(Find::doubt))
                  .limit((long) Math.ceil(trusted * finds.size()))
                  .map(Find::match)
                  .toList());
    }
    return models;
  }

  private static int frames(List<Window> windows) {
    return windows.stream().mapToInt(window -> window.frames.length()).sum();
  }

  private static List<Window> windows(Recording teacher, int mostFrames, TermReader reader) {
    List<Window> windows = new ArrayList<>();
    try {
      float[][] cepstra = MelCepstra.of(teacher.audio(), mostFrames);
      List<Term> terms = reader.read(teacher.text());
      for (int start = 0;
          start + SHORTEST_WINDOW_FRAMES <= cepstra.length;
          start += WINDOW_FRAMES) {
        int end = Math.min(cepstra.length, start + WINDOW_FRAMES);
        windows.add(
            new Window(
                Frames.of(Arrays.copyOfRange(cepstra, start, end)),
                Term.first(terms, PREFACE_PHONES + (int) (PHONES_A_FRAME * end))));
      }
    } catch (IOException e) {
      LOG.debug("Not learning from {}", teacher.audio(), e);
    }
    return windows;
  }

  private static Find find(Window window, RoughModels models) {
    Search search = models.listenTo(window.frames);
    Match match = search.somewhere(window.terms);
    return new Find(match, match.loss() / search.wrongTextLoss(window.terms));
  }
}
