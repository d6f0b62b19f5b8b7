package marytts.voicebuilder.project;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;

/** A corpus parted into the recordings to learn from and those to be scored on. */
record HoldOut(List<Recording> training, List<Recording> setAside) {
  private static final int DEFAULT_ONE_IN = 20;
  private static final int DEFAULT_MOST = 20;

  /**
   * Chooses by a digest of the names, so that the choice hardly changes as a corpus is mended or
   * grows, and the scores of two builds can be compared.
   */
  static HoldOut of(List<Recording> recordings, OptionalInt wanted) {
    int count = wanted.orElse(Math.min(DEFAULT_MOST, recordings.size() / DEFAULT_ONE_IN));
    if (count < 0 || count > 0 && count >= recordings.size()) {
      throw new IllegalArgumentException(
          "cannot hold out " + count + " of " + recordings.size() + " usable recordings");
    }
    Set<Recording> chosen =
        recordings.stream()
            .sorted(
                Comparator.comparing(r -> Cache.digest(r.id().getBytes(StandardCharsets.UTF_8))))
            .limit(count)
            .collect(Collectors.toSet());
    return new HoldOut(
        recordings.stream().filter(recording -> !chosen.contains(recording)).toList(),
        recordings.stream().filter(chosen::contains).toList());
  }
}
