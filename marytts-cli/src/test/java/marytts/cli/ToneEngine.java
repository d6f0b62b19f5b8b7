package marytts.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import marytts.hsmm.engine.EngineLoader;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceInfo;
import marytts.language.common.Language;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.packaging.VoiceJar;

/** An engine whose output is known in closed form: a sine at F0 in each voiced phone. */
public final class ToneEngine implements EngineLoader {
  static final int PHONE_MS = 80;
  static final int PAUSE_MS = 200;
  static final double AMPLITUDE = 8000;

  /** A word at which rendering fails, as it might on a full disk. */
  static final String BREAKDOWN = "catástrofe";

  static final AtomicLong SAMPLES_RENDERED = new AtomicLong();

  public ToneEngine() {}

  static Path jar(Path folder, String name, String locale, String gender, int rateHz)
      throws IOException {
    Path jar = folder.resolve(name + ".jar");
    VoiceInfo info = new VoiceInfo(name, locale, gender, "CC0", "nobody", "tone", rateHz);
    VoiceJar.write(jar, info, (locale + " " + rateHz).getBytes(StandardCharsets.UTF_8));
    return jar;
  }

  @Override
  public String name() {
    return "tone";
  }

  @Override
  public SpeechEngine read(InputStream model) throws IOException {
    String[] fields = new String(model.readAllBytes(), StandardCharsets.UTF_8).split(" ");
    return new Engine(Language.forLocale(fields[0]), Integer.parseInt(fields[1]));
  }

  private record Engine(Language language, int sampleRateHz) implements SpeechEngine {
    @Override
    public int frameShiftSamples() {
      return sampleRateHz / 200;
    }

    @Override
    public PreparedUtterance prepare(Utterance utterance) {
      return new Tones(this, utterance);
    }
  }

  private record Tones(Engine engine, Utterance utterance) implements PreparedUtterance {
    @Override
    public int[] predictFrames(double rate) {
      return utterance.segments().stream()
          .mapToInt(s -> (int) Math.round((s.isSilent() ? PAUSE_MS : PHONE_MS) / 5.0 / rate))
          .toArray();
    }

    /** Syllables take turns at 180 and 220 Hz. */
    @Override
    public float[] predictF0Hz(int[] frames) {
      float[] f0Hz = new float[Arrays.stream(frames).sum()];
      List<Segment> segments = utterance.segments();
      int start = 0;
      for (int i = 0; i < frames.length; i++) {
        if (engine.language().phoneSet().isVoiced(segments.get(i).phone())) {
          Arrays.fill(f0Hz, start, start + frames[i], 180 + 40 * (segments.get(i).syllable() % 2));
        }
        start += frames[i];
      }
      return f0Hz;
    }

    @Override
    public SampleStream render(int[] frames, float[] f0Hz) {
      if (utterance.words().stream().anyMatch(word -> word.text().equals(BREAKDOWN))) {
        throw new IllegalStateException("the engine broke down");
      }
      ShortBuffer sine = ShortBuffer.allocate(f0Hz.length * engine.frameShiftSamples());
      double phase = 0;
      for (int i = 0; i < sine.capacity(); i++) {
        double hertz = f0Hz[i / engine.frameShiftSamples()];
        phase =
            hertz == 0 ? 0 : (phase + 2 * Math.PI * hertz / engine.sampleRateHz()) % (2 * Math.PI);
        sine.put(i, (short) Math.round(AMPLITUDE * Math.sin(phase)));
      }
      SAMPLES_RENDERED.addAndGet(sine.capacity());
      return new SampleStream() {
        @Override
        public int length() {
          return sine.capacity();
        }

        @Override
        public int read(short[] samples, int offset, int count) {
          int stored = Math.min(count, sine.remaining());
          sine.get(samples, offset, stored);
          return stored;
        }
      };
    }
  }
}
