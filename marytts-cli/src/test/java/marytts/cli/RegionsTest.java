package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marytts.LocalMaryInterface;
import marytts.MaryInterface;
import marytts.cli.host.EmbeddedHost;
import marytts.config.MaryConfig;
import marytts.features.FeatureRegistry;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.locale.Locales;
import marytts.language.common.utterance.Tunes;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Two regions of one language in one host. Languages are found once, so it has its own process. */
public class RegionsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void castilianAndMexicanLiveTogether() throws Exception {
    Path root = folder.getRoot().toPath();
    Path services = Files.createDirectories(root.resolve("META-INF/services"));
    Files.writeString(services.resolve(Language.class.getName()), ToyMexican.class.getName());
    Files.writeString(
        services.resolve(MaryConfig.class.getName()), ToyMexican.Config.class.getName());
    List<String> command =
        List.of(
            Child.OWN_JAVA.resolve("bin/java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            root + File.pathSeparator + System.getProperty("java.class.path"),
            "-Des_MX.user.lexicon=" + Files.writeString(root.resolve("mx"), "ACME = norte"),
            "-Des.user.lexicon=" + Files.writeString(root.resolve("es"), "ACME = sur"),
            RegionsTest.class.getName(),
            ToneEngine.jar(root, "tone-mx", "es_MX", "male", 16_000).toString(),
            ToneEngine.jar(root, "tone-es", "es_ES", "male", 16_000).toString());
    try (Child child = new Child(root, Map.of(), command)) {
      int status = child.exitCode();
      assertEquals(child.err(), 0, status);
    }
  }

  /** Mexican comes first on the class path and among the voices, and must not win by that. */
  public static void main(String[] voiceJars) throws Exception {
    List<Path> jars = List.of(Path.of(voiceJars[0]), Path.of(voiceJars[1]));
    Language mexican = Language.forLocale("es-mx");
    Language castilian = Language.forLocale("es_ES");
    assertEquals("es_MX es_ES", mexican.locale() + " " + castilian.locale());
    assertEquals(castilian, Language.forLocale("es"));
    assertEquals(castilian, Language.forLocale("es_AR"));
    assertEquals(Tunes.WITHOUT_TONES, mexican.tunes());

    assertEquals("norte", new FrontEnd(mexican).normalise("ACME"));
    assertEquals("sur", new FrontEnd(castilian).normalise("ACME"));

    VoiceCatalog catalog = VoiceCatalog.with(jars);
    assertEquals("tone-mx", catalog.speaking(mexican).info().name());
    assertEquals("tone-es", catalog.speaking(castilian).info().name());

    EmbeddedHost.start(jars);
    assertEquals("_ Z u _", phones("es_MX"));
    assertEquals("m", phones("es_ES").split(" ")[1]);
    assertTrue(features("es_MX").contains("mexican_class"));
    assertFalse(features("es_ES").contains("mexican_class"));
    assertFalse(features("es").contains("mexican_class"));
  }

  private static String phones(String locale) throws Exception {
    MaryInterface mary = new LocalMaryInterface();
    mary.setLocale(Locales.parse(locale));
    mary.setOutputType("REALISED_DURATIONS");
    return String.join(
        " ", mary.generateText("mapa").lines().skip(1).map(line -> line.split(" ")[2]).toList());
  }

  private static String features(String locale) {
    return FeatureRegistry.getFeatureProcessorManager(Locales.parse(locale))
        .listFeatureProcessorNames();
  }
}
