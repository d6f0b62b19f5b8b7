package marytts.cli;

import marytts.language.common.Language;
import picocli.CommandLine.Option;

/** The language of a command that needs no voice. */
final class LocaleOption {
  @Option(
      names = "--locale",
      required = true,
      paramLabel = "L",
      completionCandidates = InstalledLocales.class,
      description = "The language: ${COMPLETION-CANDIDATES}.")
  private String locale;

  Language language() {
    return Language.forLocale(locale);
  }
}
