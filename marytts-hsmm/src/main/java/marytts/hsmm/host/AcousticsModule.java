package marytts.hsmm.host;

import java.util.List;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.host.Rehearsal;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Script;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.language.common.host.DocumentModule;
import marytts.language.common.host.ForeignSentence;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.Speakers;
import marytts.language.common.host.SpokenSentence;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Element;

/** ALLOPHONES to ACOUSTPARAMS: the voice's durations and F0, bent by {@code prosody} elements. */
public final class AcousticsModule extends DocumentModule {
  /** The module for a language code. */
  public AcousticsModule(String languageCode) {
    super("Acoustics", MaryDataType.ALLOPHONES, MaryDataType.ACOUSTPARAMS, languageCode);
  }

  @Override
  public MaryData process(MaryData input) throws Exception {
    for (Element sentence : Sentences.of(input.getDocument())) {
      Voice voice = Speakers.voiceOf(sentence, input.getDefaultVoice()).orElse(null);
      if (voice instanceof EngineVoice ours) {
        SpokenSentence.read(sentence, ours.engine().language())
            .ifPresent(spoken -> predict(spoken, Rehearsal.of(sentence, ours.engine())));
      } else if (voice != null) {
        ForeignSentence.process(sentence, input, getOutputType());
      }
    }
    return result(input, input.getDocument());
  }

  private static void predict(SpokenSentence spoken, SpeechEngine engine) {
    List<List<Element>> segments = spoken.segmentElements();
    Script script = ScriptReader.read(spoken.utterance(), segments);
    AcousticMarkup.predict(segments, new Rendition(engine, script, VoiceEffects.NONE));
  }
}
