package marytts.voicebuilder.corpus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CorpusTest {
  private static final List<Transcript> EXPECTED =
      List.of(
          new Transcript("a1", "Olá, são 2,5 kg."),
          new Transcript("a2", "Ele disse \"não\"; saiu."));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(String name, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Corpus open() throws IOException {
    return Corpus.open(folder.getRoot().toPath());
  }

  private Corpus openTable(String table) throws IOException {
    write("metadata.csv", table);
    return open();
  }

  private void assertComplete(Corpus corpus) {
    assertEquals(EXPECTED, corpus.transcripts());
    assertEquals(List.of(), corpus.problems());
    assertEquals(2, corpus.recordings().size());
  }

  private static List<String> problemsOf(List<Problem> problems) {
    return problems.stream().map(problem -> problem.kind() + " " + problem.subject()).toList();
  }

  @Test
  public void readsTheHostsLayout() throws IOException {
    write("wav/a1.WAV", "");
    write("wav/A2.flac", "");
    write("wav/._a1.wav", "");
    write("text/a1.txt", "Olá,\r\nsão 2,5 kg.\r\n");
    write("text/a2.TXT", EXPECTED.get(1).text());
    assertComplete(open());
  }

  @Test
  public void readsFestvoxPrompts() throws IOException {
    write("wav/a1.wav", "");
    write("wav/a2.wav", "");
    Path list =
        write(
            "etc/txt.done.data",
            "( a1 \"Olá, são 2,5 kg.\" )\n\n(a2 \"Ele disse \\\"não\\\"; saiu.\")");
    assertComplete(open());
    assertComplete(Corpus.open(list));
  }

  @Test
  public void readsTablesOfEveryShape() throws IOException {
    write("wavs/a1.wav", "");
    write("wavs/a2.wav", "");
    String first = EXPECTED.get(0).text();
    String second = EXPECTED.get(1).text();
    String quoted = '"' + second.replace("\"", "\"\"") + '"';
    for (String shape :
        List.of(
            "a1|%1$s\na2|%2$s",
            "\n a1 | %1$s \r\n|\r\n\r\na2|%2$s|\r\n",
            "a1|Olá.|%1$s\na2|%2$s|",
            "a1|ana|%1$s\na2|ana|%2$s",
            "a1|%1$s|ana\na2|%2$s|ana",
            "a1|%1$s|1.5\na2|%2$s|2.25",
            "wavs/a1.wav|%1$s\nC:\\voz\\wavs\\a2.WAV|%2$s",
            "My corpus\nID|Text\na1|%1$s\na2|%2$s",
            "client_id\tsentence\tpath\nx\t%1$s\ta1.wav\nx\t%2$s\ta2.wav",
            "sep=;\narquivo;texto\na1;%1$s\na2;%3$s",
            "a1;%1$s\na2;%2$s",
            "a1,%1$s\na2,%2$s",
            "\"a1\",\"Olá,\nsão 2,5 kg.\"\n\"a2\",%3$s")) {
      Corpus corpus = openTable(shape.formatted(first, second, quoted));
      assertEquals(shape, EXPECTED, corpus.transcripts());
      assertComplete(corpus);
    }
  }

  @Test
  public void unbalancedQuotesSwallowNoRows() throws IOException {
    assertEquals(
        List.of(new Transcript("a", "\"Vem"), new Transcript("b", "cá\"")),
        openTable("a|\"Vem\nb|cá\"\n").transcripts());
  }

  @Test
  public void quotedTablesGiveBackAnyText() throws IOException {
    Random random = new Random(3);
    List<String> pieces = List.of("a", "é", "1", "\"", ",", ";", "|", " x");
    for (int trial = 0; trial < 200; trial++) {
      char separator = "|\t;,".charAt(trial % 4);
      List<Transcript> expected = new ArrayList<>();
      StringBuilder table = new StringBuilder();
      for (int row = 0; row <= trial % 5; row++) {
        StringBuilder text = new StringBuilder("o");
        random.ints(8, 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
        expected.add(new Transcript("u" + row, text.toString()));
        table.append("u" + row + separator + '"' + text.toString().replace("\"", "\"\"") + "\"\n");
      }
      assertEquals(expected, openTable(table.toString()).transcripts());
    }
  }

  @Test
  public void takesAStatedEncoding() throws IOException {
    Charset dos = Charset.forName("IBM860");
    Files.writeString(write("metadata.csv", ""), "a|ação", dos);
    assertThrows(IOException.class, this::open);
    assertEquals("ação", Corpus.open(folder.getRoot().toPath(), dos).transcripts().get(0).text());
  }

  @Test
  public void prefersTheNamedFolderThenTheUsualOne() throws IOException {
    write("backup/a.wav", "");
    Path usual = write("wavs/a.wav", "");
    Path named = write("clean/b.wav", "");
    write("wavs/b.wav", "");
    assertEquals(
        List.of(usual, named),
        openTable("a|um\nclean/b.wav|dois").recordings().stream().map(Recording::audio).toList());
  }

  @Test
  public void namesEveryRowAndFileThatItCannotUse() throws IOException {
    for (String id : List.of("a", "c", "extra")) {
      write("wavs/" + id + ".wav", "");
    }
    Corpus corpus = openTable("a|um\nb|dois\n\nc|\na|três\nd quatro\n..|cinco");
    assertEquals(
        List.of(
            "MISSING_TEXT c",
            "DUPLICATE metadata.csv line 5",
            "BAD_ROW metadata.csv line 6",
            "BAD_ROW metadata.csv line 7",
            "MISSING_AUDIO b",
            "MISSING_TEXT extra"),
        problemsOf(corpus.problems()));
    assertEquals(1, corpus.recordings().size());
  }

  @Test
  public void warnsOfSeveralSpeakers() throws IOException {
    Corpus corpus = openTable("a|ana|Um.\nb|rui|Dois.\nc|ana|Três.\nd|rui|Quatro.");
    assertEquals("SEVERAL_SPEAKERS metadata.csv", problemsOf(corpus.problems()).get(0));
  }

  @Test
  public void saysWhyAFolderIsNoCorpus() {
    String message = assertThrows(IOException.class, this::open).getMessage();
    assertTrue(message, message.contains("no metadata.csv, txt.done.data or text/*.txt"));
    message = assertThrows(IOException.class, () -> openTable("a um\nb dois")).getMessage();
    assertTrue(message, message.contains("metadata.csv line 1"));
  }

  @Test
  public void theCheckListsUnreadableSilentClippedAndCoarseFiles() throws IOException {
    Path wavs = write("wavs/broken.wav", "not audio").getParent();
    float[] good = WavFiles.sine(200, 0.9, 22050, 1);
    float[] clipped = new float[good.length];
    for (int i = 0; i < good.length; i++) {
      good[i] *= (float) i / good.length;
      clipped[i] = Math.min(0.6f, Math.max(-0.6f, good[i]));
    }
    WavFiles.write(wavs.resolve("good.wav"), 22050, 16, good);
    WavFiles.write(wavs.resolve("clipped.wav"), 22050, 16, clipped);
    WavFiles.write(wavs.resolve("silent.wav"), 22050, 16, new float[22050]);
    WavFiles.write(wavs.resolve("coarse.wav"), 11025, 16, good);
    CorpusCheck check =
        CorpusCheck.run(
            openTable("good|a\nclipped|b\nsilent|c\nbroken|d\ncoarse|e\nx|f\ny|g"), 22050);
    assertEquals(
        List.of("good", "clipped", "coarse"), check.usable().stream().map(Recording::id).toList());
    assertEquals(4, check.seconds(), 1e-9);
    assertEquals(
        List.of(
            "MISSING_AUDIO x",
            "MISSING_AUDIO y",
            "CLIPPED clipped",
            "SILENT silent",
            "UNREADABLE broken",
            "LOW_SAMPLE_RATE coarse"),
        problemsOf(check.problems()));
    assertEquals(
        List.of(
            "x: missing audio: no audio file has this name (left out)", "... and 1 more like that"),
        check.describe(1).subList(0, 2));
    assertTrue(
        check
            .describe(1)
            .get(2)
            .startsWith("broken: unreadable: broken.wav: it is an unknown format"));
  }
}
