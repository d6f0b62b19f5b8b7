package marytts.voicebuilder.annotation;

import java.util.Locale;

/** The xwaves label format of the host's {@code lab/} folder: end time, colour and phone. */
final class LabFile {
  private static final String HOST_SILENCE = "_";

  private LabFile() {}

  /** The text of the file. */
  static String format(Annotation annotation) {
    StringBuilder text = new StringBuilder("#\n");
    for (Interval phone : annotation.phones()) {
      String label = phone.label().isEmpty() ? HOST_SILENCE : phone.label();
      text.append(String.format(Locale.ROOT, "%.6f 125 %s\n", phone.endSeconds(), label));
    }
    return text.toString();
  }
}
