package marytts.voicebuilder.corpus;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * The user's choices about a corpus that may be bad.
 *
 * @param force whether to build even if the texts seem not to be those of the recordings
 * @param placeOf where the list has a recording's text, given its id
 * @param labFolder where corrected labels may be, besides the work folder
 * @param labEnding of the files there
 */
public record Checks(
    boolean force,
    Denoise denoise,
    Function<String, Optional<String>> placeOf,
    Optional<Path> labFolder,
    String labEnding) {
  /** Stops at wrong texts, and removes noise if there is much. */
  public static final Checks DEFAULTS =
      new Checks(false, Denoise.AUTO, id -> Optional.empty(), Optional.empty(), ".lab");

  /** Whether to remove steady noise before analysis. */
  public enum Denoise {
    AUTO,
    ON,
    OFF
  }
}
