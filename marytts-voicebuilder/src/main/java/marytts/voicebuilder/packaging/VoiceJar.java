package marytts.voicebuilder.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.internal.log.Log;

/** Packs a model as a jar for {@code --voice-jar} or a host's {@code lib/}. It holds no code. */
public final class VoiceJar {
  private static final Log LOG = Log.of(VoiceJar.class);
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A model that is written as it is made, since one with recordings is large. */
  public interface Model {
    /** Writes the model file and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private VoiceJar() {}

  /** Replaces the file all at once. The same voice gives the same bytes. */
  public static void write(Path jar, VoiceInfo voice, byte[] model) throws IOException {
    write(jar, voice, out -> out.write(model));
  }

  /** The same for a model that is not in memory. */
  public static void write(Path jar, VoiceInfo voice, Model model) throws IOException {
    String folder = VoiceInfo.folder(voice.name());
    AtomicFile.write(
        jar,
        file -> {
          try (ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)))) {
            add(zip, "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n");
            add(zip, VoiceInfo.INDEX, voice.name() + "\n");
            add(zip, folder + "voice.config", voice.toConfig());
            add(zip, folder + "NOTICE", notice(voice));
            if (voice.engine().equals("psola")) {
              // Recorded samples shrink by only a sixth, and unpacking them is half the time to
              // load.
              zip.setLevel(Deflater.NO_COMPRESSION);
            }
            add(zip, folder + voice.modelFile(), model);
          }
        });
    LOG.info("Wrote the voice {} to {}", voice.name(), jar);
  }

  private static String notice(VoiceInfo voice) {
    return voice.name()
        + "\n\nLicence: "
        + (voice.licence().isBlank() ? "not stated" : voice.licence())
        + "\nCredit: "
        + (voice.credit().isBlank() ? "not stated" : voice.credit())
        + "\n";
  }

  private static void add(ZipOutputStream zip, String name, String text) throws IOException {
    add(zip, name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void add(ZipOutputStream zip, String name, Model content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    content.writeTo(zip);
    zip.closeEntry();
  }
}
