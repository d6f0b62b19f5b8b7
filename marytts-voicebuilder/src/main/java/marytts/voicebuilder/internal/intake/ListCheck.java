package marytts.voicebuilder.internal.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.internal.matching.TextFit;
import marytts.voicebuilder.internal.matching.TextFit.Finding;

/** What it means for a list that its recordings say the texts of these rows. */
record ListCheck(List<Finding> findings, Function<String, Optional<String>> placeOf) {
  /** Fewer recordings that say a neighbour's text have been swapped, and are merely left out. */
  private static final int LEAST_SLIPPED = 3;

  /** Why the list cannot be trusted, if it cannot. */
  Optional<String> fault() {
    for (int start = 0; start < findings.size(); start++) {
      int offset = findings.get(start).offset();
      List<Integer> slipped =
          offset == 0 || offset == TextFit.NO_ROW ? List.of() : run(start, offset);
      if (slipped.size() >= LEAST_SLIPPED) {
        return Optional.of(slip(slipped, offset));
      }
    }
    long fitting = findings.stream().filter(finding -> finding.offset() == 0).count();
    if (2 * fitting >= findings.size()) {
      return Optional.empty();
    }
    int firstWrong =
        IntStream.range(0, findings.size())
            .filter(row -> findings.get(row).offset() != 0)
            .findFirst()
            .orElseThrow();
    return Optional.of(
        "only "
            + fitting
            + " of "
            + findings.size()
            + " recordings say their texts, and the first that does not is "
            + name(firstWrong)
            + "; check the list, its text column and the locale");
  }

  /** The rows with one offset, up to the first that has another. */
  private List<Integer> run(int start, int offset) {
    return IntStream.range(start, findings.size())
        .takeWhile(row -> findings.get(row).offset() == offset || findings.get(row).isUnclear())
        .filter(row -> findings.get(row).offset() == offset)
        .boxed()
        .toList();
  }

  private String slip(List<Integer> slipped, int offset) {
    // A recording whose text was dropped from the list fits no row, and is where the slip began.
    int first = slipped.get(0);
    while (first > 0 && findings.get(first - 1).isUnclear() && first > slipped.get(0) + offset) {
      first--;
    }
    int last = slipped.get(slipped.size() - 1);
    String end =
        findings.stream()
                .skip(last)
                .anyMatch(finding -> finding.offset() == 0 && !finding.isUnclear())
            ? "to " + name(last)
            : "on";
    int example = slipped.get(0);
    int rows = Math.abs(offset);
    return String.format(
        Locale.ROOT,
        "the list has slipped by %s from %s %s: each recording says the text that stands %s %s, so that %s says the text of %s",
        rows == 1 ? "one row" : rows + " rows",
        name(first),
        end,
        rows == 1 ? "one row" : rows + " rows",
        offset > 0 ? "below" : "above",
        id(example),
        id(example + offset));
  }

  /** The recordings that do not say their own text. */
  List<Suspect> suspects() {
    List<Suspect> suspects = new ArrayList<>();
    for (int row = 0; row < findings.size(); row++) {
      Finding finding = findings.get(row);
      if (finding.offset() != 0) {
        suspects.add(
            new Suspect(
                finding.recording(),
                finding.offset() == TextFit.NO_ROW
                    ? "its text fits it hardly better than any other"
                    : "it says the text of " + id(row + finding.offset())));
      }
    }
    return suspects;
  }

  private String name(int row) {
    return "row " + id(row) + placeOf.apply(id(row)).map(place -> " (" + place + ")").orElse("");
  }

  private String id(int row) {
    return findings.get(row).recording().id();
  }
}
