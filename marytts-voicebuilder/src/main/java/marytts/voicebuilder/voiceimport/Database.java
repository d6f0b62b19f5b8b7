package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marytts.hsmm.model.SignalFormat;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.language.common.io.TextFiles;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.voicebuilder.BuildSettings;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.project.VoiceProject;
import marytts.voicebuilder.work.Progress;

/** The host's settings and list of recordings, in the builder's terms. */
record Database(DatabaseLayout layout) {
  private static final int PROBLEMS_SHOWN = 20;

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

  List<String> basenames() {
    return List.of(layout.getBasenames().getListAsArray());
  }

  /** Reads every file once, and reports what is wrong. */
  CorpusCheck check(Progress progress) {
    List<Recording> recordings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String id : basenames()) {
      Path text = file(DatabaseLayout.TEXTDIR, id, DatabaseLayout.TEXTEXT);
      Path audio = file(DatabaseLayout.WAVDIR, id, DatabaseLayout.WAVEXT);
      try {
        recordings.add(
            new Recording(id, TextFiles.read(text).strip().replaceAll("\\s+", " "), audio));
      } catch (IOException e) {
        problems.add(
            Files.exists(text)
                ? new Problem(Kind.UNREADABLE, id, e.getMessage())
                : new Problem(Kind.MISSING_TEXT, id, "there is no " + text));
      }
    }
    CorpusCheck check = CorpusCheck.run(recordings, problems, layout.getSamplingRate());
    check.describe(PROBLEMS_SHOWN).forEach(progress::note);
    return check;
  }

  private Path file(String folderKey, String id, String endingKey) {
    return Path.of(layout.getProp(folderKey), id + layout.getProp(endingKey));
  }
}
