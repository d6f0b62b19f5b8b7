package marytts.hsmm.host;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioInputStream;
import marytts.datatypes.MaryXML;
import marytts.exceptions.MaryConfigurationException;
import marytts.exceptions.SynthesisException;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.host.Rehearsal;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Silence;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.host.SpokenSentence;
import marytts.language.common.internal.log.Log;
import marytts.modules.synthesis.Voice;
import marytts.modules.synthesis.WaveformSynthesizer;
import marytts.util.dom.DomUtils;
import org.w3c.dom.Element;

/** The host's synthesizer for all installed voices. */
public final class EngineSynthesizer implements WaveformSynthesizer {
  private static final Log LOG = Log.of(EngineSynthesizer.class);

  /** Called by the host. */
  public EngineSynthesizer() {}

  @Override
  public void startup() throws IOException, MaryConfigurationException {
    for (InstalledVoice voice : VoiceCatalog.installed().voices()) {
      Voice.registerVoice(new EngineVoice(voice, this));
      LOG.info("registered the voice {} for {}", voice.info().name(), voice.info().locale());
    }
  }

  /** Loads each model, so that a damaged one stops the start with its cause. */
  @Override
  public void powerOnSelfTest() {
    Voice.getAvailableVoices(this).forEach(voice -> ((EngineVoice) voice).engine());
  }

  /** Speaks the sentence that the elements are in, and writes the timings into it. */
  @Override
  public AudioInputStream synthesize(List<Element> elements, Voice voice, String outputParams)
      throws SynthesisException {
    Element sentence = (Element) DomUtils.getAncestor(elements.get(0), MaryXML.SENTENCE);
    if (sentence == null) {
      throw new SynthesisException("the voice " + voice + " needs its words inside <s> elements");
    }
    return speak(sentence, ((EngineVoice) voice).engine(), VoiceEffects.NONE);
  }

  static AudioInputStream speak(Element sentence, SpeechEngine engine, VoiceEffects effects) {
    Rehearsal rehearsal = Rehearsal.of(sentence, engine);
    Optional<SpokenSentence> spoken = SpokenSentence.read(sentence, engine.language());
    if (spoken.isEmpty()) {
      int silenceMs = AcousticMarkup.realiseWordless(sentence);
      return Audio.of(new Silence(silenceMs, engine.sampleRateHz()), engine.sampleRateHz());
    }
    List<List<Element>> segments = spoken.get().segmentElements();
    Rendition rendition =
        rehearsal.perform(ScriptReader.read(spoken.get().utterance(), segments), effects);
    AcousticMarkup.realise(sentence, segments, rendition);
    return Audio.of(rendition.samples(), engine.sampleRateHz());
  }
}
