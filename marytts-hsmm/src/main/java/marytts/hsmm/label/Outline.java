package marytts.hsmm.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/** An utterance with running counts, so that every factor of every phone takes constant time. */
final class Outline {
  final List<Segment> segments;
  final PhoneChain phones;
  final List<Syllable> syllables;
  final List<Word> words;
  final List<Phrase> phrases;
  final Spans syllablesOfWord;
  final Spans syllablesOfPhrase;
  final Spans wordsOfPhrase;
  final Marks stressed;
  final Marks content;
  private final int[] firstSegmentOfSyllable;

  Outline(Utterance utterance, Map<String, PhoneChain.Phone> knownPhones) {
    segments = utterance.segments();
    phones = new PhoneChain(segments, knownPhones);
    syllables = utterance.syllables();
    words = utterance.words();
    phrases = utterance.phrases();
    syllablesOfWord = Spans.of(words, Word::syllables);
    syllablesOfPhrase = Spans.of(phrases, Phrase::syllables);
    wordsOfPhrase = Spans.of(phrases, Phrase::words);
    stressed = Marks.of(syllables, Syllable::stressed);
    content = Marks.of(words, Word::content);
    firstSegmentOfSyllable = new int[syllables.size()];
    for (int i = segments.size() - 1; i >= 0; i--) {
      if (!segments.get(i).isSilent()) {
        firstSegmentOfSyllable[segments.get(i).syllable()] = i;
      }
    }
  }

  /** How many phones of its syllable come before a segment. */
  int phonesBefore(int segment) {
    return segment - firstSegmentOfSyllable[segments.get(segment).syllable()];
  }

  /** Where the children of each parent start, in the list of all children. */
  record Spans(int[] starts) {
    static <P> Spans of(List<P> parents, Function<P, List<?>> children) {
      int[] starts = new int[parents.size() + 1];
      for (int i = 0; i < parents.size(); i++) {
        starts[i + 1] = starts[i] + children.apply(parents.get(i)).size();
      }
      return new Spans(starts);
    }

    int start(int parent) {
      return starts[parent];
    }

    int end(int parent) {
      return starts[parent + 1];
    }

    int size(int parent) {
      return end(parent) - start(parent);
    }
  }

  /** The units that have some property, such as the stressed ones among the syllables. */
  record Marks(int[] countBefore, List<Integer> positions) {
    static <U> Marks of(List<U> units, Predicate<U> marked) {
      int[] countBefore = new int[units.size() + 1];
      List<Integer> positions = new ArrayList<>();
      for (int i = 0; i < units.size(); i++) {
        if (marked.test(units.get(i))) {
          positions.add(i);
        }
        countBefore[i + 1] = positions.size();
      }
      return new Marks(countBefore, positions);
    }

    int between(int from, int to) {
      return countBefore[to] - countBefore[from];
    }

    /** The units from the previous marked one to this one, both counted; 0 if there is none. */
    int sincePrevious(int unit) {
      return countBefore[unit] == 0 ? 0 : unit - positions.get(countBefore[unit] - 1) + 1;
    }

    /** The units from this one to the next marked one, both counted; 0 if there is none. */
    int untilNext(int unit) {
      int next = countBefore[unit + 1];
      return next == positions.size() ? 0 : positions.get(next) - unit + 1;
    }
  }
}
