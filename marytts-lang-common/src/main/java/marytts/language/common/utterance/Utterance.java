package marytts.language.common.utterance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One sentence, ready to be spoken.
 *
 * @param type that of the last question or exclamation in it; a statement if it holds none
 * @param scopes where its questions and exclamations lie, in order
 */
public record Utterance(List<Phrase> phrases, SentenceType type, List<TuneScope> scopes) {
  /** Refuses an utterance without phrases, and scopes that overlap or lie outside it. */
  public Utterance {
    phrases = List.copyOf(phrases);
    scopes = List.copyOf(scopes);
    if (phrases.isEmpty()) {
      throw new IllegalArgumentException("an utterance needs at least one phrase");
    }
    int free = 0;
    for (TuneScope scope : scopes) {
      if (scope.firstWord() < free || scope.endWord() > wordCount(phrases)) {
        throw new IllegalArgumentException(scope + " overlaps another or ends after the last word");
      }
      free = scope.endWord();
    }
  }

  /** An utterance that is of one type from its first word to its last. */
  public Utterance(List<Phrase> phrases, SentenceType type) {
    this(
        phrases,
        type,
        type == SentenceType.STATEMENT || phrases.isEmpty()
            ? List.of()
            : List.of(new TuneScope(type, 0, wordCount(phrases))));
  }

  /** An utterance with these questions and exclamations in it. */
  public static Utterance of(List<Phrase> phrases, List<TuneScope> scopes) {
    SentenceType type =
        scopes.isEmpty() ? SentenceType.STATEMENT : scopes.get(scopes.size() - 1).type();
    return new Utterance(phrases, type, scopes);
  }

  /** Several utterances as one, with a pause after each. */
  public static Utterance joined(List<Utterance> parts) {
    List<Phrase> phrases = new ArrayList<>();
    List<TuneScope> scopes = new ArrayList<>();
    for (Utterance part : parts) {
      int wordsBefore = wordCount(phrases);
      part.scopes.forEach(scope -> scopes.add(scope.shifted(wordsBefore)));
      phrases.addAll(part.phrases);
      phrases.add(new Phrase(phrases.remove(phrases.size() - 1).words(), true));
    }
    return of(phrases, scopes);
  }

  /** The same words under the same tunes, in other phrases. */
  public Utterance withPhrases(List<Phrase> replacement) {
    return new Utterance(replacement, type, scopes);
  }

  /** The type of the question or exclamation that ends after this many words, if one does. */
  public Optional<SentenceType> tuneEndingAt(int endWord) {
    for (TuneScope scope : scopes) {
      if (scope.endWord() == endWord) {
        return Optional.of(scope.type());
      }
    }
    return Optional.empty();
  }

  private static int wordCount(List<Phrase> phrases) {
    int count = 0;
    for (Phrase phrase : phrases) {
      count += phrase.words().size();
    }
    return count;
  }

  /** All words in order. */
  public List<Word> words() {
    List<Word> words = new ArrayList<>();
    for (Phrase phrase : phrases) {
      words.addAll(phrase.words());
    }
    return Collections.unmodifiableList(words);
  }

  /** All syllables in order. */
  public List<Syllable> syllables() {
    return Phrase.syllablesOf(words());
  }

  /** What is spoken: silence, the phones with a pause after each phrase that has one, silence. */
  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    segments.add(Segment.silent(PhoneSet.SILENCE));
    int wordIndex = 0;
    int syllableIndex = 0;
    for (int p = 0; p < phrases.size(); p++) {
      if (p > 0 && phrases.get(p - 1).pauseAfter()) {
        segments.add(Segment.silent(PhoneSet.PAUSE));
      }
      for (Word word : phrases.get(p).words()) {
        for (Syllable syllable : word.syllables()) {
          for (String phone : syllable.phones()) {
            segments.add(new Segment(phone, syllableIndex, wordIndex, p));
          }
          syllableIndex++;
        }
        wordIndex++;
      }
    }
    segments.add(Segment.silent(PhoneSet.SILENCE));
    return segments;
  }
}
