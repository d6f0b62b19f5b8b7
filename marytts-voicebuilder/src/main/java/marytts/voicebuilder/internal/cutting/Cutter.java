package marytts.voicebuilder.internal.cutting;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.Language;
import marytts.language.common.internal.log.Log;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Problem.Kind;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.audio.SoundReader;
import marytts.voicebuilder.internal.matching.Frames;
import marytts.voicebuilder.internal.matching.RoughModels;
import marytts.voicebuilder.internal.matching.Term;
import marytts.voicebuilder.internal.matching.TermReader;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/**
 * Replaces each long recording of a corpus by its sentences. These go to a folder of its own, with
 * a {@code metadata.csv} that makes it a corpus, and are kept for later builds.
 */
public final class Cutter {
  private static final Log LOG = Log.of(Cutter.class);

  /** Raise this whenever cutting changes, so that stored cuts are not used again. */
  private static final int CUTTING_REVISION = 2;

  /** No text as short as this takes too long to say, so its recording need not be measured. */
  private static final int SHORT_TEXT_CHARS = 200;

  /** If less of a text than this is found, the user should look at it. */
  private static final double USUAL_SHARE = 0.8;

  private final Language language;
  private final Path folder;
  private final Cache cache;
  private final Workers workers;
  private final TermReader reader;

  /** The recordings after cutting, and what could not be cut. */
  public record Result(List<Recording> recordings, List<Problem> problems) {}

  /** A cutter that writes below a folder. */
  public Cutter(Language language, Path folder, Cache cache, Workers workers) {
    this.language = language;
    this.folder = folder;
    this.cache = cache;
    this.workers = workers;
    reader = new TermReader(language);
  }

  /** Cuts the recordings that are longer than so many seconds, and keeps the order. */
  public Result cut(List<Recording> recordings, double longestSeconds) throws IOException {
    List<Recording> chapters =
        recordings.stream()
            .filter(r -> r.text().length() > SHORT_TEXT_CHARS && isLonger(r, longestSeconds))
            .toList();
    Map<Recording, String> keys = new HashMap<>();
    chapters.forEach(
        chapter ->
            keys.put(
                chapter,
                CUTTING_REVISION
                    + " "
                    + language.locale()
                    + Cache.digest(chapter.audio())
                    + chapter.text()));
    Map<Recording, String> failures = new ConcurrentHashMap<>();
    List<Recording> uncut =
        chapters.stream().filter(chapter -> cache.find(keys.get(chapter)).isEmpty()).toList();
    if (!uncut.isEmpty()) {
      List<Recording> teachers =
          Stream.of(uncut, chapters, recordings).flatMap(List::stream).distinct().toList();
      RoughModels models = Apprenticeship.learn(teachers, chapters.size(), language, workers);
      workers.fold(
          "Cutting long recordings",
          uncut,
          chapter -> {
            try {
              List<Term> terms = reader.read(chapter.text());
              float[][] cepstra = MelCepstra.of(chapter.audio(), Integer.MAX_VALUE);
              cache.put(
                  keys.get(chapter),
                  encode(Clip.of(new Follower(models, cepstra, terms).follow(), terms)));
            } catch (IOException e) {
              LOG.warn("Cannot decode {}", chapter.audio(), e);
              failures.put(chapter, chapter.audio().getFileName() + ": " + e.getMessage());
            }
            return chapter;
          },
          chapter -> {});
    }
    Result result = new Result(new ArrayList<>(), new ArrayList<>());
    for (Recording recording : recordings) {
      if (failures.containsKey(recording)) {
        result.problems.add(new Problem(Kind.UNREADABLE, recording.id(), failures.get(recording)));
      } else if (keys.containsKey(recording)) {
        replace(recording, decode(cache.find(keys.get(recording)).orElseThrow()), result);
      } else {
        result.recordings.add(recording);
      }
    }
    return result;
  }

  private static boolean isLonger(Recording recording, double seconds) {
    try (SoundReader sound = SoundReader.open(recording.audio())) {
      return sound.read((int) ((seconds + 1) * sound.sampleRateHz())).seconds() > seconds;
    } catch (IOException e) {
      LOG.debug("Leaving {} to the check of the corpus", recording.audio(), e);
      return false;
    }
  }

  private void replace(Recording chapter, List<Clip> clips, Result result) throws IOException {
    if (clips.isEmpty()) {
      result.problems.add(
          new Problem(Kind.NOT_CUT, chapter.id(), "no sentence of its text was found in it"));
      return;
    }
    Path own = folder.resolve(chapter.id());
    result.recordings.addAll(ClipFiles.write(chapter, clips, own));
    double share =
        (double) clips.stream().mapToLong(clip -> letters(clip.text())).sum()
            / letters(chapter.text());
    double minutes =
        clips.stream().mapToInt(clip -> clip.end() - clip.start()).sum() * Frames.SECONDS / 60;
    String summary =
        String.format(
            Locale.ROOT,
            "%d sentences (%.1f min, %.0f%% of its text)",
            clips.size(),
            minutes,
            100 * share);
    workers.progress().note("Cut " + chapter.id() + " into " + summary + " in " + own);
    if (share < USUAL_SHARE) {
      result.problems.add(
          new Problem(Kind.PARTLY_READ, chapter.id(), "only " + summary + " were found"));
    }
  }

  private static long letters(String text) {
    return text.codePoints().filter(Character::isLetterOrDigit).count();
  }

  private static byte[] encode(List<Clip> clips) {
    return clips.stream()
        .map(clip -> clip.start() + " " + clip.end() + " " + clip.text() + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }

  private static List<Clip> decode(ByteBuffer bytes) {
    return StandardCharsets.UTF_8
        .decode(bytes)
        .toString()
        .lines()
        .map(line -> line.split(" ", 3))
        .map(cells -> new Clip(Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), cells[2]))
        .toList();
  }
}
