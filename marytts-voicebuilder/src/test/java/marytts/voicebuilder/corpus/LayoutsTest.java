package marytts.voicebuilder.corpus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The layouts and lists that other tools write. */
public class LayoutsTest {
  private static final String FIRST = "O trem sai às 7, sem falta.";
  private static final String SECOND = "Depois da chuva; nunca antes.";
  private static final List<Transcript> BOTH =
      List.of(new Transcript("a1", FIRST), new Transcript("a2", SECOND));

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** A new folder of files, each given as its name, and then after a colon any content. */
  private Path folder(String... files) throws IOException {
    Path folder = temporary.newFolder().toPath();
    for (String file : files) {
      String[] parts = (file.contains(":") ? file : file + ":").split(":", 2);
      Files.createDirectories(folder.resolve(parts[0]).getParent());
      Files.writeString(folder.resolve(parts[0]), parts[1].formatted(FIRST, SECOND));
    }
    return folder;
  }

  private Corpus assertBoth(String... files) throws IOException {
    Corpus corpus = Corpus.open(folder(files));
    assertEquals(files[0], BOTH, corpus.transcripts());
    assertEquals(files[0], List.of(), corpus.problems());
    return corpus;
  }

  private Corpus assertList(String list) throws IOException {
    return assertBoth(list, "wavs/a1.wav", "wavs/a2.mp3");
  }

  private static List<String> ids(Corpus corpus) {
    return corpus.recordings().stream().map(Recording::id).toList();
  }

  @Test
  public void readsATextBesideEachRecording() throws IOException {
    assertBoth(
        "pt/0001/a1.txt:%1$s",
        "pt/0001/a1.webm", "pt/0001/a2.txt:%2$s", "pt/0001/a2.webm", "README.txt:Leia");
    assertBoth("a1.lab:%1$s", "a1.ogg", "a2.lab:%2$s", "a2.aiff", "lab/a1.lab:#\n0.1 125 _\n");
  }

  @Test
  public void readsTheOneListWhateverItsNameAndSeparator() throws IOException {
    assertList("texts.csv:wavs/a1.wav==%1$s;;\n\"wavs/a2.wav==%2$s\";;\n;;");
    assertList("frases.txt:a1 %1$s\na2 %2$s");
    assertList("lista:a1: %1$s\na2: %2$s");
    assertList("7-1.trans.txt:a1 %1$s\na2 %2$s");
    assertBoth(
        "lista.tsv:a1\t%1$s\na2\t%2$s", "README.txt:Gravado em casa, em maio.", "a1.wav", "a2.wav");
    Path two = folder("train.csv:a1|%1$s", "dev.csv:a2|%2$s", "a1.wav", "a2.wav");
    assertTrue(
        assertThrows(IOException.class, () -> Corpus.open(two))
            .getMessage()
            .endsWith("dev.csv, train.csv"));
  }

  @Test
  public void choosesTheColumnThatIsTheText() throws IOException {
    assertEquals(
        List.of(
            "metadata.csv: the separator is '|', the name is in column 1 and the text in column 2",
            "First row: a1 says \"" + FIRST + '"'),
        assertList("metadata.csv:a1|%1$s|Remarks\na2|%2$s|too loud").explanation());
    assertList("metadata.csv:a1|%1$s|u tɾẽj saj as ˈsɛtʃi\na2|%2$s|deˈpojs da ˈʃuvɐ");
    assertList("metadata.csv:a1|u t r e~ j s a j|%1$s\na2|d e p o j s d a|%2$s");
    assertList("metadata.csv:id|text|transcription\na1|%1$s|u tɾẽj saj\na2|%2$s|deˈpojs da");
    assertList("metadata.csv:1|a1.wav|%1$s\n2|a2.wav|%2$s");
    assertTrue(
        assertList("metadata.csv:%1$s|a1\n%2$s|a2").explanation().get(0).contains("swapped"));
  }

  @Test
  public void asksWhenTwoColumnsCouldBeTheText() throws IOException {
    Path folder =
        folder(
            "metadata.csv:a1|The train leaves at seven.|%1$s\na2|After the rain, never before.|%2$s");
    String message = assertThrows(IOException.class, () -> Corpus.open(folder)).getMessage();
    assertTrue(
        message, message.contains("column 2, \"The train") && message.contains("--text-column"));
    assertEquals(BOTH, Corpus.open(folder, null, null, "3").transcripts());
    assertThrows(IOException.class, () -> Corpus.open(folder, null, null, "4"));
  }

