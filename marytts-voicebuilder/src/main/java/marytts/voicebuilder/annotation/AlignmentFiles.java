package marytts.voicebuilder.annotation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.packaging.AtomicFile;

/** A folder with one file for each aligned recording. */
public final class AlignmentFiles {
  private final Path folder;
  private final String ending;
  private final Function<Annotation, String> format;

  private AlignmentFiles(Path folder, String ending, Function<Annotation, String> format) {
    this.folder = folder;
    this.ending = ending;
    this.format = format;
  }

  /** The host's label files. */
  public static AlignmentFiles labs(Path folder, String ending) {
    return new AlignmentFiles(folder, ending, LabFile::format);
  }

  /** Praat's TextGrids. */
  public static AlignmentFiles textGrids(Path folder) {
    return new AlignmentFiles(folder, ".TextGrid", TextGrid::format);
  }

  /** Writes or replaces the file of each alignment. */
  public void write(List<Alignment> alignments, FeatureStore store) throws IOException {
    Files.createDirectories(folder);
    for (Alignment alignment : alignments) {
      AtomicFile.writeText(file(alignment.recording().id()), text(alignment, store));
    }
  }

  /** The content of each alignment's file, by the id of its recording. */
  public Map<String, String> texts(List<Alignment> alignments, FeatureStore store) {
    return alignments.stream()
        .collect(
            Collectors.toMap(
                alignment -> alignment.recording().id(), alignment -> text(alignment, store)));
  }

  private String text(Alignment alignment, FeatureStore store) {
    Features take = store.get(alignment.recording());
    return format.apply(
        Annotation.of(
            alignment, take.firstFrame(), take.recordedFrames(), store.format().frameSeconds()));
  }

  /** Removes what an earlier run wrote for recordings that are now left out. */
  public void remove(List<String> ids) throws IOException {
    for (String id : ids) {
      Files.deleteIfExists(file(id));
    }
  }

  private Path file(String id) {
    return folder.resolve(id + ending);
  }
}
