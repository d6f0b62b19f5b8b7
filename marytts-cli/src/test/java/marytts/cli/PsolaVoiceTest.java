package marytts.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeNoException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.model.Excitation;
import marytts.hsmm.model.Stream;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.FrontEnd;
import marytts.language.common.utterance.Utterance;
import marytts.psola.unit.Prosody;
import marytts.voicebuilder.TrainedVoice;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.analysis.PitchRange;
import marytts.voicebuilder.corpus.AudioFiles;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.packaging.VoiceJar;
import marytts.voicebuilder.psola.PsolaBuilder;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Builds concatenative voices from speech of the HSMM voice, whose alignment is known. */
public class PsolaVoiceTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final List<String> CORPUS =
      List.of(
          "A menina lê um livro na janela.",
          "O menino leva a bola, e ela dorme.",
          "Uma manhã de sol ilumina a vila.",
          "Minha mãe mora numa casa amarela.");
  private static final String NEW_SENTENCE = "A lua ilumina a janela da menina.";

  private static HsmmEngine hsmm;
  private static TrainedVoice trained;
  private static byte[] model;
  private static SpeechEngine engine;

  @BeforeClass
  public static void build() throws IOException {
    hsmm = (HsmmEngine) VoiceCatalog.installed().named("ptbr-m001-hsmm").engine();
    Cache cache = new Cache(FOLDER.newFolder().toPath());
    FeatureStore store =
        new FeatureStore(hsmm.model().format(), Excitation.PULSE, new PitchRange(60, 300), cache);
    List<Example> examples = new ArrayList<>();
    for (String text : CORPUS) {
      examples.add(record(text, store));
    }
    trained = new TrainedVoice(hsmm.model(), examples);
    model = build(trained, Prosody.PREDICTED, 20);
    engine = load(model);
  }

  private static Example record(String text, FeatureStore store) throws IOException {
    HsmmUtterance spoken = hsmm.prepare(utterance(text));
    Recording recording = new Recording(text, text, wav(spoken.render().readAll()));
    Features features = store.get(recording);
    int[] frames = spoken.predictFrames(1);
    frames[0] -= features.firstFrame();
    frames[frames.length - 1] += features.frames() - Arrays.stream(frames).sum();
    Alignment alignment =
        new Alignment(recording, utterance(text), spoken.timeline(frames).stateFrames());
    return new Example(alignment, new short[0][], new short[0][], features.f0Hz(), store);
  }

  private static byte[] build(TrainedVoice voice, Prosody prosody, int units) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(voice, new PsolaBuilder(prosody, units), out);
    return out.toByteArray();
  }

  private static PsolaBuilder.Summary write(
      TrainedVoice voice, PsolaBuilder builder, ByteArrayOutputStream out) throws IOException {
    try (Workers workers = new Workers(Progress.SILENT)) {
      return builder.write(voice, workers, out);
    }
  }

  private static SpeechEngine load(byte[] bytes) throws IOException {
    return EngineLoader.load("psola", new ByteArrayInputStream(bytes));
  }

  private static Utterance utterance(String text) {
    return new FrontEnd(hsmm.language()).analyse(text).get(0);
  }

  private static Path wav(short[] samples) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length);
    bytes.asShortBuffer().put(samples);
    AudioFormat format = new AudioFormat(hsmm.sampleRateHz(), 16, 1, true, true);
    Path file = Files.createTempFile(FOLDER.getRoot().toPath(), "", ".wav");
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, samples.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }

  /** Praat's F0 over the wanted one, in the frames that both call voiced, in rising order. */
  private static double[] pitchRatios(short[] samples, float[] wantedHz) throws IOException {
    String script =
        """
        Read from file: "%s"
        To Pitch: 0.005, 60, 400
        for frame from 0 to %s
          hz = Get value at time: frame * 0.005, "Hertz", "linear"
          appendInfoLine: if hz = undefined then 0 else hz fi
        endfor
        """
            .formatted(wav(samples), wantedHz.length - 1);
    Path file = Files.writeString(FOLDER.getRoot().toPath().resolve("pitch.praat"), script);
    Process praat = null;
    try {
      praat =
          new ProcessBuilder("praat_nogui", "--run", "--no-pref-files", file.toString()).start();
    } catch (IOException e) {
      assumeNoException("needs Praat", e);
    }
    double[] measured =
        new String(praat.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .mapToDouble(Double::parseDouble)
            .toArray();
    return IntStream.range(0, wantedHz.length)
        .filter(t -> wantedHz[t] > 0 && measured[t] > 0)
        .mapToDouble(t -> measured[t] / wantedHz[t])
        .sorted()
        .toArray();
  }

  private static void assertWithinTwoPercent(double[] ratios) {
    assertTrue(ratios.length + " voiced frames", ratios.length > 150);
    assertEquals(1, ratios[ratios.length / 10], 0.02);
    assertEquals(1, ratios[ratios.length * 9 / 10], 0.02);
  }

  @Test
  public void praatMeasuresTheRequestedPitch() throws IOException {
    PreparedUtterance prepared = engine.prepare(utterance(NEW_SENTENCE));
    for (float scale : new float[] {0.8f, 1, 1.4f}) {
      int[] frames = prepared.predictFrames(1 / scale);
      float[] f0Hz = prepared.predictF0Hz(frames);
      for (int t = 0; t < f0Hz.length; t++) {
        f0Hz[t] *= scale;
      }
      assertWithinTwoPercent(pitchRatios(prepared.render(frames, f0Hz).readAll(), f0Hz));
    }
  }

  @Test
  public void theFlatVoiceKeepsOnePitch() throws IOException {
    PreparedUtterance flat =
        load(build(trained, Prosody.FLAT, 20)).prepare(utterance(NEW_SENTENCE));
    float[] f0Hz = flat.predictF0Hz(flat.predictFrames(1));
    assertEquals(
        1,
        IntStream.range(0, f0Hz.length)
            .mapToDouble(t -> f0Hz[t])
            .filter(hz -> hz > 0)
            .distinct()
            .count());
    assertWithinTwoPercent(pitchRatios(flat.render().readAll(), f0Hz));
  }

  @Test
  public void thePlainVoiceGivesBackARecordedSentence() throws IOException {
    short[] spoken =
        load(build(trained, Prosody.PLAIN, 20))
            .prepare(utterance(CORPUS.get(0)))
            .render()
            .readAll();
    Example source = trained.examples().get(0);
    float[] recorded = source.store().take(source.alignment().recording()).samples();
    int start = 8000;
    int length = 12_000;
    double best = 0;
    for (int lag = -4000; lag < 4000; lag++) {
      double product = 0;
      double spokenEnergy = 0;
      double recordedEnergy = 0;
      for (int n = start; n < start + length; n++) {
        product += spoken[n] * recorded[n + lag];
        spokenEnergy += spoken[n] * spoken[n];
        recordedEnergy += recorded[n + lag] * recorded[n + lag];
      }
      best = Math.max(best, Math.abs(product) / Math.sqrt(spokenEnergy * recordedEnergy));
    }
    // Not quite 1, as the two may be half a sample apart.
    assertEquals(1, best, 0.03);
  }

  @Test
  public void anyDurationsGiveExactlyThatManySamples() throws IOException {
    Random random = new Random(6);
    for (SpeechEngine voice : List.of(engine, load(build(trained, Prosody.PLAIN, 1)))) {
      PreparedUtterance prepared =
          voice.prepare(utterance("Tchau, Guilherme, fique com três pães?"));
      for (int longest : new int[] {0, 1, 3, 60}) {
        int[] frames = random.ints(prepared.predictFrames(1).length, 0, longest + 1).toArray();
        short[] samples = prepared.render(frames, prepared.predictF0Hz(frames)).readAll();
        assertEquals(Arrays.stream(frames).sum() * voice.frameShiftSamples(), samples.length);
        assertEquals(
            longest > 0, IntStream.range(0, samples.length).anyMatch(n -> samples[n] != 0));
      }
    }
  }

  @Test
  public void badlyAlignedSyllablesAreDroppedAndTheRestCapped() throws IOException {
    List<Example> examples = new ArrayList<>(trained.examples());
    int[] late = examples.get(0).alignment().stateFrames().clone();
    late[0] += 25;
    examples.set(0, examples.get(0).withStateFrames(fitted(late, examples.get(0).f0Hz().length)));
    PsolaBuilder one = new PsolaBuilder(Prosody.PREDICTED, 1);
    PsolaBuilder.Summary good = write(trained, one, new ByteArrayOutputStream());
    PsolaBuilder.Summary bad =
        write(new TrainedVoice(hsmm.model(), examples), one, new ByteArrayOutputStream());
    assertTrue(good + "; " + bad, good.dropped() <= 5 && bad.dropped() >= good.dropped() + 8);
    assertTrue(
        good.toString(), good.kept() >= good.distinct() && good.kept() < good.recorded() - 10);
  }

  /** Lets the last silence end with the recording. */
  private static int[] fitted(int[] stateFrames, int frames) {
    Arrays.fill(stateFrames, stateFrames.length - Stream.STATES, stateFrames.length, 0);
    stateFrames[stateFrames.length - 1] = frames - Arrays.stream(stateFrames).sum();
    return stateFrames;
  }

  @Test
  public void theSameCorpusGivesTheSameFileAndThreadsTheSameSpeech() throws IOException {
    assertArrayEquals(model, build(trained, Prosody.PREDICTED, 20));
    Utterance utterance = utterance(NEW_SENTENCE);
    short[] alone = engine.prepare(utterance).render().readAll();
    IntStream.range(0, 8)
        .parallel()
        .forEach(i -> assertArrayEquals(alone, engine.prepare(utterance).render().readAll()));
  }

  @Test
  public void aDamagedModelIsRefused() {
    Random random = new Random(7);
    for (int trial = 0; trial < 5; trial++) {
      byte[] changed = model.clone();
      changed[changed.length - 1 - random.nextInt(200_000)] ^= 0x40;
      for (byte[] bad : List.of(changed, Arrays.copyOf(model, random.nextInt(model.length)))) {
        assertTrue(
            assertThrows(IOException.class, () -> load(bad)).getMessage().contains("damaged"));
      }
    }
    byte[] newer = model.clone();
    newer[7] = 9;
    assertTrue(
        assertThrows(IOException.class, () -> load(newer)).getMessage().contains("version 9"));
  }

  @Test
  public void sayUsesTheVoiceJar() throws IOException {
    Path jar = FOLDER.getRoot().toPath().resolve("voice.jar");
    Path wav = jar.resolveSibling("said.wav");
    VoiceJar.write(
        jar,
        new VoiceInfo("units", "pt_BR", "male", "", "", "psola", engine.sampleRateHz()),
        model);
    assertEquals(
        "", errorsOf("say", "--voice-jar", jar.toString(), "-o", wav.toString(), NEW_SENTENCE));
    short[] expected = engine.prepare(utterance(NEW_SENTENCE)).render().readAll();
    assertArrayEquals(AudioFiles.read(wav(expected), 16000), AudioFiles.read(wav, 16000), 0);
  }

  @Test
  public void optionsThatDoNotFitAreRefusedBeforeTraining() {
    String start = "build-voice nowhere --locale pt --name x -o x.jar ";
    assertTrue(
        errorsOf((start + "--psola-prosody flat").split(" ")).contains("need --engine psola"));
    assertTrue(
        errorsOf((start + "--engine psola --psola-units 0").split(" ")).contains("at least 1"));
  }

  private static String errorsOf(String... arguments) {
    StringWriter errors = new StringWriter();
    Main.run(arguments, new PrintWriter(new StringWriter()), new PrintWriter(errors));
    return errors.toString();
  }
}
