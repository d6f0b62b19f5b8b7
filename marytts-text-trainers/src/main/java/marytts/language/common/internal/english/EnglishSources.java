package marytts.language.common.internal.english;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The CMU Pronouncing Dictionary, and the word lists of SCOWL that tell how common a word is. */
final class EnglishSources {
  private static final Pattern ENTRY = Pattern.compile("([a-z][a-z']*) ([A-Z012 ]+?)(?: #.*)?");
  private static final Pattern QUOTED_WORD = Pattern.compile("\"([a-z]+)\"");
  private static final Pattern CONTRACTION = Pattern.compile("(?:n't|'(?:m|d|ll|re|ve))$");
  private static final int LAST_COMMON_LEVEL = 20;
  private static final List<Integer> LEVELS = List.of(10, 20, 35, 40, 50);

  private final SortedMap<String, int[]> phones = new TreeMap<>();
  private final Map<String, Familiarity> familiarities = new HashMap<>();

  /** Keeps each word's first pronunciation. Possessives are made by rule, and left out. */
  EnglishSources(Path cmudict, Path wordLists) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(cmudict))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        Matcher entry = ENTRY.matcher(line);
        if (entry.matches() && entry.group(1).length() <= Dictionary.LONGEST_WORD) {
          add(entry.group(1), entry.group(2).split(" "));
        }
      }
    }
    for (int level : LEVELS) {
      for (String dialect : List.of("english", "american", "british")) {
        String list = Files.readString(wordLists.resolve(dialect + "-words-" + level + ".json"));
        Familiarity rank = level <= LAST_COMMON_LEVEL ? Familiarity.COMMON : Familiarity.WORD;
        QUOTED_WORD.matcher(list).results().forEach(word -> raise(word.group(1), rank));
      }
    }
  }

  private void add(String word, String[] symbols) {
    if (word.endsWith("'s")) {
      raise(Spelling.withoutPossessive(word), Familiarity.NAME);
    } else if (!word.endsWith("s'")) {
      phones.put(word, Stream.of(symbols).mapToInt(s -> Arpabet.SYMBOLS.indexOf(s) + 1).toArray());
    }
  }

  private void raise(String word, Familiarity rank) {
    familiarities.merge(word, rank, (a, b) -> a.compareTo(b) > 0 ? a : b);
  }

  /** The codes of each word's phones, as a {@link LetterSound} holds them. */
  SortedMap<String, int[]> phones() {
    return phones;
  }

  /** The word lists lack contractions such as {@code don't}, which are all common. */
  Familiarity familiarity(String word) {
    return CONTRACTION.matcher(word).find()
        ? Familiarity.COMMON
        : familiarities.getOrDefault(word, Familiarity.RARE);
  }
}
