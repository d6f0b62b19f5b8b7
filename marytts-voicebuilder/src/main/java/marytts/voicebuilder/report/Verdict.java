package marytts.voicebuilder.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;

/**
 * What to expect of a voice. It is judged by its corpus and not by its scores, which a bad corpus
 * can improve.
 *
 * @param advice the three things that would help most, the best first
 */
record Verdict(Grade grade, String summary, List<String> advice) {
  private static final int ADVICE_GIVEN = 3;
  private static final int PHONES_NAMED = 5;
  private static final double SKETCH_MINUTES = 6;
  private static final double GOOD_MINUTES = 30;
  private static final double MANY_SHARE = 0.1;

  /** From worst to best. */
  enum Grade {
    POOR("This voice will be hard to understand"),
    FAIR("This voice should be understood, but will sound rough"),
    GOOD("This voice should be clear");

    private final String words;

    Grade(String words) {
      this.words = words;
    }
  }

  /** A fault, the best grade that it allows, and its remedy. They are listed worst first. */
  private record Finding(Grade grade, String fault, String remedy) {}

  /** Judges a finished build. */
  static Verdict of(
      List<Problem> problems,
      int suspects,
      int recordings,
      double minutes,
      Map<String, List<String>> rarePhones) {
    List<Finding> findings = new ArrayList<>();
    problems.stream().flatMap(problem -> ofCorpus(problem).stream()).forEach(findings::add);
    if (count(problems, Kind.LOW_SAMPLE_RATE) > recordings / 2) {
      findings.add(
          new Finding(
              Grade.FAIR,
              "its recordings have a lower sample rate than it has",
              "Record at the voice's sample rate or above, or choose a lower --sample-rate."));
    }
    String amount =
        String.format(Locale.ROOT, "%.0f minute%s", minutes, Math.round(minutes) == 1 ? "" : "s");
    Finding more =
        new Finding(
            minutes < GOOD_MINUTES ? Grade.FAIR : Grade.GOOD,
            "it learnt from only " + amount + " of speech",
            "Record more: this voice has "
                + amount
                + (minutes < SKETCH_MINUTES
                    ? ", and each sentence up to the first 80 makes it clearer."
                    : ", and voices improve up to an hour and beyond."));
    if (more.grade != Grade.GOOD) {
      findings.add(more);
    }
    findings.addAll(lesserFindings(problems, suspects, recordings, rarePhones));
    findings.add(more);
    return summed(findings, amount);
  }

  private static List<Finding> lesserFindings(
      List<Problem> problems, int suspects, int recordings, Map<String, List<String>> rarePhones) {
    List<Finding> findings = new ArrayList<>();
    long lost = suspects + problems.stream().filter(problem -> problem.kind().leavesOut()).count();
    if (lost > 0) {
      findings.add(
          new Finding(
              Grade.GOOD,
              "",
              "Mend what was left out ("
                  + lost
                  + " of "
                  + (lost + recordings)
                  + " recordings), which is listed under the suspects and the problems."));
    }
    if (!rarePhones.isEmpty()) {
      findings.add(
          new Finding(
              Grade.GOOD,
              "",
              "Record sentences with the rare phones: "
                  + rarePhones.entrySet().stream()
                      .limit(PHONES_NAMED)
                      .map(Verdict::withExample)
                      .collect(Collectors.joining(", "))
                  + "."));
    }
    long clipped = count(problems, Kind.CLIPPED);
    if (clipped > MANY_SHARE * recordings) {
      findings.add(
          new Finding(
              Grade.GOOD,
              "",
              "Turn the recording level down: " + clipped + " recordings are clipped."));
    }
    return findings;
  }

  private static long count(List<Problem> problems, Kind kind) {
    return problems.stream().filter(problem -> problem.kind() == kind).count();
  }

  private static Optional<Finding> ofCorpus(Problem problem) {
    return Optional.ofNullable(
        switch (problem.kind()) {
          case WRONG_TEXTS ->
              new Finding(
                  Grade.POOR,
                  "its recordings do not say their texts",
                  "Mend the list: " + problem.detail() + ".");
          case SEVERAL_SPEAKERS ->
              new Finding(
                  Grade.FAIR,
                  "it is a blend of several speakers",
                  "Keep to one speaker. The list has more: " + problem.detail() + ".");
          case ECHO ->
              new Finding(
                  Grade.FAIR,
                  "its recordings have an echo",
                  "Record close to the microphone, in a room with soft furnishings: "
                      + problem.detail()
                      + ".");
          case NOISE ->
              new Finding(
                  Grade.FAIR,
                  "its recordings are noisy",
                  "Record in a quieter place, or closer to the microphone: "
                      + problem.detail()
                      + ".");
          default -> null;
        });
  }

  private static String withExample(Map.Entry<String, List<String>> phone) {
    return phone.getKey()
        + phone.getValue().stream().findFirst().map(word -> " as in \"" + word + '"').orElse("");
  }

  private static Verdict summed(List<Finding> findings, String amount) {
    List<Finding> worstFirst =
        findings.stream().distinct().sorted(Comparator.comparing(Finding::grade)).toList();
    Grade grade = worstFirst.get(0).grade;
    String reasons =
        grade == Grade.GOOD
            ? "it learnt from " + amount + " of clean speech that fits its text"
            : worstFirst.stream()
                .filter(finding -> finding.grade == grade)
                .map(Finding::fault)
                .collect(Collectors.joining(", and "));
    Stream<String> always =
        Stream.of(
            "Have it read your own texts, and correct the words that it gets wrong in a user lexicon.",
            "Record more of the kinds of sentence that it will have to say, such as questions and lists.");
    return new Verdict(
        grade,
        grade.words + ": " + reasons + ".",
        Stream.concat(worstFirst.stream().map(Finding::remedy), always)
            .limit(ADVICE_GIVEN)
            .toList());
  }
}
