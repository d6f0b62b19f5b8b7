package marytts.cli.internal.speech;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.StreamSupport;
import javax.sound.sampled.AudioInputStream;
import marytts.datatypes.MaryData;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.host.Audio;
import marytts.hsmm.host.Effects;
import marytts.hsmm.host.EngineVoice;
import marytts.hsmm.internal.marks.Passage;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.voice.Narrator;
import marytts.language.common.text.Token;
import marytts.util.data.audio.SequenceAudioInputStream;

/** The sentences of plain text, which needs no document. Each is planned when it is called. */
public final class TextParts implements Iterable<Callable<Part>> {
  private final SpeechEngine engine;
  private final Prosody prosody;
  private final Effects effects;
  private final Iterable<List<Token>> sentences;

  /** The parts of some text for one of our voices. */
  public TextParts(MaryData text, EngineVoice voice, Prosody prosody) {
    this.engine = voice.engine();
    this.prosody = prosody;
    effects = Effects.parse(Objects.requireNonNullElse(text.getDefaultEffects(), ""));
    sentences = new Narrator(engine, prosody, effects.onVoice()).sentences(text.getPlainText());
  }

  @Override
  public Iterator<Callable<Part>> iterator() {
    return StreamSupport.stream(sentences.spliterator(), false)
        .<Callable<Part>>map(sentence -> () -> speak(sentence))
        .iterator();
  }

  private Part speak(List<Token> sentence) {
    Passage passage = Passage.of(sentence, engine, prosody, effects.onVoice());
    int rateHz = engine.sampleRateHz();
    List<AudioInputStream> utterances = new ArrayList<>();
    for (SampleStream samples : passage.samples(rateHz)) {
      utterances.add(effects.apply(Audio.of(samples, rateHz)));
    }
    return new Part(
        new SequenceAudioInputStream(Audio.format(rateHz), utterances), Optional.of(passage));
  }
}
