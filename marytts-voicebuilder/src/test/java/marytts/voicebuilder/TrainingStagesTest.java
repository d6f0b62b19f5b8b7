package marytts.voicebuilder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.ModelWriter;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.mge.Criterion;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Builds a voice with Fourier magnitudes from a minute of the Vietnamese voice's own speech. */
public class TrainingStagesTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final List<String> SENTENCES =
      List.of(
          "Sáng nay mẹ tôi đi chợ mua rau và cá.",
          "Những đứa trẻ đã ngủ ngon từ rất sớm.",
          "Anh ấy sẽ về quê thăm bà vào tuần sau.",
          "Chúng tôi cùng học bài ở thư viện mới.",
          "Con mèo nhỏ nằm sưởi nắng cạnh cửa sổ.",
          "Ông kể lại chuyện cũ cho các cháu nghe.",
          "Dòng sông chảy qua một ngôi làng yên tĩnh.",
          "Mỗi buổi chiều, chị lại pha một ấm trà nóng.",
          "Xe lửa rời ga lúc tám giờ rưỡi tối.",
          "Người thợ già vẫn làm việc rất chăm chỉ.");
  private static final double[] RATES = {0.85, 0.92, 1};

  private static final List<Pass> PASSES = new ArrayList<>();
  private static HsmmEngine speaker;
  private static TrainedVoice withoutMge;
  private static TrainedVoice withMge;

  private record Pass(String round, double logLikelihood) {}

  @BeforeClass
  public static void build() throws IOException {
    speaker = Shipped.voice("vi");
    List<Recording> recordings = new ArrayList<>();
    for (double rate : RATES) {
      for (String text : SENTENCES) {
        recordings.add(record(text, rate));
      }
    }
    Progress listener =
        new Progress() {
          @Override
          public void note(String line) {}

          @Override
          public void pass(String name, double logLikelihoodPerFrame) {
            PASSES.add(new Pass(name.split(":")[0], logLikelihoodPerFrame));
          }
        };
    Cache cache = new Cache(FOLDER.newFolder().toPath());
    try (Workers silent = new Workers(Progress.SILENT);
        Workers heard = new Workers(listener)) {
      AlignedCorpus all = builder(Criterion.NONE, cache, silent).align(recordings);
      // Aligning takes a minute of speech. Training has shown what it does after less.
      AlignedCorpus part =
          new AlignedCorpus(
              all.alignments().subList(0, SENTENCES.size()), List.of(), all.features());
      withoutMge = builder(Criterion.NONE, cache, heard).train(part);
      withMge = builder(Criterion.ADAPTIVE, cache, silent).train(part);
    }
  }

  private static VoiceBuilder builder(Criterion mge, Cache cache, Workers workers) {
    BuildSettings usual = BuildSettings.DEFAULTS;
    BuildSettings settings =
        new BuildSettings(
            usual.format(),
            Excitation.FOURIER,
            usual.training(),
            mge,
            usual.glottal(),
            usual.tuning());
    return new VoiceBuilder(speaker.language(), settings, cache, workers);
  }

  private static Recording record(String text, double rate) throws IOException {
    PreparedUtterance prepared = speaker.prepare(Shipped.utterance("vi", text));
    int[] frames = prepared.predictFrames(rate);
    return SyntheticRecordings.save(
        FOLDER.getRoot().toPath(),
        text,
        prepared.render(frames, prepared.predictF0Hz(frames)),
        speaker.sampleRateHz());
  }

  /** Rounds are not compared, as so small a corpus gives trees with fewer leaves than phones. */
  @Test
  public void eachPassOfARoundRaisesTheLikelihood() {
    int compared = 0;
    for (int i = 1; i < PASSES.size(); i++) {
      Pass before = PASSES.get(i - 1);
      if (before.round.equals(PASSES.get(i).round)) {
        assertTrue(PASSES.toString(), PASSES.get(i).logLikelihood > before.logLikelihood + 0.02);
        compared++;
      }
    }
    assertTrue(PASSES.toString(), compared >= 3);
  }

  @Test
  public void mgeLowersTheGenerationError() {
    double ratio = generationError(withMge) / generationError(withoutMge);
    assertTrue("the error is " + ratio + " times what it was", ratio < 0.9);
  }

  /** The squared distance of the generated mel-cepstra from the recorded ones. */
  private static double generationError(TrainedVoice voice) {
    HsmmEngine engine = new HsmmEngine(voice.model());
    double sum = 0;
    for (Example example : voice.examples()) {
      double[][] recorded = example.features().track(Stream.SPECTRUM);
      double[][] generated =
          engine
              .prepare(example.alignment().utterance())
              .track(Stream.SPECTRUM, example.alignment().timeline());
      for (int t = 0; t < recorded.length; t++) {
        for (int m = 0; m < recorded[t].length; m++) {
          sum += Math.pow(generated[t][m] - recorded[t][m], 2);
        }
      }
    }
    return sum;
  }

  @Test
  public void theVoiceIsStoredAndSpeaksANewSentenceWithItsSpeakersTones() throws IOException {
    VoiceModel stored =
        ModelReader.read(new ByteArrayInputStream(ModelWriter.toBytes(withMge.model())));
    assertTrue(stored.streams().keySet().containsAll(Excitation.FOURIER.streams()));
    Utterance utterance = Shipped.utterance("vi", "Bà tôi sẽ mua cá ở chợ làng.");
    HsmmUtterance own = new HsmmEngine(stored).prepare(utterance);
    int[] frames = own.predictFrames(1);
    float[] f0Hz = own.predictF0Hz(frames);
    float[] speakersHz = speaker.prepare(utterance).predictF0Hz(frames);

    double[] semitonesApart =
        IntStream.range(0, f0Hz.length)
            .filter(t -> f0Hz[t] > 0 && speakersHz[t] > 0)
            .mapToDouble(t -> Math.abs(12 * Math.log(f0Hz[t] / speakersHz[t]) / Math.log(2)))
            .toArray();
    double mean = Arrays.stream(semitonesApart).average().orElseThrow();
    assertTrue("most frames are voiced", semitonesApart.length > f0Hz.length / 2);
    assertTrue(mean + " semitones from the speaker", mean < 2.5);
    assertEquals(
        levelDb(speaker.prepare(utterance).render().readAll()), levelDb(own.render().readAll()), 4);
  }

  private static double levelDb(short[] samples) {
    double energy = 0;
    for (short sample : samples) {
      energy += sample * sample;
    }
    return 10 * Math.log10(energy / samples.length);
  }
}
