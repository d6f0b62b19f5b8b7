package marytts.voicebuilder.internal.cutting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.internal.audio.SoundReader;
import marytts.voicebuilder.internal.matching.Frames;
import marytts.voicebuilder.packaging.AtomicFile;
import marytts.voicebuilder.work.Cache;

/** Writes the sentences of a long recording as a corpus, at the recording's own sample rate. */
final class ClipFiles {
  private static final String LIST = "metadata.csv";
  private static final int SKIPPED_AT_ONCE = 1 << 20;

  private ClipFiles() {}

  /** The recordings in the folder. What it held from an earlier cut is replaced. */
  static List<Recording> write(Recording chapter, List<Clip> clips, Path folder)
      throws IOException {
    List<Recording> recordings = new ArrayList<>();
    StringBuilder list =
        new StringBuilder(
            "# Cut from audio with the digest "
                + Cache.digest(chapter.audio())
                + "\nid|start|end|text\n");
    for (Clip clip : clips) {
      String id = String.format(Locale.ROOT, "%s-%04d", chapter.id(), recordings.size() + 1);
      recordings.add(new Recording(id, clip.text(), folder.resolve(id + ".wav")));
      list.append(
          String.format(
              Locale.ROOT,
              "%s|%.2f|%.2f|\"%s\"\n",
              id,
              clip.start() * Frames.SECONDS,
              clip.end() * Frames.SECONDS,
              clip.text().replace("\"", "\"\"")));
    }
    Path listFile = Files.createDirectories(folder).resolve(LIST);
    byte[] listBytes = list.toString().getBytes(StandardCharsets.UTF_8);
    boolean current =
        Files.exists(listFile)
            && Arrays.equals(listBytes, Files.readAllBytes(listFile))
            && recordings.stream().allMatch(recording -> Files.exists(recording.audio()));
    if (!current) {
      Files.deleteIfExists(listFile);
      try (DirectoryStream<Path> earlier =
          Files.newDirectoryStream(folder, "*-[0-9][0-9][0-9][0-9]*.wav")) {
        for (Path file : earlier) {
          Files.delete(file);
        }
      }
      writeAudio(chapter, clips, recordings);
      AtomicFile.writeBytes(listFile, listBytes);
    }
    return recordings;
  }

  private static void writeAudio(Recording chapter, List<Clip> clips, List<Recording> targets)
      throws IOException {
    try (SoundReader sound = SoundReader.open(chapter.audio())) {
      double samplesPerFrame = Frames.SECONDS * sound.sampleRateHz();
      long position = 0;
      for (int i = 0; i < clips.size(); i++) {
        long start = Math.round(clips.get(i).start() * samplesPerFrame);
        while (position < start) {
          int skipped = (int) Math.min(SKIPPED_AT_ONCE, start - position);
          sound.read(skipped);
          position += skipped;
        }
        int length = (int) (Math.round(clips.get(i).end() * samplesPerFrame) - position);
        AtomicFile.writeBytes(targets.get(i).audio(), sound.read(length).toWav());
        position += length;
      }
    }
  }
}
