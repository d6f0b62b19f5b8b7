package marytts.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.work.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a corpus of recordings. */
final class CorpusOptions {
  private static final int PROBLEMS_SHOWN = 20;

  @Parameters(paramLabel = "CORPUS", description = "A folder of recordings and their text.")
  private Path folder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the transcripts, if it cannot be told.")
  private Charset encoding;

  /** Reads every file once, and reports those that are missing, unreadable or clipped. */
  CorpusCheck check(int sampleRateHz, Progress progress) throws IOException {
    CorpusCheck check = CorpusCheck.run(Corpus.open(folder, encoding), sampleRateHz);
    check.describe(PROBLEMS_SHOWN).forEach(progress::note);
    if (check.usable().isEmpty()) {
      throw new IOException("no usable recording in " + folder);
    }
    return check;
  }
}
