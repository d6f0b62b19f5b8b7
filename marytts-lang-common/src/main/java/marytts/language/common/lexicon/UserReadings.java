package marytts.language.common.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marytts.language.common.Language;
import marytts.language.common.text.Reading;
import marytts.language.common.text.Token;

/**
 * Lays a user's entries over a language's readings of one sentence.
 *
 * <p>The language reads the whole sentence first, so that the words around an entry keep what they
 * owe to it: the 2 of {@code 2 pessoas} stays feminine.
 */
final class UserReadings {
  private final Language language;
  private final UserWords words;
  private final List<Token> tokens;

  /** The user's reading that starts at each token, or null. */
  private final Reading[] entries;

  UserReadings(Language language, UserWords words, List<Token> tokens) {
    this.language = language;
    this.words = words;
    this.tokens = tokens;
    this.entries = new Reading[tokens.size()];
    for (int start = 0; start < entries.length; ) {
      entries[start] = longestEntry(start).orElse(null);
      start += entries[start] == null ? 1 : entries[start].tokenCount();
    }
  }

  /** Applies entries to words that normalisation made, such as those of a number. */
  static List<String> replaceSpoken(List<String> spoken, UserWords words) {
    return spoken.stream()
        .flatMap(word -> words.wordsFor(word).orElse(List.of(word)).stream())
        .toList();
  }

  List<Reading> read() {
    List<Reading> readings = new ArrayList<>();
    read(0, tokens.size(), readings);
    return readings;
  }

  private Optional<Reading> longestEntry(int start) {
    for (int count = Math.min(words.longestKeyTokens(), tokens.size() - start);
        count > 0;
        count--) {
      Optional<List<String>> found =
          words.wordsFor(UserWords.textOf(tokens.subList(start, start + count)));
      if (found.isPresent()) {
        return Optional.of(new Reading(count, found.get()));
      }
    }
    return Optional.empty();
  }

  private void read(int from, int to, List<Reading> readings) {
    int start = from;
    int done = from;
    for (Reading own : language.normalise(tokens.subList(from, to))) {
      int end = start + own.tokenCount();
      if (done == start && nextEntry(start, end) == end) {
        readings.add(new Reading(own.tokenCount(), replaceSpoken(own.words(), words)));
        done = end;
      }
      while (done < end) {
        done = readPiece(done, end, readings);
      }
      start = end;
    }
  }

  /** Reads the entry at a token, or else what is left of a reading that an entry has cut. */
  private int readPiece(int start, int limit, List<Reading> readings) {
    int end = nextEntry(start, limit);
    if (end > start) {
      read(start, end, readings);
      return end;
    }
    readings.add(entries[start]);
    return start + entries[start].tokenCount();
  }

  private int nextEntry(int start, int limit) {
    int index = start;
    while (index < limit && entries[index] == null) {
      index++;
    }
    return index;
  }
}
