package marytts.language.vi.internal.grammar;

import static marytts.language.common.tagger.CueTemplate.wordAt;

import java.util.List;
import marytts.language.common.internal.words.WordSet;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;
import marytts.language.vi.internal.lexicon.Spelling;

/** What tells whether a syllable begins a word or goes on with the one before. */
public record SegmentationCues(WordSet known) implements CueTemplate {
  public static final String BEGINS = "begins";
  public static final String GOES_ON = "goes-on";

  @Override
  public String name() {
    return "vi-segmentation-1";
  }

  @Override
  public void describe(List<String> syllables, int index, Cues cues) {
    String farLeft = wordAt(syllables, index - 2);
    String left = wordAt(syllables, index - 1);
    String right = syllables.get(index);
    String farRight = wordAt(syllables, index + 1);
    cues.add("bias");
    cues.add("far left", farLeft);
    cues.add("left", left);
    cues.add("right", right);
    cues.add("far right", farRight);
    cues.add("left pair", farLeft, left);
    cues.add("pair", left, right);
    cues.add("right pair", right, farRight);

    String leftKind = WordKinds.of(left);
    String rightKind = WordKinds.of(right);
    cues.add("left kind", leftKind);
    cues.add("right kind", rightKind);
    cues.add("kinds", leftKind, rightKind);
    cues.add("kinds before", WordKinds.of(farLeft), leftKind, rightKind);
    cues.add("kinds after", leftKind, rightKind, WordKinds.of(farRight));
    cues.add("echo", echo(left, right));

    String pair = isKnown(syllables, index - 1, 2);
    String before = isKnown(syllables, index - 2, 2);
    String after = isKnown(syllables, index, 2);
    cues.add("known", pair);
    cues.add("known pairs", before, pair, after);
    cues.add("known, left", pair, left);
    cues.add("known, right", pair, right);
    cues.add("known, kinds", before, pair, after, leftKind, rightKind);
    cues.add("known triple", isKnown(syllables, index - 2, 3), isKnown(syllables, index - 1, 3));
    cues.add(
        "known chain",
        isKnown(syllables, index - 3, 2),
        before,
        pair,
        after,
        isKnown(syllables, index + 1, 2));
  }

  private String isKnown(List<String> syllables, int start, int count) {
    return known.contains(syllables, start, count) ? "yes" : "no";
  }

  /** Reduplication, as in "lấp lánh" and "bối rối": which parts two syllables share. */
  static String echo(String first, String second) {
    String a = Spelling.withoutTones(first);
    String b = Spelling.withoutTones(second);
    int onsetA = onsetLength(a);
    int onsetB = onsetLength(b);
    boolean onset = onsetA == onsetB && a.regionMatches(0, b, 0, onsetA);
    boolean rhyme = a.substring(onsetA).equals(b.substring(onsetB));
    return (onset ? "onset" : "") + (rhyme ? "rhyme" : "");
  }

  private static int onsetLength(String syllable) {
    int length = 0;
    while (length < syllable.length() && !Spelling.isVowel(syllable.charAt(length))) {
      length++;
    }
    return length;
  }
}
