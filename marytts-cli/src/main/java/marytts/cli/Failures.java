package marytts.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import marytts.language.common.io.EncodingException;

/** Puts an exception into the one line that a user sees. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    if (cause != null && (message == null || message.equals(cause.toString()))) {
      return describe(cause);
    } else if (failure instanceof EncodingException) {
      return message + "; name the encoding with --encoding";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder: " + message;
    } else if (failure instanceof AccessDeniedException) {
      return "no permission for " + message;
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way: " + message;
    }
    return message == null ? failure.toString() : message.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
