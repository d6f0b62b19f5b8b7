package marytts.language.common;

import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.prosody.ScopeFinder;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/**
 * Groups a sentence's words into phrases, and its phrases into utterances.
 *
 * <p>Lengths are counted in phones, whose rate differs less among languages than that of syllables.
 */
final class Phrasing {
  /** About five seconds: what a reader says on one breath. */
  static final int MAX_PHRASE_PHONES = 68;

  static final int MAX_UTTERANCE_PHONES = 300;

  /** An article and a noun, or so. Readers run on through anything shorter. */
  private static final int MIN_CLAUSE_PHONES = 12;

  /** Lets balance alone choose where a language offers no break at all. */
  private static final double LEAST_STRENGTH = 0.001;

  private static final String QUOTES = "\"'«»";

  private final Language language;

  Phrasing(Language language) {
    this.language = language;
  }

  List<Utterance> group(List<TaggedWord> sentence, List<Word> words) {
    List<Phrase> phrases = new ArrayList<>();
    List<String> marks = new ArrayList<>(List.of(""));
    int start = 0;
    int end = 0;
    for (TaggedWord item : sentence) {
      if (!item.isPunctuation()) {
        end++;
        marks.add("");
        continue;
      }
      marks.set(end, marks.get(end) + item.text());
      if (!QUOTES.contains(item.text())) {
        addClauses(words.subList(start, end), phrases);
        start = end;
      }
    }
    addClauses(words.subList(start, end), phrases);
    return phrases.isEmpty()
        ? List.of()
        : utterances(phrases, ScopeFinder.find(words, marks, language::tuneScope));
  }

  /** Cuts where the language's readers pause by habit, unless that leaves a short phrase. */
  private void addClauses(List<Word> stretch, List<Phrase> phrases) {
    int start = 0;
    int before = 0;
    int after = phoneCount(stretch);
    for (int i = 1; i < stretch.size(); i++) {
      int phones = phoneCount(stretch.subList(i - 1, i));
      before += phones;
      after -= phones;
      if (Math.min(before, after) >= MIN_CLAUSE_PHONES
          && language.pausesBetween(stretch.get(i - 1), stretch.get(i))) {
        addPhrases(stretch.subList(start, i), phrases);
        start = i;
        before = 0;
      }
    }
    addPhrases(stretch.subList(start, stretch.size()), phrases);
  }

  private void addPhrases(List<Word> stretch, List<Phrase> phrases) {
    int total = phoneCount(stretch);
    if (total > MAX_PHRASE_PHONES && stretch.size() > 1) {
      int cut = bestBreak(stretch, total);
      addPhrases(stretch.subList(0, cut), phrases);
      addPhrases(stretch.subList(cut, stretch.size()), phrases);
    } else if (!stretch.isEmpty()) {
      phrases.add(new Phrase(language.join(stretch), true));
    }
  }

  /** The strongest break, discounted where it would leave a short phrase on either side. */
  private int bestBreak(List<Word> stretch, int totalPhones) {
    double comfortablePhones = Math.min(totalPhones / 2.0, MAX_PHRASE_PHONES * 0.6);
    int best = 1;
    double bestScore = -1;
    int before = 0;
    for (int i = 1; i < stretch.size(); i++) {
      before += phoneCount(stretch.subList(i - 1, i));
      int shorter = Math.min(before, totalPhones - before);
      double balance = Math.min(1, shorter / comfortablePhones) + 0.05 * shorter / totalPhones;
      double strength = language.breakStrength(stretch.get(i - 1), stretch.get(i));
      double score = Math.max(strength, LEAST_STRENGTH) * Math.pow(balance, 1.5);
      if (score > bestScore) {
        bestScore = score;
        best = i;
      }
    }
    return best;
  }

  /** Cuts into parts of like length. A tune goes to the part in which it ends. */
  private static List<Utterance> utterances(List<Phrase> phrases, List<TuneScope> scopes) {
    int total = phrases.stream().mapToInt(phrase -> phoneCount(phrase.words())).sum();
    double target = total / Math.ceil((double) total / MAX_UTTERANCE_PHONES);
    List<Utterance> utterances = new ArrayList<>();
    int start = 0;
    int phones = 0;
    for (int i = 0; i < phrases.size(); i++) {
      int length = phoneCount(phrases.get(i).words());
      if (i > start && (phones >= target || phones + length > MAX_UTTERANCE_PHONES)) {
        utterances.add(part(phrases, start, i, scopes));
        start = i;
        phones = 0;
      }
      phones += length;
    }
    utterances.add(part(phrases, start, phrases.size(), scopes));
    return utterances;
  }

  private static Utterance part(List<Phrase> phrases, int from, int to, List<TuneScope> scopes) {
    int firstWord = wordCount(phrases.subList(0, from));
    int endWord = wordCount(phrases.subList(0, to));
    List<TuneScope> own = new ArrayList<>();
    for (TuneScope scope : scopes) {
      if (scope.endWord() > firstWord && scope.endWord() <= endWord) {
        int first = Math.max(firstWord, scope.firstWord());
        own.add(new TuneScope(scope.type(), first, scope.endWord()).shifted(-firstWord));
      }
    }
    return Utterance.of(phrases.subList(from, to), own);
  }

  private static int wordCount(List<Phrase> phrases) {
    return phrases.stream().mapToInt(phrase -> phrase.words().size()).sum();
  }

  private static int phoneCount(List<Word> words) {
    int count = 0;
    for (Word word : words) {
      for (Syllable syllable : word.syllables()) {
        count += syllable.phones().size();
      }
    }
    return count;
  }
}
