package marytts.voicebuilder.work;

import java.util.Locale;

/** Hears how a job is going. It is called from one thread at a time. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = line -> {};

  /** A result or a warning that is worth keeping on the screen. */
  void note(String line);

  /** A pass of training has ended, in which the corpus had this log likelihood. */
  default void pass(String name, double logLikelihoodPerFrame) {
    note(
        String.format(Locale.ROOT, "%s: log likelihood %.3f a frame", name, logLikelihoodPerFrame));
  }

  /** So many of a task's steps are done; when all are, the task is over. */
  default void advance(String task, int done, int total) {}
}
