package marytts.language.common.lexicon;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import marytts.language.common.Language;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SentenceSplitter;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;

/** The entries of one user lexicon file. Immutable once it has been read. */
final class UserWords {
  private static final int MAX_REPORTED_LINES = 10;

  /** A stress mark or a syllable break among single phones, as in the host's own lexicons. */
  private static final Pattern PHONES_WITHOUT_SLASHES =
      Pattern.compile("' ?\\S.*[^']|(\\S{1,3} ){2,}- (' )?\\S{1,3} .*");

  private final Language language;
  private final Map<String, List<String>> wordsByKey = new HashMap<>();
  private final Map<String, List<Syllable>> phonesByWord = new HashMap<>();
  private int longestKeyTokens;

  /**
   * Reads the text of a file.
   *
   * @throws IllegalArgumentException naming the file and each bad line
   */
  UserWords(String file, String text, Language language) {
    this.language = language;
    List<String> problems = new ArrayList<>();
    List<String> lines = text.lines().toList();
    UserLines entries = new UserLines();
    for (int i = 0; i < lines.size(); i++) {
      try {
        entries.read(Normalizer.normalize(lines.get(i), Normalizer.Form.NFC)).ifPresent(this::add);
      } catch (IllegalArgumentException e) {
        problems.add(file + ":" + (i + 1) + ": " + e.getMessage());
      }
    }
    if (entries.isInsideCell()) {
      problems.add(file + ": a cell that begins with \" is never closed");
    }
    if (!problems.isEmpty()) {
      int shown = Math.min(problems.size(), MAX_REPORTED_LINES);
      throw new IllegalArgumentException(
          String.join("; ", problems.subList(0, shown))
              + (shown < problems.size() ? "; and " + (problems.size() - shown) + " more" : ""));
    }
  }

  /** How many entries there are. */
  int size() {
    return wordsByKey.size();
  }

  /** How many tokens the longest entry has; 0 for a file without entries. */
  int longestKeyTokens() {
    return longestKeyTokens;
  }

  /** The words to speak for this text. An entry in lower case fits text in any case. */
  Optional<List<String>> wordsFor(String text) {
    List<String> exact = wordsByKey.get(language.canonicalSpelling(text));
    return Optional.ofNullable(
        exact != null
            ? exact
            : wordsByKey.get(language.canonicalSpelling(text.toLowerCase(Locale.ROOT))));
  }

  /** The phones of a word that {@link #wordsFor} gave. */
  Optional<List<Syllable>> phonesOf(String word) {
    return Optional.ofNullable(phonesByWord.get(word));
  }

  /** The text of some tokens, with single spaces. */
  static String textOf(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      text.append(token.spaceBefore() && !text.isEmpty() ? " " : "").append(token.text());
    }
    return text.toString();
  }

  private void add(UserLines.Entry entry) {
    List<Token> keyTokens = tokens(entry.written());
    if (keyTokens.isEmpty()) {
      throw new IllegalArgumentException("no word stands before the reading");
    }
    String reading = entry.reading();
    String key = language.canonicalSpelling(textOf(keyTokens));
    List<String> words = reading.startsWith("/") ? addPhones(key, reading) : respell(reading);
    if (words.stream().allMatch(Token::isPunctuation)) {
      throw new IllegalArgumentException("'" + key + "' has nothing to be spoken");
    }
    List<String> earlier = wordsByKey.put(key, words);
    if (earlier != null && !earlier.equals(words)) {
      throw listedTwice(key);
    }
    longestKeyTokens = Math.max(longestKeyTokens, keyTokens.size());
  }

  /** The entry is spoken as one word, which keeps its capitals to stay apart from other words. */
  private List<String> addPhones(String key, String reading) {
    if (reading.length() < 2 || !reading.endsWith("/")) {
      throw new IllegalArgumentException("the phones of '" + key + "' lack their closing '/'");
    }
    String phones =
        reading.substring(1, reading.length() - 1).replace('’', '\'').replace('‘', '\'');
    List<Syllable> syllables = Transcription.parse(phones, language.phoneSet());
    String word = key.replace(' ', '-');
    List<Syllable> earlier = phonesByWord.put(word, syllables);
    if (earlier != null && !earlier.equals(syllables)) {
      throw listedTwice(key);
    }
    return List.of(word);
  }

  private static IllegalArgumentException listedTwice(String key) {
    return new IllegalArgumentException("'" + key + "' has another reading on an earlier line");
  }

  private List<String> respell(String reading) {
    if (PHONES_WITHOUT_SLASHES.matcher(reading).matches()) {
      throw new IllegalArgumentException("phones must stand between slashes: /" + reading + "/");
    }
    if (reading.chars().anyMatch(c -> "\t=|;".indexOf(c) >= 0)) {
      throw new IllegalArgumentException("expected one word and one reading, but found more");
    }
    List<String> words = new ArrayList<>();
    for (Reading part : language.normalise(tokens(reading))) {
      words.addAll(part.words());
    }
    return List.copyOf(words);
  }

  private List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    new SentenceSplitter(text, language::isAbbreviation).forEachRemaining(tokens::addAll);
    return tokens;
  }
}
