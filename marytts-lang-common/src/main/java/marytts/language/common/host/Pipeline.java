package marytts.language.common.host;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.modules.MaryModule;
import marytts.modules.ModuleRegistry;
import marytts.util.data.audio.AppendableSequenceAudioInputStream;
import org.w3c.dom.Document;

/** Runs the host's modules on one document, which the host's requests would first cut up. */
public final class Pipeline {
  private Pipeline() {}

  /**
   * Takes data to another type. Its voice, style, effects, audio format and output parameters reach
   * every module.
   *
   * @param locale whose modules to use, or null for the host's general ones
   */
  public static MaryData run(MaryData input, MaryDataType target, Locale locale) throws Exception {
    List<MaryModule> modules =
        ModuleRegistry.modulesRequiredForProcessing(
            input.getType(), target, locale, input.getDefaultVoice());
    if (modules == null) {
      throw new IllegalArgumentException(
          "the host cannot make " + target + " from " + input.getType() + " in " + locale);
    }
    MaryData data = input;
    for (MaryModule module : modules) {
      if (module.getState() == MaryModule.MODULE_OFFLINE) {
        module.startup();
      }
      if (module.getOutputType() == MaryDataType.AUDIO) {
        data.setAudio(
            new AppendableSequenceAudioInputStream(input.getAudioFileFormat().getFormat(), null));
      }
      data = copySettings(input, module.process(data));
    }
    if (data.getAudio() instanceof AppendableSequenceAudioInputStream audio) {
      audio.doneAppending();
    }
    return data;
  }

  /** Runs the host's modules from inside an iterator, which can throw no checked exception. */
  static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("a module of the host failed: " + e.getMessage(), e);
    }
  }

  /** Data of the same type and with the same settings, for another document. */
  public static MaryData withDocument(MaryData model, Document document, Locale locale) {
    return withDocument(model, model.getType(), document, locale);
  }

  /** Data with the same settings, for a document of some type. */
  public static MaryData withDocument(
      MaryData model, MaryDataType type, Document document, Locale locale) {
    MaryData data = new MaryData(type, locale);
    data.setDocument(document);
    return copySettings(model, data);
  }

  /** Asks for audio in this format. */
  public static void setFormat(MaryData data, AudioFormat format) {
    data.setAudioFileFormat(
        new AudioFileFormat(AudioFileFormat.Type.WAVE, format, AudioSystem.NOT_SPECIFIED));
  }

  private static MaryData copySettings(MaryData from, MaryData to) {
    to.setDefaultVoice(from.getDefaultVoice());
    to.setDefaultStyle(from.getDefaultStyle());
    to.setDefaultEffects(from.getDefaultEffects());
    to.setAudioFileFormat(from.getAudioFileFormat());
    to.setOutputParams(from.getOutputParams());
    return to;
  }
}
