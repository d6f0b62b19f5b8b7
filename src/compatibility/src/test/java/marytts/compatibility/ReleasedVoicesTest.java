package marytts.compatibility;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.psola.unit.Inventory;
import marytts.psola.unit.Piece;
import marytts.psola.unit.UnitFile;
import marytts.psola.unit.UnitVoice;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Voice jars that the release built must load, and speak as they did in it. */
public class ReleasedVoicesTest {
  private static final String PORTUGUESE = "A lua ilumina a janela da menina.";
  private static final String VIETNAMESE = "Hôm nay mẹ tôi về làng.";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** What the release made of a sentence. */
  private record Speech(double seconds, double medianF0Hz, double levelDb) {}

  @Test
  public void anHsmmVoiceSpeaks() throws IOException {
    check("release-hsmm", PORTUGUESE, new Speech(3.19, 143.7, -23.6));
  }

  @Test
  public void aPsolaVoiceSpeaks() throws IOException {
    check("release-psola", PORTUGUESE, new Speech(3.19, 143.7, -24.0));
  }

  @Test
  public void aVoiceWithTonesAndFourierMagnitudesSpeaks() throws IOException {
    check("release-vi", VIETNAMESE, new Speech(1.73, 254.7, -25.6));
  }

  /** Pieces are decoded one by one when they are needed, and each must come out as it went in. */
  @Test
  public void everyPieceOfAPsolaModelIsReadWhole() throws IOException {
    byte[] released;
    try (InputStream model = voice("release-psola").openModel()) {
      released = model.readAllBytes();
    }
    UnitVoice voice = UnitFile.read(new ByteArrayInputStream(released));
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    UnitFile file = new UnitFile(written, voice.model(), voice.prosody());
    written.reset();
    Inventory inventory = Inventory.of(voice.pieces());
    List<Piece> run = new ArrayList<>();
    for (int i = 0; i < inventory.size(); i++) {
      Piece piece = inventory.get(i);
      if (!run.isEmpty()) {
        Piece before = run.get(run.size() - 1);
        assertSame(before.clip(), piece.clip());
        assertEquals(before.lastMark(), piece.firstMark());
        assertArrayEquals(before.profile().tail(), piece.profile().head(), 0);
      }
      run.add(piece);
      if (!inventory.hasSuccessor(i)) {
        file.add(run);
        run.clear();
      }
    }
    file.finish();
    assertTrue("the clips are most of the file", written.size() > released.length / 2);
    assertArrayEquals(
        Arrays.copyOfRange(released, released.length - written.size(), released.length),
        written.toByteArray());
  }

  private InstalledVoice voice(String name) throws IOException {
    return VoiceCatalog.with(List.of(Fixtures.copy(name + ".jar", folder))).named(name);
  }

  private void check(String name, String text, Speech released) throws IOException {
    SpeechEngine engine = voice(name).engine();
    PreparedUtterance prepared =
        engine.prepare(new FrontEnd(engine.language()).analyse(text).get(0));
    int[] frames = prepared.predictFrames(1);
    float[] f0Hz = prepared.predictF0Hz(frames);
    short[] samples = prepared.render(frames, f0Hz).readAll();

    int[] voiced = IntStream.range(0, f0Hz.length).filter(t -> f0Hz[t] > 0).toArray();
    double medianF0Hz = median(Arrays.stream(voiced).mapToDouble(t -> f0Hz[t]).toArray());
    double power = product(samples, 0, 0, samples.length) / samples.length;
    assertEquals(released.seconds, samples.length / (double) engine.sampleRateHz(), 0.1);
    assertEquals(1, medianF0Hz / released.medianF0Hz, 0.03);
    assertEquals(released.levelDb, 10 * Math.log10(power / (1 << 30)), 1.5);

    double periodicity =
        median(
            Arrays.stream(voiced)
                .mapToDouble(
                    t ->
                        likeness(
                            samples,
                            t * engine.frameShiftSamples(),
                            Math.round(engine.sampleRateHz() / f0Hz[t])))
                .toArray());
    assertTrue("the sound repeats at its F0: " + periodicity, periodicity > 0.7);
  }

  /** The correlation of one period with the next. */
  private static double likeness(short[] samples, int start, int period) {
    int next = start + period;
    return product(samples, start, next, period)
        / Math.sqrt(
            1 + product(samples, start, start, period) * product(samples, next, next, period));
  }

  private static double product(short[] samples, int first, int second, int length) {
    return IntStream.range(0, Math.min(length, samples.length - second))
        .mapToDouble(n -> samples[first + n] * samples[second + n])
        .sum();
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
