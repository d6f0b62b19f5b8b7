package marytts.voicebuilder.analysis;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import marytts.voicebuilder.work.Cache;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PitchRangeTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void aWorkFolderKeepsItsRangeUntilTheSpeakerChanges() throws IOException {
    Cache cache = new Cache(temporary.getRoot().toPath());
    PitchRange man = new PitchRange(60, 280);
    PitchRange woman = new PitchRange(100, 480);
    assertEquals(man, man.settledIn(cache));
    assertEquals(man, new PitchRange(61.5, 271).settledIn(cache));
    assertEquals(woman, woman.settledIn(cache));
    assertEquals(woman, new PitchRange(97, 490).settledIn(cache));
  }
}
