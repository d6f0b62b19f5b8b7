package marytts.voicebuilder.evaluation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.voicebuilder.Shipped;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A voice is evaluated on its own speech, changed in ways whose size is known. */
public class EvaluatorTest {
  private static final String TEXT = "Những bãi biển ở Việt Nam thật đẹp và nổi tiếng.";
  private static final VoiceModel MODEL = Shipped.voice("vi").model();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final List<String> notes = new ArrayList<>();

  private Recording spoken(double rate, float pitchFactor) throws IOException {
    HsmmUtterance utterance =
        new HsmmEngine(MODEL.withTuning(MODEL.tuning().plain()))
            .prepare(Shipped.utterance("vi", TEXT));
    int[] frames = utterance.predictFrames(rate);
    float[] f0Hz = utterance.predictF0Hz(frames);
    for (int t = 0; t < f0Hz.length; t++) {
      f0Hz[t] *= pitchFactor;
    }
    short[] samples = utterance.render(frames, f0Hz).readAll();
    ByteBuffer pcm = ByteBuffer.allocate(2 * samples.length);
    pcm.asShortBuffer().put(samples);
    Path file = folder.newFile().toPath();
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(pcm.array()),
            new AudioFormat(16_000, 16, 1, true, true),
            samples.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return new Recording("spoken", TEXT, file);
  }

  private Map<String, Double> score(Recording... recordings) {
    FeatureStore store =
        new FeatureStore(MODEL.format(), Excitation.PULSE, new PitchRange(90, 580), Cache.NONE);
    try (Workers workers = new Workers(notes::add)) {
      return new Evaluator(MODEL, MODEL, store)
          .score(List.of(recordings), workers).stream()
              .collect(Collectors.toMap(Score::name, Score::value));
    }
  }

  @Test
  public void itsOwnSpeechIsCloseAndChangesShowInTheRightScore() throws IOException {
    Map<String, Double> same = score(spoken(1, 1));
    assertTrue(same.toString(), same.get("mel-cepstral-distortion") < 3.5);
    assertTrue(same.toString(), same.get("duration-rmse") < 10);
    assertTrue(same.toString(), same.get("f0-rmse-other-tones") < 60);
    assertEquals(300, score(spoken(1, (float) Math.pow(2, -0.25))).get("f0-rmse-other-tones"), 30);
    assertTrue(score(spoken(0.7, 1)).get("duration-rmse") > 25);
  }

  @Test
  public void whatCannotBeAlignedIsNamed() throws IOException {
    Recording good = spoken(1, 1);
    Recording tooShort = new Recording("short", TEXT.repeat(20), good.audio());
    assertEquals(1, score(good, tooShort).get("utterances"), 0);
    assertTrue(notes.toString(), notes.get(0).contains("short"));
    assertThrows(IllegalArgumentException.class, () -> score(tooShort));
  }
}
