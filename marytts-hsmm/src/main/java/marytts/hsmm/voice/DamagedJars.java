package marytts.hsmm.voice;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Finds voice jars that were cut short. Java passes over such a jar on the class path in silence,
 * and another voice would speak in its place.
 */
final class DamagedJars {
  /** A jar names each file before its content, and a voice's small files come first. */
  private static final int HEAD_BYTES = 4096;

  private static final int STUMP_BYTES = 512;
  private static final String ZIP_MAGIC = "PK";

  private DamagedJars() {}

  static void refuseAnyOnClassPath() throws IOException {
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
      File jar = new File(entry);
      if (entry.endsWith(".jar") && jar.isFile() && jar.canRead()) {
        try {
          new ZipFile(jar).close();
        } catch (ZipException e) {
          String head = head(jar);
          if (namesVoice(head) || isStump(head)) {
            throw damaged(jar, e);
          }
        }
      }
    }
  }

  /** Whether a file that does not open as a jar begins as one. */
  static boolean isCutShort(File jar) throws IOException {
    return startsAsZip(head(jar));
  }

  static IOException damaged(File jar, ZipException cause) {
    return new IOException(
        jar + " is damaged or cut short; copy or build it again, or remove it", cause);
  }

  private static boolean namesVoice(String head) {
    return head.contains(VoiceInfo.INDEX);
  }

  /** Too little is left of it to tell what it held. */
  private static boolean isStump(String head) {
    return head.length() < STUMP_BYTES && startsAsZip(head);
  }

  private static boolean startsAsZip(String head) {
    return head.startsWith(ZIP_MAGIC) || ZIP_MAGIC.startsWith(head);
  }

  private static String head(File jar) throws IOException {
    try (InputStream in = new FileInputStream(jar)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }
}
