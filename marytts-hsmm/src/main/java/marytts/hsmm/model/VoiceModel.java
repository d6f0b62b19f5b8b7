package marytts.hsmm.model;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import marytts.language.common.Language;

/**
 * Everything that an HSMM voice knows. Its questions refer to the factors of its language.
 *
 * @param sections what it has beyond its trees, by name, in the form that its file holds
 */
public record VoiceModel(
    Language language,
    SignalFormat format,
    Excitation excitation,
    Tuning tuning,
    Tree durations,
    Map<Stream, StreamModel> streams,
    Map<String, ByteBuffer> sections) {

  /** Copies the streams and the sections into a fixed order. */
  public VoiceModel {
    streams = Collections.unmodifiableMap(new EnumMap<>(streams));
    sections = Collections.unmodifiableMap(new TreeMap<>(sections));
  }

  /** A voice of trees alone. */
  public VoiceModel(
      Language language,
      SignalFormat format,
      Excitation excitation,
      Tuning tuning,
      Tree durations,
      Map<Stream, StreamModel> streams) {
    this(language, format, excitation, tuning, durations, streams, Map.of());
  }

  /** The same voice with other settings. */
  public VoiceModel withTuning(Tuning replacement) {
    return new VoiceModel(language, format, excitation, replacement, durations, streams, sections);
  }

  /** The same trees with other sections. */
  public VoiceModel withSections(Map<String, ByteBuffer> replacement) {
    return new VoiceModel(language, format, excitation, tuning, durations, streams, replacement);
  }
}
