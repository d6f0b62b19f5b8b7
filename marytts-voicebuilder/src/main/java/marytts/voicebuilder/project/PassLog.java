package marytts.voicebuilder.project;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.report.Pass;
import marytts.voicebuilder.work.Progress;

/** Passes progress on, and keeps each pass's likelihood for the report. */
final class PassLog implements Progress {
  private static final Log LOG = Log.of(PassLog.class);

  private final Progress shown;
  private final List<Pass> passes = new ArrayList<>();

  PassLog(Progress shown) {
    this.shown = shown;
  }

  @Override
  public void note(String line) {
    shown.note(line);
  }

  @Override
  public void pass(String name, double logLikelihoodPerFrame) {
    LOG.debug("{}: log likelihood {}", name, logLikelihoodPerFrame);
    passes.add(new Pass(name, logLikelihoodPerFrame));
    shown.pass(name, logLikelihoodPerFrame);
  }

  @Override
  public void advance(String task, int done, int total) {
    shown.advance(task, done, total);
  }

  /** The passes since the last call. */
  List<Pass> drain() {
    List<Pass> drained = List.copyOf(passes);
    passes.clear();
    return drained;
  }
}
