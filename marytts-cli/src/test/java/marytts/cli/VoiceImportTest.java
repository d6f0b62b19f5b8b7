package marytts.cli;

import static marytts.cli.FirstBuild.CORPUS;
import static marytts.cli.FirstBuild.mary;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import marytts.cli.SpokenCorpus.Phone;
import marytts.tools.voiceimport.DatabaseImportMain;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the host's DatabaseImportMain as users do: in a Java of its own, with no display. */
public class VoiceImportTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path folder;

  @Before
  public void makeFolder() throws IOException {
    folder = temporary.newFolder("my voice").toPath();
    Files.createDirectory(folder.resolve("wav"));
  }

  private String prepare() {
    return mary("prepare-import", folder.toString(), "--locale", "pt_BR", "--name", "ana")
        .ok()
        .out()
        .strip();
  }

  private Child importMain(String classPath, String components) throws IOException {
    return FirstBuild.java(folder, classPath, DatabaseImportMain.class, components.split(" "));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  public void theComponentsBuildTheSameJarAndTheHostReadsTheirLabels() throws Exception {
    CORPUS.copy(CORPUS.ids(), folder);
    List<String> ids = FirstBuild.notSetAside().stream().sorted().toList();
    Files.write(folder.resolve("basenames.lst"), ids);
    String classPath = prepare();
    Files.writeString(
        folder.resolve("database.config"),
        read("database.config")
            .replace("db.gender neutral", "db.gender female")
            .replace("#HsmmTrainer", "HsmmTrainer")
            .replaceFirst("#db.licence .*", "db.licence CC0")
            .replaceFirst("#db.credit .*", "db.credit " + FirstBuild.CREDIT));
    List<String> sound = ids.stream().filter(id -> !id.equals(SpokenCorpus.MISREAD)).toList();

    try (Child tools = importMain(classPath, "AllSteps")) {
      assertEquals(2, tools.result().lines().filter("Found 0 problems"::equals).count());
    }
    try (Child tools = importMain(classPath, "PhoneLabelFeatureAligner")) {
      assertTrue(
          tools.result().contains("[" + sound.size() + "] utterances remain, among which [0/"));
    }

    assertArrayEquals(
        Files.readAllBytes(FirstBuild.JAR),
        Files.readAllBytes(folder.resolve("mary/voice-ana.jar")));
    assertTrue(read("hsmm/report.html").contains("<td>misread</td>"));
    assertFalse(Files.exists(folder.resolve("phonelab/misread.lab")));
    for (String id : sound) {
      checkLaterSteps(id);
    }
  }

  private void checkLaterSteps(String id) throws IOException {
    List<Phone> aligned = SpokenCorpus.readLab(folder.resolve("lab/" + id + ".lab"));
    assertEquals(
        CORPUS.phones(id).stream().map(Phone::name).toList(),
        aligned.stream().map(Phone::name).toList());
    assertEquals(aligned, SpokenCorpus.readLab(folder.resolve("phonelab/" + id + ".lab")));
    assertEquals(
        2 * aligned.size(),
        read("halfphonelab/" + id + ".hplab")
            .lines()
            .filter(line -> line.matches(".* [^_ ]+_[LR]"))
            .count());
    List<String> inXml =
        Pattern.compile("<ph p=\"([^\"]+)\"|<boundary ")
            .matcher(read("allophones/" + id + ".xml"))
            .results()
            .map(match -> match.group(1) == null ? "_" : match.group(1))
            .toList();
    assertEquals(
        read("lab/" + id + ".lab").lines().skip(1).map(line -> line.split(" ")[2]).toList(), inXml);
  }

  @Test
  public void aStepOutOfOrderFailsAndSaysWhy() throws Exception {
    try (Child tools = importMain(prepare(), "HsmmPackager")) {
      assertNotEquals(0, tools.exitCode());
      assertTrue(tools.err(), tools.err().contains("run HsmmTrainer first"));
    }
  }

  @Test
  public void existingConfigsAreKeptAndGainOurComponentsOnce() throws IOException {
    Files.writeString(folder.resolve("database.config"), "db.voicename mine");
    Files.writeString(folder.resolve("importMain.config"), "group own Own\nmy.Step own");
    prepare();
    prepare();
    assertEquals("db.voicename mine", read("database.config"));
    byte[] list = Files.readAllBytes(folder.resolve("importMain.config"));
    String[][] groups = DatabaseImportMain.readComponentList(new ByteArrayInputStream(list));
    assertEquals(2, groups.length);
    assertArrayEquals(new String[] {"Own", "my.Step"}, groups[0]);
    assertEquals("marytts.voicebuilder.voiceimport.HsmmAligner", groups[1][1]);
  }
}
