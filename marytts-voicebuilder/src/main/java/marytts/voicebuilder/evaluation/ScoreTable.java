package marytts.voicebuilder.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes scores for people and for programs. */
public final class ScoreTable {
  private ScoreTable() {}

  /** One line for each score. */
  public static List<String> lines(List<Score> scores) {
    int width = scores.stream().mapToInt(score -> score.name().length()).max().orElse(1);
    return scores.stream()
        .map(
            score ->
                String.format(
                        Locale.ROOT,
                        "%-" + width + "s %10s %s",
                        score.name(),
                        number(score),
                        score.unit())
                    .stripTrailing())
        .toList();
  }

  /** An object with a number for each score's name. */
  public static String json(List<Score> scores) {
    return scores.stream()
        .map(score -> "  \"" + score.name() + "\": " + number(score))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  private static String number(Score score) {
    return String.format(Locale.ROOT, score.unit().isEmpty() ? "%.0f" : "%.4f", score.value());
  }
}
