package marytts.hsmm.host;

import java.util.Objects;
import javax.sound.sampled.AudioInputStream;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.language.common.host.DocumentModule;
import marytts.language.common.host.Dom;
import marytts.language.common.host.ForeignSentence;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.Speakers;
import marytts.language.common.internal.log.Log;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Element;

/**
 * ACOUSTPARAMS to AUDIO. It stands in for the host's module, which keeps a request's effects from
 * the synthesizer and ignores {@code xml:lang} when it picks a voice.
 */
public final class AudioModule extends DocumentModule {
  private static final Log LOG = Log.of(AudioModule.class);

  /** The module for a language code. */
  public AudioModule(String languageCode) {
    super("Audio", MaryDataType.ACOUSTPARAMS, MaryDataType.AUDIO, languageCode);
  }

  @Override
  public MaryData process(MaryData input) throws Exception {

    MaryData result = result(input, input.getDocument());
    result.setAudioFileFormat(input.getAudioFileFormat());
    result.setAudio(input.getAudio());
    for (Element sentence : Sentences.atLeastOne(input.getDocument())) {
      AudioInputStream speech = speak(sentence, input);
      if (speech != null) {
        result.appendAudio(Audio.convert(speech, input.getAudioFileFormat().getFormat()));
      }
    }
    return result;
  }

  /** Null if another engine finds nothing to say. */
  private AudioInputStream speak(Element sentence, MaryData input) throws Exception {
    Voice voice =
        Speakers.voiceOf(sentence, input.getDefaultVoice())
            .orElseThrow(
                () ->
                    new IllegalArgumentException("no voice speaks " + Speakers.localeOf(sentence)));
    if (voice instanceof EngineVoice ours) {
      Effects effects = Effects.parse(effectsOf(sentence, input));
      AudioInputStream speech = EngineSynthesizer.speak(sentence, ours.engine(), effects.onVoice());
      LOG.debug("{} speaks a sentence of {} samples", voice, speech.getFrameLength());
      return effects.apply(speech);
    }
    return ForeignSentence.process(sentence, input, getOutputType()).getAudio();
  }

  private static String effectsOf(Element sentence, MaryData input) {
    return Dom.lineage(sentence).stream()
        .map(element -> element.getAttribute("effect"))
        .filter(effects -> !effects.isEmpty())
        .findFirst()
        .orElse(Objects.requireNonNullElse(input.getDefaultEffects(), ""));
  }
}
