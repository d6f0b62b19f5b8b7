package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.tools.voiceimport.VoiceImportComponent;
import marytts.voicebuilder.work.LogProgress;
import marytts.voicebuilder.work.Progress;

/** What our components share. They throw on failure, since the host ignores a false result. */
abstract class Component extends VoiceImportComponent {
  private static final int PROGRESS_UNKNOWN = -1;

  abstract void run(Database database, Progress progress) throws IOException;

  @Override
  public String getName() {
    return getClass().getSimpleName();
  }

  /** None, so that every setting is optional: the host opens a window for each one it misses. */
  @Override
  public SortedMap<String, String> getDefaultProps(DatabaseLayout layout) {
    return new TreeMap<>();
  }

  @Override
  protected void setupHelp() {
    props2Help = new TreeMap<>();
  }

  @Override
  public boolean compute() throws IOException {
    run(new Database(db), new LogProgress(System.out::println));
    return true;
  }

  @Override
  public int getProgress() {
    return PROGRESS_UNKNOWN;
  }
}
