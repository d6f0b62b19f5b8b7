package marytts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import marytts.cli.internal.locale.DefaultLanguage;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.Language;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a command's voice. */
final class VoiceOptions {
  @Option(
      names = "--locale",
      paramLabel = "L",
      completionCandidates = InstalledLocales.class,
      description = "Use the default voice of a language: ${COMPLETION-CANDIDATES}.")
  private String locale;

  @Option(names = "--voice", paramLabel = "NAME", description = "Use this voice.")
  private String name;

  @Mixin private VoiceJars jars = new VoiceJars();

  /** Sets the options, any of which may be null. */
  void choose(String localeTag, String voiceName, Path jar) {
    locale = localeTag;
    name = voiceName;
    if (jar != null) {
      jars.add(jar);
    }
  }

  List<Path> jars() {
    return jars.paths();
  }

  InstalledVoice named(String other) throws IOException {
    return jars.catalog().named(other);
  }

  /** With no option: the first jar's voice, else that of the {@link DefaultLanguage}. */
  InstalledVoice voice() throws IOException {
    VoiceCatalog catalog = jars.catalog();
    if (name != null) {
      InstalledVoice voice = catalog.named(name);
      if (locale != null && !voice.info().speaks(Language.forLocale(locale))) {
        throw new IllegalArgumentException(
            "the voice " + name + " speaks " + voice.info().locale() + ", not " + locale);
      }
      return voice;
    } else if (locale != null) {
      return catalog.speaking(Language.forLocale(locale));
    }
    return catalog.voices().stream()
        .min(
            Comparator.comparingInt(
                voice -> jars().isEmpty() ? DefaultLanguage.rank(voice.info().locale()) : 0))
        .orElseThrow(() -> new IllegalArgumentException("no voice is installed"));
  }
}
