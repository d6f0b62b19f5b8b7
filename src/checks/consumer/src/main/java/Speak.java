import java.io.File;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import marytts.LocalMaryInterface;
import marytts.MaryInterface;

/** Speaks through the host's Java interface. */
public final class Speak {
  public static void main(String[] args) throws Exception {
    MaryInterface mary = new LocalMaryInterface();
    mary.setVoice("ptbr-m001-hsmm");
    AudioSystem.write(
        mary.generateAudio("Leila tem um lindo jardim."),
        AudioFileFormat.Type.WAVE,
        new File("ola.wav"));
  }
}
