package marytts.cli.internal.marks;

import java.util.Arrays;
import java.util.Optional;

/** The forms in which speech marks are written, always in UTF-8. */
public enum MarkFormat {
  JSON("application/json"),
  SRT("application/x-subrip"),
  VTT("text/vtt");

  private final String mediaType;

  MarkFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format of a name or a file's ending, in either case. */
  public static Optional<MarkFormat> named(String name) {
    String ending = name.equalsIgnoreCase("webvtt") ? "vtt" : name;
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(ending))
        .findFirst();
  }

  /** The type for HTTP. */
  public String mediaType() {
    return mediaType + "; charset=UTF-8";
  }
}
