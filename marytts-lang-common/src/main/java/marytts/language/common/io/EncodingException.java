package marytts.language.common.io;

import java.io.IOException;

/** A file's encoding is unclear, or is not the stated one. Naming the right one would help. */
public final class EncodingException extends IOException {
  private static final long serialVersionUID = 1L;

  EncodingException(String message) {
    super(message);
  }
}
