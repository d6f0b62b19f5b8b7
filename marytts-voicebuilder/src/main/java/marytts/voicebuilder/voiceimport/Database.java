package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.language.common.io.TextFiles;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.util.io.BasenameList;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.corpus.Checks;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.labels.LabFolder;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.work.Progress;

/** The host's settings and list of recordings, in the builder's terms. */
record Database(DatabaseLayout layout) {
  /** Writes the file of one recording. */
  interface Step {
    void write(String id) throws IOException;
  }

  Language language() {
    return Language.forLocale(layout.getProp(DatabaseLayout.LOCALE));
  }

  VoiceInfo voice(Language language, int sampleRateHz) {
    return new VoiceInfo(
        layout.getProp(DatabaseLayout.VOICENAME).strip(),
        language.locale().toString(),
        layout.getGender().strip(),
        Objects.requireNonNullElse(layout.getProp("db.licence"), ""),
        Objects.requireNonNullElse(layout.getProp("db.credit"), ""),
        "hsmm",
        sampleRateHz);
  }

  Path modelFile() {
    return workFolder().resolve("model.hsmm");
  }

  private Path workFolder() {
    return Path.of(layout.getProp(DatabaseLayout.ROOTDIR), "hsmm");
  }

  VoiceProject open(Progress progress) throws IOException {
    BuildSettings settings =
        BuildSettings.DEFAULTS.withFormat(SignalFormat.forRate(layout.getSamplingRate()));
    int threads = Runtime.getRuntime().availableProcessors();
    return new VoiceProject(language(), settings, workFolder(), threads, progress);
  }

  Path featureList() {
    return Path.of(layout.getProp(DatabaseLayout.CONFIGDIR), "features.txt");
  }

  Checks checks() {
    String denoise = Objects.requireNonNullElse(layout.getProp("db.denoise"), "auto").strip();
    if (!denoise.matches("auto|on|off")) {
      throw new IllegalArgumentException(
          "db.denoise must be auto, on or off, not '" + denoise + "'");
    }
    return new Checks(
        Boolean.parseBoolean(String.valueOf(layout.getProp("db.force")).strip()),
        Checks.Denoise.valueOf(denoise.toUpperCase(Locale.ROOT)),
        id -> Optional.empty(),
        Optional.of(Path.of(layout.getProp(DatabaseLayout.LABDIR))),
        layout.getProp(DatabaseLayout.LABEXT));
  }

  LabFolder labs() {
    return new LabFolder(
        Path.of(layout.getProp(DatabaseLayout.LABDIR)), layout.getProp(DatabaseLayout.LABEXT));
  }

  /**
   * Every recording, read anew, since steps take those that they cannot use off the host's list.
   */
  List<String> basenames() {
    String list = layout.getProp(DatabaseLayout.BASENAMEFILE);
    try {
      return List.of(
          (Files.exists(Path.of(list))
                  ? new BasenameList(list)
                  : new BasenameList(
                      layout.getProp(DatabaseLayout.WAVDIR), layout.getProp(DatabaseLayout.WAVEXT)))
              .getListAsArray());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + list, e);
    }
  }

  List<String> basenamesWithText() {
    return basenames().stream()
        .filter(id -> Files.exists(file(DatabaseLayout.TEXTDIR, id, DatabaseLayout.TEXTEXT)))
        .toList();
  }

  /** The recordings that the host's steps are to work on. */
  List<String> listed() {
    return List.of(layout.getBasenames().getListAsArray());
  }

  /**
   * Once we have aligned, keeps what was left out from the host's steps, which would stop at it.
   */
  void listOnlyAligned() {
    if (labs().wasWritten()) {
      layout.getBasenames().clear();
      basenames().stream()
          .filter(id -> Files.exists(file(DatabaseLayout.LABDIR, id, DatabaseLayout.LABEXT)))
          .forEach(layout.getBasenames()::add);
    }
  }

  void forEach(List<String> ids, Step step, String folderName) throws IOException {
    for (String id : ids) {
      step.write(id);
    }
    System.out.println("Wrote " + ids.size() + " files to " + folderName + "/");
  }

  String text(String id) throws IOException {
    return TextFiles.read(file(DatabaseLayout.TEXTDIR, id, DatabaseLayout.TEXTEXT))
        .strip()
        .replaceAll("\\s+", " ");
  }

  /** Reads every file once, and reports what is wrong. */
  CorpusCheck check(Progress progress) {
    List<Recording> recordings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String id : basenames()) {
      Path text = file(DatabaseLayout.TEXTDIR, id, DatabaseLayout.TEXTEXT);
      Path audio = file(DatabaseLayout.WAVDIR, id, DatabaseLayout.WAVEXT);
      try {
        recordings.add(new Recording(id, text(id), audio));
      } catch (IOException e) {
        problems.add(
            Files.exists(text)
                ? new Problem(Kind.UNREADABLE, id, e.getMessage())
                : new Problem(Kind.MISSING_TEXT, id, "there is no " + text));
      }
    }
    CorpusCheck check = CorpusCheck.run(recordings, problems, layout.getSamplingRate());
    check.describe(CorpusCheck.PROBLEMS_SHOWN).forEach(progress::note);
    return check;
  }

  Path file(String folderKey, String id, String endingKey) {
    return Path.of(layout.getProp(folderKey), id + layout.getProp(endingKey));
  }
}
