package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The commands that look inside a voice: evaluate and export. */
public class InspectionCommandsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** A word that starts with @ is a file in the test's folder. */
  private int mary(String command) {
    String[] args = command.split(" ");
    Arrays.setAll(
        args, i -> args[i].startsWith("@") ? file(args[i].substring(1)).toString() : args[i]);
    return Main.run(args, new PrintWriter(out), new PrintWriter(err));
  }

  private void succeed(String command) {
    int status = mary(command);
    assertEquals(err.toString(), 0, status);
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  @Test
  public void evaluatePrintsATableAndWritesJsonAndSpeech() throws IOException {
    Files.writeString(file("metadata.csv"), "one|Leila tem um lindo jardim.\n");
    succeed("say --locale pt_BR --corpus @. --out-dir @wavs");
    succeed("evaluate --voice ptbr-m001-hsmm @. --json @scores.json --out-dir @own");
    String figure = out.toString().replaceFirst("(?s).*mel-cepstral-distortion +(\\S+) dB.*", "$1");
    assertTrue(figure, Double.parseDouble(figure) > 0);
    assertTrue(
        Files.readString(file("scores.json"))
            .contains("\"mel-cepstral-distortion\": " + figure + ","));

    succeed("evaluate --voice ptbr-m001-hsmm @. --natural spectrum,f0,excitation --out-dir @copy");
    assertEquals(Files.size(file("own/one.wav")), Files.size(file("copy/one.wav")));
    assertTrue(Files.mismatch(file("own/one.wav"), file("copy/one.wav")) > 0);
  }

  @Test
  public void naturalPartsNeedAFolderToBeHeardIn() {
    assertEquals(1, mary("evaluate --locale vi @. --natural f0"));
    assertTrue(err.toString(), err.toString().contains("--out-dir"));
  }

  @Test
  public void exportCarriesTheCreditAndCanLeaveOutGlobalVariance() throws IOException {
    succeed("export --voice vi-vais-hsmm -o @with.htsvoice");
    succeed("export --voice vi-vais-hsmm --no-gv -o @without.htsvoice");
    String with = Files.readString(file("with.htsvoice"), StandardCharsets.ISO_8859_1);
    assertTrue(with.contains("CC BY-NC-SA 4.0") && with.contains("GV_PDF[MCP]"));
    assertFalse(
        Files.readString(file("without.htsvoice"), StandardCharsets.ISO_8859_1).contains("GV_PDF"));
  }
}
