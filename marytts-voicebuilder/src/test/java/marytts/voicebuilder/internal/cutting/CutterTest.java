package marytts.voicebuilder.internal.cutting;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import marytts.language.common.Language;
import marytts.voicebuilder.Reader;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CutterTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final List<String> tasks = new ArrayList<>();

  private Cutter.Result cut(Recording... recordings) throws IOException {
    Path root = temporary.getRoot().toPath();
    Progress progress =
        new Progress() {
          @Override
          public void note(String line) {}

          @Override
          public void advance(String task, int done, int total) {
            tasks.add(task);
          }
        };
    try (Workers workers = new Workers(2, progress)) {
      return new Cutter(
              Language.forLocale("pt_BR"),
              root.resolve("clips"),
              new Cache(root.resolve("cache")),
              workers)
          .cut(List.of(recordings), 45);
    }
  }

  @Test
  public void passesOverAnIntroductionAndSkippedAndAddedSentences() throws IOException {
    List<Integer> read =
        List.of(21, 22, 0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 23, 13, 14, 15, 16, 17, 18, 19, 20);
    Path audio =
        Reader.write(
            temporary.newFile("one.wav").toPath(),
            Reader.join(read.stream().map(Reader::say).toList()));
    String wrapped =
        ("Capítulo primeiro\n\n" + String.join(" ", Reader.TEXTS.subList(0, 21)))
            .replaceAll("(.{55,70}) ", "$1\n");
    Recording chapter = new Recording("one", wrapped, audio);

    Cutter.Result result = cut(chapter);

    List<Integer> wanted = read.stream().filter(sentence -> sentence < 21).toList();
    assertEquals(
        wanted.stream().map(Reader.TEXTS::get).toList(),
        result.recordings().stream().map(Recording::text).toList());
    assertEquals(List.of(), result.problems());
    for (int i = 0; i < wanted.size(); i++) {
      double found = energy(AudioFiles.read(result.recordings().get(i).audio(), Reader.RATE_HZ));
      assertEquals("clip " + i, 1, found / energy(Reader.say(wanted.get(i))), 0.005);
    }
    assertEquals(
        result.recordings(),
        Corpus.open(temporary.getRoot().toPath().resolve("clips/one")).recordings());

    tasks.clear();
    assertEquals(result, cut(chapter));
    assertEquals(List.of(), tasks);
  }

  private static double energy(float[] samples) {
    return IntStream.range(0, samples.length).mapToDouble(n -> samples[n] * samples[n]).sum();
  }
}
