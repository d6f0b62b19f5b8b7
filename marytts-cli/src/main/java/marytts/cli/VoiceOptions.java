package marytts.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

  /** Sets the two options, either of which may be null. */
  void choose(String localeTag, String voiceName) {
    locale = localeTag;
    name = voiceName;
  }

  List<Path> jars() {
    return jars.paths();
  }

  InstalledVoice named(String other) throws IOException {
    return jars.catalog().named(other);
  }

  /** With no option: the first jar's voice, else that of the user's language, else the first. */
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
    String usersLanguage = Locale.getDefault().getLanguage();
    return catalog.voices().stream()
        .filter(voice -> jars().isEmpty() && voice.info().locale().startsWith(usersLanguage))
        .findFirst()
        .or(() -> catalog.voices().stream().findFirst())
        .orElseThrow(() -> new IllegalArgumentException("no voice is installed"));
  }
}
