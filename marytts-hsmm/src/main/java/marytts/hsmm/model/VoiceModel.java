package marytts.hsmm.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import marytts.language.common.Language;

/** Everything that an HSMM voice knows. Its questions refer to the factors of its language. */
public record VoiceModel(
    Language language,
    SignalFormat format,
    Excitation excitation,
    Tuning tuning,
    Tree durations,
    Map<Stream, StreamModel> streams) {

  /** Copies the streams into a fixed order. */
  public VoiceModel {
    streams = Collections.unmodifiableMap(new EnumMap<>(streams));
  }

  /** The same voice with other settings. */
  public VoiceModel withTuning(Tuning replacement) {
    return new VoiceModel(language, format, excitation, replacement, durations, streams);
  }
}
