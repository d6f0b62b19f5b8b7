package marytts.language.vi.internal.grammar;

import static marytts.language.common.tagger.CueTemplate.wordAt;

import java.util.List;
import marytts.language.common.internal.words.WordSet;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;

/** What tells the class of a word. */
public record WordClassCues(WordSet known) implements CueTemplate {
  @Override
  public String name() {
    return "vi-classes-1";
  }

  @Override
  public void describe(List<String> words, int index, Cues cues) {
    String word = words.get(index);
    String previous = wordAt(words, index - 1);
    String next = wordAt(words, index + 1);
    cues.add("bias");
    cues.add("word", word);
    cues.add("previous", previous);
    cues.add("next", next);
    cues.add("second before", wordAt(words, index - 2));
    cues.add("second after", wordAt(words, index + 2));
    cues.add("with previous", previous, word);
    cues.add("with next", word, next);

    String kind = kind(word);
    cues.add("kind", kind);
    cues.add("previous kind", kind(previous));
    cues.add("next kind", kind(next));
    cues.add("kinds before", kind(previous), kind);
    cues.add("kinds after", kind, kind(next));
    cues.add("word, previous kind", word, kind(previous));
    cues.add("word, next kind", word, kind(next));
    for (String each : kind.split("\\+")) {
      cues.add("one kind", each);
    }
    describeSyllables(List.of(word.split(" ")), cues);
  }

  private void describeSyllables(List<String> syllables, Cues cues) {
    String first = syllables.get(0);
    String last = syllables.get(syllables.size() - 1);
    String length = String.valueOf(Math.min(syllables.size(), 4));
    cues.add("first", first);
    cues.add("last", last);
    cues.add("length", length, String.valueOf(known.contains(syllables, 0, syllables.size())));
    cues.add("first kind", length, WordKinds.of(first));
    cues.add("last kind", length, WordKinds.of(last));
    if (syllables.size() > 1) {
      cues.add("echo", SegmentationCues.echo(first, syllables.get(1)));
      cues.add("end kinds", WordKinds.of(first), WordKinds.of(last));
    }
    for (String syllable : syllables) {
      cues.add("inside", syllable);
      for (String kind : WordKinds.of(syllable).split("\\+")) {
        cues.add("inside kind", kind);
      }
    }
  }

  private static String kind(String word) {
    return word.contains(" ") ? WordKinds.listed(word) : WordKinds.of(word);
  }
}
