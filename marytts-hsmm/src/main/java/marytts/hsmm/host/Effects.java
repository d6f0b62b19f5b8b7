package marytts.hsmm.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioInputStream;
import marytts.hsmm.prosody.Limiter;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.modules.synthesis.Voice;
import marytts.signalproc.effects.AudioEffect;
import marytts.signalproc.effects.AudioEffects;
import marytts.signalproc.effects.BaseAudioEffect;
import marytts.signalproc.effects.EffectsApplier;
import marytts.signalproc.effects.HMMDurationScaleEffect;
import marytts.signalproc.effects.HMMF0AddEffect;
import marytts.signalproc.effects.HMMF0ScaleEffect;
import marytts.util.data.BufferedDoubleDataSource;

/** The effects of one request, in the host's syntax: {@code Rate(durScale:1.5)+Robot}. */
public final class Effects {
  private static final String NUMBER = "[+-]?(?:\\d{1,9}\\.?\\d*|\\.\\d+)";
  private static final Pattern EFFECT =
      Pattern.compile("\\G(\\w+)(?:\\(((?:\\w+[:=]" + NUMBER + "[;,]*){0,40})\\))?(?:\\+|$)");
  private static final int MAX_EFFECTS = 12;
  private static final double FULL_SCALE = 32_768;

  /** In the order in which the host applies them. */
  private final Map<String, String> parametersByName = new LinkedHashMap<>();

  private Effects() {}

  /** Refuses an unknown effect and a parameter that is not a number. */
  public static Effects parse(String text) {
    if (text.isEmpty()) {
      return new Effects();
    }
    String compact = text.replaceAll("\\s", "");
    Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Matcher effect = EFFECT.matcher(compact);
    int end = 0;
    for (; given.size() < MAX_EFFECTS && effect.find(); end = effect.end()) {
      given.put(effect.group(1), Objects.requireNonNullElse(effect.group(2), ""));
    }
    if (end < compact.length()) {
      throw new IllegalArgumentException(
          "cannot read the effect '" + compact.substring(end) + "'; write Name(parameter:number)");
    }
    Effects effects = new Effects();
    for (AudioEffect known : AudioEffects.getEffects()) {
      if (given.containsKey(known.getName())) {
        effects.parametersByName.put(known.getName(), given.remove(known.getName()));
      }
    }
    if (!given.isEmpty()) {
      throw new IllegalArgumentException("unknown effect " + String.join(", ", given.keySet()));
    }
    return effects;
  }

  /** The effects that change durations and F0, within the host's bounds. */
  public VoiceEffects onVoice() {
    double durationScale = 1;
    double f0RangeScale = 1;
    double f0AddHz = 0;
    for (BaseAudioEffect effect : instances(Voice.AF16000.getSampleRate())) {
      if (effect instanceof HMMDurationScaleEffect rate) {
        durationScale = rate.durScale;
      } else if (effect instanceof HMMF0ScaleEffect scale) {
        f0RangeScale = scale.f0Scale;
      } else if (effect instanceof HMMF0AddEffect add) {
        f0AddHz = add.f0Add;
      }
    }
    return new VoiceEffects(durationScale, f0RangeScale, f0AddHz);
  }

  /**
   * Applies the other effects when the result is first read. It keeps the length of the speech, so
   * timings hold, and its peaks are limited, where the host's would wrap around.
   */
  public AudioInputStream apply(AudioInputStream speech) {
    List<BaseAudioEffect> chain = instances(speech.getFormat().getSampleRate());
    chain.removeIf(BaseAudioEffect::isHMMEffect);
    return chain.isEmpty()
        ? speech
        : Audio.later(speech.getFormat(), speech.getFrameLength(), () -> run(chain, speech));
  }

  private static byte[] run(List<BaseAudioEffect> chain, AudioInputStream speech)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Audio.bytes(speech)).order(ByteOrder.LITTLE_ENDIAN);
    ShortBuffer samples = bytes.asShortBuffer();
    double[] signal = new double[samples.capacity()];
    Arrays.setAll(signal, i -> samples.get(i) / FULL_SCALE);
    if (Arrays.stream(signal).anyMatch(sample -> sample != 0)) {
      for (BaseAudioEffect effect : chain) {
        signal = effect.apply(new BufferedDoubleDataSource(signal)).getAllData();
      }
      for (int i = 0; i < samples.capacity(); i++) {
        samples.put(i, i < signal.length ? Limiter.limit(signal[i] * FULL_SCALE) : 0);
      }
    }
    return bytes.array();
  }

  /** New ones each time, since the host's effects keep state. */
  private List<BaseAudioEffect> instances(float sampleRateHz) {
    List<BaseAudioEffect> instances = new ArrayList<>();
    parametersByName.forEach(
        (name, parameters) -> {
          BaseAudioEffect effect =
              new EffectsApplier().string2AudioEffect(name, (int) sampleRateHz);
          if (effect != null) {
            effect.setParams(parameters.isEmpty() ? effect.getExampleParameters() : parameters);
            instances.add(effect);
          }
        });
    return instances;
  }
}
