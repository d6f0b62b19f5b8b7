package marytts.voicebuilder.internal.audio;

import java.io.IOException;

/** Turns one format into samples. */
interface Decoder {
  /** Says that a file may be sound, in a kind of its format that this decoder does not know. */
  final class UnsupportedException extends IOException {
    private static final long serialVersionUID = 1;

    UnsupportedException(String kind) {
      super(kind);
    }
  }

  /** The next samples, which may be none, or null at the end. */
  Sound next() throws IOException;
}
