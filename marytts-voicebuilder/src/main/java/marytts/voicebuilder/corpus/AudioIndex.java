package marytts.voicebuilder.corpus;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the audio file for a name, whatever its folder, ending, case or Unicode form. */
final class AudioIndex {
  private static final List<String> USUAL_FOLDERS =
      List.of("wav", "wavs", "flac", "audio", "clips");

  /** Of two files with one name, that with the earlier ending is used: lossless ones come first. */
  private static final List<String> ENDINGS =
      List.of(
          "wav wave flac aif aiff aifc rf64 au ogg oga opus mp3 m4a m4b mp4 aac webm mka wma caf amr 3gp w64"
              .split(" "));

  private static final Pattern ENDING =
      Pattern.compile("(?i)\\.(" + String.join("|", ENDINGS) + ")$");

  private final Path root;
  private final List<Path> files;
  private final Map<String, List<Path>> filesById = new HashMap<>();
  private final Set<Path> folders = new HashSet<>();

  /** An index of those of the files under a folder that are audio. */
  AudioIndex(Path root, List<Path> allFiles) {
    this.root = root;
    files = allFiles.stream().filter(AudioIndex::isAudio).toList();
    for (Path file : files) {
      filesById.computeIfAbsent(fold(idOf(file)), id -> new ArrayList<>()).add(file);
      folders.add(file.getParent());
    }
  }

  Path root() {
    return root;
  }

  static boolean isAudio(Path file) {
    return ENDING.matcher(file.toString()).find();
  }

  /** A name without its folders and its audio ending. */
  static String idOf(String name) {
    String id = ENDING.matcher(name.substring(folderOf(name).length())).replaceFirst("");
    return id.matches("\\.+") ? "" : Normalizer.normalize(id, Normalizer.Form.NFC);
  }

  static String idOf(Path file) {
    return idOf(file.getFileName().toString());
  }

  /** The folders of a name, each followed by a slash. */
  static String folderOf(String name) {
    String path = name.replace('\\', '/');
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The folders from the corpus's own to a file. */
  String folderOf(Path file) {
    return folderOf(root.relativize(file).toString());
  }

  boolean has(String name) {
    return filesById.containsKey(fold(idOf(name)));
  }

  /**
   * The best file for a name: that below its list, at the very path, in the speaker's folder, in a
   * usual folder, or nearest. It is followed by those in other folders that are as good.
   */
  List<Path> find(String name, Path listFolder, String speaker) {
    String id = idOf(name);
    String named = "/" + fold(folderOf(name));
    Comparator<Path> byPlace =
        Comparator.comparing((Path file) -> !file.startsWith(listFolder))
            .thenComparing(file -> !isIn(file, named))
            .thenComparing(
                file ->
                    speaker.isEmpty()
                        || !("/" + fold(folderOf(file))).contains("/" + fold(speaker) + "/"))
            .thenComparing(file -> !idOf(file).equals(id))
            .thenComparing(file -> !isUsual(folderOf(file).split("/")[0]))
            .thenComparing(Path::getNameCount);
    List<Path> ranked =
        filesById.getOrDefault(fold(id), List.of()).stream()
            .filter(
                file ->
                    isIn(file, named)
                        || named.equals("/")
                        || !holdsAudio(listFolder, folderOf(name)))
            .sorted(byPlace.thenComparing(AudioIndex::rankOfEnding))
            .toList();
    return ranked.stream()
        .filter(
            file ->
                file.equals(ranked.get(0))
                    || byPlace.compare(file, ranked.get(0)) == 0
                        && rankOfEnding(file) == rankOfEnding(ranked.get(0)))
        .toList();
  }

  /** A file that is missing from a folder of recordings is not its namesake in another. */
  private boolean holdsAudio(Path listFolder, String folder) {
    return folders.stream()
        .anyMatch(own -> fold(folderOf(listFolder.relativize(own) + "/")).equals(fold(folder)));
  }

  private static int rankOfEnding(Path file) {
    return ENDINGS.indexOf(fold(file.toString().substring(file.toString().lastIndexOf('.') + 1)));
  }

  static boolean isUsual(String folder) {
    return USUAL_FOLDERS.contains(fold(folder));
  }

  /** One file for each name that none of some files has. */
  List<Path> besides(Set<Path> used) {
    Set<String> seen =
        used.stream().map(file -> fold(idOf(file))).collect(Collectors.toCollection(HashSet::new));
    return files.stream().filter(file -> seen.add(fold(idOf(file)))).toList();
  }

  /** The form in which two names of one file are equal. */
  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private boolean isIn(Path file, String named) {
    String own = "/" + fold(folderOf(file));
    return !named.equals("/") && !own.equals("/") && (named.endsWith(own) || own.endsWith(named));
  }
}