  @Test
  public void aListWithoutTextsIsRefused() throws IOException {
    for (String list : List.of("id,text", "id,speaker,text\na1,ana,\na2,ana,", "a1|ana\na2|ana")) {
      Path folder = folder("metadata.csv:" + list);
      assertThrows(list, IOException.class, () -> Corpus.open(folder));
    }
  }

  @Test
  public void warnsOfTheSpeakersOfCommonVoiceAndKeepsOne() throws IOException {
    String many = "3f".repeat(64);
    Path folder =
        folder(
            "validated.tsv:client_id\tpath\tsentence_id\tsentence\tup_votes\n"
                + many
                + "\ta1.mp3\t9c\t%1$s\t2\n"
                + "7b".repeat(64)
                + "\tb.mp3\t9d\tOutra.\t2\n"
                + many
                + "\ta2.mp3\t9e\t%2$s\t3\n",
            "train.tsv",
            "clips/a1.mp3",
            "clips/a2.mp3",
            "clips/b.mp3");
    Problem warning = Corpus.open(folder).problems().get(0);
    assertEquals(Problem.Kind.SEVERAL_SPEAKERS, warning.kind());
    Corpus one = Corpus.open(folder, null, warning.detail().replaceFirst(".*--speaker ", ""), null);
    assertEquals(BOTH, one.transcripts());
    assertEquals(List.of(), one.problems());
    assertThrows(IOException.class, () -> Corpus.open(folder, null, "ana", null));
  }

  @Test
  public void readsEveryChapterOfLibriSpeech() throws IOException {
    Path folder =
        folder(
            "19/1/19-1.trans.txt:19-1-0 O MAR",
            "19/1/19-1-0.flac",
            "26/5/26-5.trans.txt:26-5-0 A LUA",
            "26/5/26-5-0.flac");
    assertEquals(Problem.Kind.SEVERAL_SPEAKERS, Corpus.open(folder).problems().get(0).kind());
    assertEquals(
        List.of(new Transcript("26-5-0", "a lua")),
        Corpus.open(folder, null, "26", null).transcripts());
  }

  @Test
  public void keepsFilesOfOneNameInTwoFoldersApart() throws IOException {
    for (Path folder :
        List.of(
            folder("metadata.csv:seg/1.wav|%1$s\nter/1.wav|%2$s", "seg/1.wav", "ter/1.wav"),
            folder(
                "metadata.csv:id|speaker|text\n1|seg|%1$s\n1|ter|%2$s", "seg/1.wav", "ter/1.wav"),
            folder(
                "seg/metadata.csv:1|%1$s",
                "ter/metadata.csv:1|%2$s", "seg/wavs/1.wav", "ter/wavs/1.wav"),
            folder("seg/1.txt:%1$s", "ter/1.txt:%2$s", "seg/1.wav", "ter/1.wav"))) {
      Corpus corpus = Corpus.open(folder);
      assertEquals(List.of("seg-1", "ter-1"), ids(corpus));
      assertEquals(SECOND, corpus.recordings().get(1).text());
      assertTrue(corpus.recordings().get(1).audio().startsWith(folder.resolve("ter")));
    }
    Corpus unclear = Corpus.open(folder("metadata.csv:1|%1$s", "seg/1.wav", "ter/1.wav"));
    assertEquals(Problem.Kind.AMBIGUOUS_AUDIO, unclear.problems().get(0).kind());
    assertEquals(
        List.of(),
        ids(Corpus.open(folder("metadata.csv:ter/1.wav|%1$s", "seg/1.wav", "ter/2.wav"))));
  }

  @Test
  public void pairsAChapterWithItsTextAndPassesOverWorkFolders() throws IOException {
    Path folder =
        folder(
            "livro.txt:%1$s",
            "cap01.mp3", "ana-build/.mary-work", "ana-build/clips/cap01-0001.wav");
    assertEquals(List.of(new Transcript("cap01", FIRST)), Corpus.open(folder).transcripts());
    Path two = folder("c9.txt:%1$s", "c9.mp3", "c10.txt:%2$s", "c10.mp3");
    assertEquals(List.of("c9", "c10"), ids(Corpus.open(two)));
    assertEquals(List.of("c10"), ids(Corpus.open(two.resolve("c10.mp3"))));
  }
}
