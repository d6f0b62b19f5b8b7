package marytts.language.common.utterance;

import java.util.ArrayList;
import java.util.List;

/** One sentence, ready to be spoken. */
public record Utterance(List<Phrase> phrases, SentenceType type) {
  /** Refuses an utterance without phrases. */
  public Utterance {
    phrases = List.copyOf(phrases);
    if (phrases.isEmpty()) {
      throw new IllegalArgumentException("an utterance needs at least one phrase");
    }
  }

  /** All words in order. */
  public List<Word> words() {
    return phrases.stream().flatMap(phrase -> phrase.words().stream()).toList();
  }

  /** All syllables in order. */
  public List<Syllable> syllables() {
    return phrases.stream().flatMap(phrase -> phrase.syllables().stream()).toList();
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
