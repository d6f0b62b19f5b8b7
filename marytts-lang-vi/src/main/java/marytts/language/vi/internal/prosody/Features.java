package marytts.language.vi.internal.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import marytts.language.common.internal.prosody.WordFeatures;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import marytts.language.vi.internal.grammar.WordTagger;
import marytts.language.vi.internal.lexicon.Tone;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/**
 * What Vietnamese offers to voices: tones in a window of five syllables, classes of tone that let
 * rare contexts share data, the shape of the syllable, and word classes.
 */
public final class Features {
  /** The value beyond a pause or the end of the utterance, which no tone reaches across. */
  private static final String NONE = "0";

  private static final List<String> TONES = List.of("1", "2", "3", "4", "5", "6", "7", "8");
  private static final List<String> CONTOURS = List.of("level", "falling", "rising");
  private static final List<String> PITCHES = List.of("bottom", "low", "high", "top");
  private static final List<String> PHONATIONS = List.of("modal", "glottalized", "checked");
  private static final List<String> ONSETS = List.of("glottal", "voiceless", "voiced", "sonorant");
  private static final List<String> CODAS = List.of("open", "glide", "nasal", "stop");

  public static final List<ContextFeature> ALL =
      List.of(
          tone("prev_prev_tone", -2),
          tone("prev_tone", -1),
          tone("tone", 0),
          tone("next_tone", 1),
          tone("next_next_tone", 2),
          toneClass("tone_contour", 0, CONTOURS, Tone::contour),
          toneClass("next_tone_contour", 1, CONTOURS, Tone::contour),
          toneClass("prev_prev_tone_end", -2, PITCHES, Tone::endPitch),
          toneClass("prev_tone_end", -1, PITCHES, Tone::endPitch),
          toneClass("tone_end", 0, PITCHES, Tone::endPitch),
          toneClass("next_tone_end", 1, PITCHES, Tone::endPitch),
          toneClass("prev_tone_phonation", -1, PHONATIONS, Tone::phonation),
          toneClass("tone_phonation", 0, PHONATIONS, Tone::phonation),
          shape("onset_kind", 0, ONSETS, Features::onsetKind),
          shape("next_onset_kind", 1, ONSETS, Features::onsetKind),
          shape("coda_kind", 0, CODAS, Features::codaKind),
          wordClass("prev_word_class", -1),
          wordClass("word_class", 0),
          wordClass("next_word_class", 1));

  private Features() {}

  private static ContextFeature tone(String name, int offset) {
    return toneClass(name, offset, TONES, tone -> String.valueOf(tone.number()));
  }

  private static ContextFeature toneClass(
      String name, int offset, List<String> values, Function<Tone, String> value) {
    return new ContextFeature(
        name,
        Topic.TONE,
        withNone(values, offset),
        values.equals(PITCHES),
        utterance -> shifted(utterance, offset, each -> value.apply(Tone.of(each.tone()))));
  }

  private static ContextFeature shape(
      String name, int offset, List<String> values, Function<Syllable, String> value) {
    return new ContextFeature(
        name,
        Topic.SYLLABLE,
        withNone(values, offset),
        true,
        utterance -> shifted(utterance, offset, value));
  }

  private static ContextFeature wordClass(String name, int offset) {
    // Markup may name any class.
    return WordFeatures.of(
        name,
        offset,
        withNone(WordTagger.CLASSES, offset),
        NONE,
        word -> WordTagger.CLASSES.contains(word.wordClass()) ? word.wordClass() : "x");
  }

  private static List<String> withNone(List<String> values, int offset) {
    return offset == 0 ? values : Stream.concat(Stream.of(NONE), values.stream()).toList();
  }

  /** For each syllable, the value of the one {@code offset} places on, between the same pauses. */
  private static List<String> shifted(
      Utterance utterance, int offset, Function<Syllable, String> value) {
    List<String> values = new ArrayList<>();
    List<Syllable> run = new ArrayList<>();
    for (int p = 0; p < utterance.phrases().size(); p++) {
      Phrase phrase = utterance.phrases().get(p);
      phrase.words().forEach(word -> run.addAll(word.syllables()));
      if (phrase.pauseAfter() || p + 1 == utterance.phrases().size()) {
        for (int i = offset; i < run.size() + offset; i++) {
          values.add(i >= 0 && i < run.size() ? value.apply(run.get(i)) : NONE);
        }
        run.clear();
      }
    }
    return values;
  }

  private static String onsetKind(Syllable syllable) {
    return switch (syllable.phones().get(0)) {
      case "p", "t", "th", "ch", "k", "f", "s", "kh", "h" -> "voiceless";
      case "b", "dd", "v", "z", "g" -> "voiced";
      case SyllableParser.GLOTTAL_ONSET -> "glottal";
      default -> "sonorant";
    };
  }

  private static String codaKind(Syllable syllable) {
    return switch (syllable.phones().get(syllable.phones().size() - 1)) {
      case "J", "W" -> "glide";
      case "M", "N", "NH", "NG", "NM" -> "nasal";
      case "P", "T", "CH", "K", "KP" -> "stop";
      default -> "open";
    };
  }
}
