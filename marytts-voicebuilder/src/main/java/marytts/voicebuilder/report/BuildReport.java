package marytts.voicebuilder.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.alignment.Suspect;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.evaluation.Score;
import marytts.voicebuilder.evaluation.TreeSummary;
import marytts.voicebuilder.work.Workers;

/** One page that needs no other file. Its examples are few, whatever the size of the corpus. */
public final class BuildReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final int EXAMPLES = 3;
  private static final int SUSPECTS_PLAYED = 10;
  private static final int SUSPECT_SECONDS = 20;
  private static final int SUSPECT_RATE_HZ = 16_000;

  /** A line of what {@code mary evaluate --json} writes. */
  private static final Pattern SCORE = Pattern.compile("\"([^\"]+)\": (-?[\\d.]+)");

  private final BuildResult result;

  private BuildReport(BuildResult result) {
    this.result = result;
  }

  /** The page, to be stored as UTF-8. The engine speaks its examples. */
  public static String html(BuildResult result, VoiceInfo info, SpeechEngine engine)
      throws IOException {
    BuildReport report = new BuildReport(result);
    return Html.of(
            resource("report.html").markup(),
            info.name(),
            Html.join(List.of(resource(UPLOT + "dist/uPlot.min.css"), resource("report.css"))),
            Html.join(List.of(report.verdict(), report.summary(info))),
            report.scores(info),
            report.examples(engine),
            report.suspects(),
            report.problems(),
            new Coverage(engine.language().phoneSet(), result.trainedOn()).html(),
            report.likelihood(),
            report.trees(),
            resource(UPLOT + "LICENSE"),
            Html.join(List.of(resource(UPLOT + "dist/uPlot.iife.min.js"), resource("report.js"))))
        .markup();
  }

  private static Html resource(String name) throws IOException {
    try (InputStream stream = BuildReport.class.getResourceAsStream(name)) {
      if (stream == null) {
        throw new IOException("the class path lacks " + name);
      }
      return new Html(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private Html verdict() {
    Verdict verdict = result.verdict();
    return Html.of(
        "<section class=\"verdict %s\">\n<p><b>%s</b></p>\n<p>What would help most:</p>\n<ol>%s</ol>\n</section>",
        verdict.grade().name().toLowerCase(Locale.ROOT),
        verdict.summary(),
        Html.join(verdict.advice().stream().map(item -> Html.of("<li>%s</li>", item)).toList()));
  }

  private Html summary(VoiceInfo info) {
    return Html.of(
        """
        <dl>
        <dt>Voice</dt><dd>%s, %s, %s at %d Hz</dd>
        <dt>Trained on</dt><dd>%d recordings, %.1f minutes</dd>
        <dt>Set aside</dt><dd>%d</dd>
        <dt>Suspect</dt><dd>%d</dd>
        <dt>Licence</dt><dd>%s</dd>
        <dt>Credit</dt><dd>%s</dd>
        </dl>\
        """,
        info.locale(),
        info.gender(),
        info.engine(),
        info.sampleRateHz(),
        result.voice().examples().size(),
        result.minutes(),
        result.setAside().size(),
        result.suspects().size(),
        info.licence().isBlank() ? "not stated" : info.licence(),
        info.credit().isBlank() ? "not stated" : info.credit());
  }

  private Html scores(VoiceInfo info) throws IOException {
    if (result.scores().isEmpty()) {
      return Html.of("<p>No recording was scored. <code>--hold-out N</code> sets some aside.</p>");
    }
    Map<String, Double> good =
        SCORE
            .matcher(resource("good-voice.json").markup())
            .results()
            .collect(
                Collectors.toMap(found -> found.group(1), found -> Double.valueOf(found.group(2))));
    return Html.of(
        "<p>The %s against recordings that it was not trained on. Lower is better. The good voice is ptbr-m001-hsmm, from 80 minutes of clean speech at 16 kHz; other speakers and rates score somewhat differently. Noise and echo can lower the distortion, because they blur the recordings too.</p>%s",
        info.engine().equals("hsmm") ? "voice" : "HSMM model inside the voice",
        Html.table(
            "numbers",
            List.of("Measure", "Value", "A good voice", "Unit"),
            result.scores().stream()
                .map(
                    s ->
                        List.of(
                            s.name(),
                            value(s),
                            good.containsKey(s.name()) && !s.unit().isEmpty()
                                ? Html.of("%.2f", good.get(s.name()))
                                : Html.EMPTY,
                            s.unit()))
                .toList()));
  }

  private static Html value(Score score) {
    return Html.of(score.unit().isEmpty() ? "%.0f" : "%.2f", score.value());
  }

  private Html examples(SpeechEngine engine) throws IOException {
    boolean unseen = !result.setAside().isEmpty();
    List<Html> parts = new ArrayList<>();
    parts.add(
        Html.of(
            unseen
                ? "<p>The voice was not trained on these.</p>"
                : "<p>The voice was trained on these, so new sentences will be less close.</p>"));
    Showcase showcase = new Showcase(engine, result.features());
    for (Alignment shown :
        Workers.sample(unseen ? result.setAside() : result.trainedOn(), EXAMPLES)) {
      parts.add(showcase.html(shown));
    }
    return Html.join(parts);
  }

  private Html suspects() throws IOException {
    if (result.suspects().isEmpty()) {
      boolean forced =
          result.problems().stream().anyMatch(p -> p.kind() == Problem.Kind.WRONG_TEXTS);
      return Html.of(
          forced
              ? "<p>None stands out, but only because so many have the wrong text.</p>"
              : "<p>Every recording fits its text.</p>");
    }
    List<List<?>> rows = new ArrayList<>();
    for (Suspect suspect : result.suspects()) {
      Html player = rows.size() < SUSPECTS_PLAYED ? player(suspect) : Html.EMPTY;
      rows.add(
          List.of(suspect.recording().id(), suspect.recording().text(), suspect.reason(), player));
    }
    return Html.of(
        "<p>These were left out. Correct the text or record them again, and build once more.</p>%s",
        Html.table("text", List.of("Recording", "Text", "Why", "Audio"), rows));
  }

  private static Html player(Suspect suspect) throws IOException {
    float[] samples = AudioFiles.read(suspect.recording().audio(), SUSPECT_RATE_HZ);
    int length = Math.min(samples.length, SUSPECT_SECONDS * SUSPECT_RATE_HZ);
    return Media.player(Arrays.copyOf(samples, length), SUSPECT_RATE_HZ);
  }

  private Html problems() {
    if (result.problems().isEmpty()) {
      return Html.of("<p>No file is missing, unreadable or clipped.</p>");
    }
    return Html.of(
        "<ul class=\"scroll\">%s</ul>",
        Html.join(result.problems().stream().map(p -> Html.of("<li>%s</li>", p)).toList()));
  }

  private Html likelihood() {
    return Html.of(
        "<div class=\"pair\"><div><h3>Alignment</h3>%s</div><div><h3>Training</h3>%s</div></div>",
        result.alignmentPasses().isEmpty()
            ? Html.of("<p>The alignment of an earlier run was used again.</p>")
            : passes(result.alignmentPasses()),
        passes(result.trainingPasses()));
  }

  private static Html passes(List<Pass> passes) {
    return Html.of(
        "<div class=\"passes\""
            + " data-values=\"[%s]\"></div><details><summary>Figures</summary>%s</details>",
        passes.stream()
            .map(p -> Double.toString(p.logLikelihoodPerFrame()))
            .collect(Collectors.joining(",")),
        Html.table(
            "numbers",
            List.of("Pass", "Log likelihood a frame"),
            passes.stream()
                .map(p -> List.of(p.name(), Html.of("%.3f", p.logLikelihoodPerFrame())))
                .toList()));
  }

  private Html trees() {
    List<String> headings = new ArrayList<>(List.of("Tree", "Leaves"));
    for (Topic topic : Topic.values()) {
      headings.add(topic.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    List<List<?>> rows = new ArrayList<>();
    for (TreeSummary tree : TreeSummary.of(result.voice().model())) {
      List<Object> row = new ArrayList<>(List.of(tree.name(), tree.leaves()));
      Arrays.stream(Topic.values()).map(tree.questions()::get).forEach(row::add);
      rows.add(row);
    }
    return Html.table("numbers", headings, rows);
  }
}
