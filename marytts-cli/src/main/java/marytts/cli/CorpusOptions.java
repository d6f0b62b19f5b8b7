package marytts.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.CorpusCheck;
import marytts.voicebuilder.work.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a corpus of recordings. */
final class CorpusOptions {

  @Parameters(paramLabel = "CORPUS", description = "A folder of recordings and their text.")
  private Path folder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the transcripts, if it cannot be told.")
  private Charset encoding;

  @Option(
      names = "--speaker",
      paramLabel = "NAME",
      description = "Use only this speaker's recordings. The start of the name will do.")
  private String speaker;

  @Option(
      names = "--text-column",
      paramLabel = "COLUMN",
      description = "The number or heading of the list's column of texts, if it cannot be told.")
  private String textColumn;

  /** Reads the list, and no audio. */
  Corpus open() throws IOException {
    return Corpus.open(folder, encoding, speaker, textColumn);
  }

  /** Where the corpus may bring label files of its own. */
  Path labFolder() {
    return Files.isDirectory(folder) ? folder.resolve("lab") : folder.resolveSibling("lab");
  }

  /** Reads every file once, and reports those that are missing, unreadable or clipped. */
  CorpusCheck check(int sampleRateHz, Progress progress) throws IOException {
    Corpus corpus = open();
    return reported(corpus, CorpusCheck.run(corpus, sampleRateHz), progress);
  }

  /** Says what a check found and how the list was understood, and refuses an empty corpus. */
  CorpusCheck reported(Corpus corpus, CorpusCheck check, Progress progress) throws IOException {
    check.describe(CorpusCheck.PROBLEMS_SHOWN).forEach(progress::note);
    corpus.explanation().forEach(progress::note);
    if (check.usable().isEmpty()) {
      throw new IOException("no usable recording in " + folder);
    }
    return check;
  }
}
