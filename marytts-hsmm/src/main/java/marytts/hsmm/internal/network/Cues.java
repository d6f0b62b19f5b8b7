package marytts.hsmm.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Factor.Kind;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/**
 * What the network is told about a segment: its context, and a few things that would split a tree's
 * data too finely, such as the word itself.
 */
public final class Cues {
  private static final int[] WORD_OFFSETS = {-1, 0, 1};
  private static final int[] CLASS_OFFSETS = {-2, 2};
  private static final List<String> PLACES =
      List.of("syllables_before", "syllables_after", "words_after", "in_utterance", "in_phrase");
  private static final int LARGEST_COUNT = 40;

  /** Places within an utterance and within a phrase are counted in so many parts of it. */
  private static final int PARTS = 12;

  private final List<Factor> factors;
  private final int contextLength;
  private final List<String> words;
  private final Map<String, Integer> wordValues;
  private final Map<String, Integer> classValues;

  /**
   * Adds to the factors of a context.
   *
   * @param words the commonest words, as {@link #nameOf} writes them; all others are alike
   */
  public Cues(List<Factor> context, List<String> wordClasses, List<String> words) {
    this.words = List.copyOf(words);
    contextLength = context.size();
    wordValues = valuesOf(words);
    classValues = valuesOf(wordClasses);
    List<Factor> all = new ArrayList<>(context);
    for (int offset : WORD_OFFSETS) {
      all.add(factor("word@" + offset, Topic.WORD_CLASS, Kind.CATEGORY, words));
    }
    for (int offset : CLASS_OFFSETS) {
      all.add(factor("class@" + offset, Topic.WORD_CLASS, Kind.CATEGORY, wordClasses));
    }
    List<String> counts =
        IntStream.rangeClosed(0, LARGEST_COUNT).mapToObj(Integer::toString).toList();
    for (String name : PLACES) {
      all.add(factor("@" + name, Topic.UTTERANCE, Kind.COUNT, counts));
    }
    factors = List.copyOf(all);
  }

  private static Map<String, Integer> valuesOf(List<String> names) {
    Map<String, Integer> values = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), i + 1);
    }
    return values;
  }

  private static Factor factor(String name, Topic topic, Kind kind, List<String> values) {
    List<String> all = new ArrayList<>(List.of(Factor.ABSENT_NAME));
    all.addAll(values);
    return new Factor(name, topic, kind, "", all);
  }

  /** A word as a value of a factor, which has no space and is not "does not apply". */
  public static String nameOf(Word word) {
    return "'".concat(word.text().replace(' ', '_'));
  }

  /** Every cue, in order. */
  public List<Factor> factors() {
    return factors;
  }

  List<String> words() {
    return words;
  }

  /** For each segment, the index of each cue's value. Null for a pause or silence. */
  public short[][] of(Utterance utterance, List<Segment> segments, short[][] contexts) {
    List<Word> spoken = utterance.words();
    int[] own = new int[spoken.size()];
    int[] classes = new int[spoken.size()];
    for (int w = 0; w < own.length; w++) {
      own[w] = wordValues.getOrDefault(nameOf(spoken.get(w)), Factor.ABSENT);
      classes[w] = classValues.getOrDefault(spoken.get(w).wordClass(), Factor.ABSENT);
    }
    int[] phraseStarts = new int[utterance.phrases().size() + 1];
    for (Segment segment : segments) {
      if (!segment.isSilent()) {
        phraseStarts[segment.phrase() + 1] = segment.syllable() + 1;
      }
    }
    short[][] cues = new short[contexts.length][];
    for (int i = 0; i < cues.length; i++) {
      Segment segment = segments.get(i);
      if (!segment.isSilent()) {
        cues[i] = Arrays.copyOf(contexts[i], factors.size());
        int at = putWords(own, segment.word(), WORD_OFFSETS, cues[i], contextLength);
        at = putWords(classes, segment.word(), CLASS_OFFSETS, cues[i], at);
        for (int count : places(segment, phraseStarts, own.length)) {
          cues[i][at++] = (short) (1 + Math.min(count, LARGEST_COUNT));
        }
      }
    }
    return cues;
  }

  private static int putWords(int[] values, int word, int[] offsets, short[] cues, int first) {
    for (int i = 0; i < offsets.length; i++) {
      int other = word + offsets[i];
      cues[first + i] =
          (short) (other >= 0 && other < values.length ? values[other] : Factor.ABSENT);
    }
    return first + offsets.length;
  }

  /** In the order of {@link #PLACES}. */
  private static int[] places(Segment segment, int[] phraseStarts, int words) {
    int syllable = segment.syllable();
    int syllables = phraseStarts[phraseStarts.length - 1];
    int phraseStart = phraseStarts[segment.phrase()];
    return new int[] {
      syllable,
      syllables - 1 - syllable,
      words - 1 - segment.word(),
      PARTS * syllable / syllables,
      PARTS * (syllable - phraseStart) / (phraseStarts[segment.phrase() + 1] - phraseStart)
    };
  }
}
