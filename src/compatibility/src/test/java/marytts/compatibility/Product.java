package marytts.compatibility;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The classes that we ship, as this build made them and as the release did. */
final class Product {
  private static final String[] PACKAGES = {
    "marytts.language", "marytts.hsmm", "marytts.psola", "marytts.voicebuilder", "marytts.cli"
  };

  /** The host's jars, whose languages share our package. */
  private static final Pattern HOST_JAR = Pattern.compile(".*-5\\.2\\.1[^/]*\\.jar!.*");

  static final JavaClasses CLASSES = importClasses();

  private Product() {}

  private static JavaClasses importClasses() {
    String tests = Product.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return new ClassFileImporter()
        .withImportOption(place -> !place.matches(HOST_JAR) && !place.contains(tests))
        .importPackages(PACKAGES);
  }

  /** The class files of this build, by their names in a jar. */
  static Map<String, byte[]> classFiles() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (var type : CLASSES) {
      String name = type.getName().replace('.', '/') + ".class";
      try (InputStream file = Product.class.getResourceAsStream("/" + name)) {
        files.put(name, file.readAllBytes());
      }
    }
    return files;
  }

  /** The class files of the release. */
  static Map<String, byte[]> releasedClassFiles() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream jar =
        new ZipInputStream(new GZIPInputStream(Fixtures.open("release-classes.jar.gz")))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), jar.readAllBytes());
        }
      }
    }
    return files;
  }

  /** The class path of the tests. */
  static List<String> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .toList();
  }
}
