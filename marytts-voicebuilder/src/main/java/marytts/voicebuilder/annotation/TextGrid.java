package marytts.voicebuilder.annotation;

import java.util.List;
import java.util.Locale;

/** Praat's long text format, with tiers for words, syllables and phones. */
final class TextGrid {
  private static final String FILE =
      """
      File type = "ooTextFile"
      Object class = "TextGrid"

      xmin = 0
      xmax = %.6f
      tiers? <exists>
      size = 3
      item []:
      """;
  private static final String TIER =
      """
          item [%d]:
              class = "IntervalTier"
              name = "%s"
              xmin = 0
              xmax = %.6f
              intervals: size = %d
      """;
  private static final String INTERVAL =
      """
              intervals [%d]:
                  xmin = %.6f
                  xmax = %.6f
                  text = "%s"
      """;

  private TextGrid() {}

  /** The text of the file, to be stored as UTF-8. */
  static String format(Annotation annotation) {
    return String.format(Locale.ROOT, FILE, annotation.seconds())
        + tier(1, "words", annotation.words())
        + tier(2, "syllables", annotation.syllables())
        + tier(3, "phones", annotation.phones());
  }

  private static String tier(int number, String name, List<Interval> intervals) {
    double seconds = intervals.get(intervals.size() - 1).endSeconds();
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, TIER, number, name, seconds, intervals.size()));
    for (int i = 0; i < intervals.size(); i++) {
      Interval interval = intervals.get(i);
      String label = interval.label().replace("\"", "\"\"");
      text.append(
          String.format(
              Locale.ROOT, INTERVAL, i + 1, interval.startSeconds(), interval.endSeconds(), label));
    }
    return text.toString();
  }
}
