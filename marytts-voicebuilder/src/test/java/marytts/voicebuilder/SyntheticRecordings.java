package marytts.voicebuilder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import marytts.hsmm.engine.SampleStream;
import marytts.voicebuilder.corpus.Recording;

/** Stands a voice's own speech in for a speaker's. */
final class SyntheticRecordings {
  private SyntheticRecordings() {}

  static Recording save(Path folder, String text, SampleStream speech, int sampleRateHz)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * speech.length());
    bytes.asShortBuffer().put(speech.readAll());
    AudioFormat format = new AudioFormat(sampleRateHz, Short.SIZE, 1, true, true);
    Path file = Files.createTempFile(folder, "s", ".wav");
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, speech.length()),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return new Recording(file.getFileName().toString(), text, file);
  }
}
