package marytts.hsmm.voice;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipException;
import marytts.language.common.Language;

/**
 * The voices that can be used, in order of preference: those of named jars, then those that come
 * with the project, then the others on the class path by name. Of two with one name the first wins.
 */
public final class VoiceCatalog {
  /** The system property that names voice jars outside the class path, written like one. */
  public static final String JARS_PROPERTY = "marytts.voice.jars";

  /** A file of this name in a voice's folder puts it before the other voices of its language. */
  private static final String DEFAULT_MARK = "default";

  private final Map<String, InstalledVoice> byName = new LinkedHashMap<>();

  private VoiceCatalog() {}

  /** The voices on the class path and in the jars of {@link #JARS_PROPERTY}. */
  public static VoiceCatalog installed() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String jar : System.getProperty(JARS_PROPERTY, "").split(File.pathSeparator)) {
      if (!jar.isEmpty()) {
        jars.add(Path.of(jar));
      }
    }
    return with(jars);
  }

  /** The voices of these jars, then those on the class path whose language is installed. */
  public static VoiceCatalog with(List<Path> jars) throws IOException {
    VoiceCatalog catalog = new VoiceCatalog();
    for (Path jar : jars) {
      inJar(jar).forEach(catalog::add);
    }
    DamagedJars.refuseAnyOnClassPath();
    ClassLoader loader = VoiceCatalog.class.getClassLoader();
    List<InstalledVoice> found = new ArrayList<>();
    for (URL index : Collections.list(loader.getResources(VoiceInfo.INDEX))) {
      found.addAll(listedIn(index));
    }
    SortedMap<String, InstalledVoice> byRank = new TreeMap<>();
    for (InstalledVoice voice : found) {
      if (Language.installed().stream().anyMatch(voice.info()::speaks)) {
        byRank.putIfAbsent(rank(voice.info().name(), loader), voice);
      }
    }
    byRank.values().forEach(catalog::add);
    return catalog;
  }

  private static String rank(String name, ClassLoader loader) {
    return (loader.getResource(VoiceInfo.folder(name) + DEFAULT_MARK) == null ? "1" : "0") + name;
  }

  private void add(InstalledVoice voice) {
    byName.putIfAbsent(voice.info().name(), voice);
  }

  private static List<InstalledVoice> inJar(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new NoSuchFileException(jar.toString());
    }
    try {
      String file = jar.toUri().toString().replace("!", "%21");
      return listedIn(URI.create("jar:" + file + "!/" + VoiceInfo.INDEX).toURL());
    } catch (FileNotFoundException | ZipException e) {
      if (e instanceof ZipException broken && DamagedJars.isCutShort(jar.toFile())) {
        throw DamagedJars.damaged(jar.toFile(), broken);
      }
      throw new IOException(jar + " is not a voice jar that build-voice made", e);
    }
  }

  private static List<InstalledVoice> listedIn(URL index) throws IOException {
    List<InstalledVoice> voices = new ArrayList<>();
    try (InputStream names = InstalledVoice.open(index)) {
      for (String name : new String(names.readAllBytes(), StandardCharsets.UTF_8).split("\\s+")) {
        if (!name.isEmpty()) {
          voices.add(InstalledVoice.in(new URL(index, "../../" + VoiceInfo.folder(name))));
        }
      }
    }
    return voices;
  }

  /** All voices, in order of preference. */
  public List<InstalledVoice> voices() {
    return List.copyOf(byName.values());
  }

  /** The voice of this name. */
  public InstalledVoice named(String name) {
    InstalledVoice voice = byName.get(name);
    if (voice == null) {
      throw new IllegalArgumentException("unknown voice '" + name + "'; installed: " + names());
    }
    return voice;
  }

  /** The preferred voice of a language. */
  public InstalledVoice speaking(Language language) {
    for (InstalledVoice voice : byName.values()) {
      if (voice.info().speaks(language)) {
        return voice;
      }
    }
    throw new IllegalArgumentException(
        "no voice speaks " + language.locale() + "; installed: " + names());
  }

  private String names() {
    return byName.isEmpty() ? "none" : String.join(", ", byName.keySet());
  }
}
