package marytts.language.ptbr.pronunciation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marytts.language.common.internal.accents.Accents;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.internal.english.LetterModel;
import marytts.language.common.internal.words.WordSet;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Tables;

/** Finds which words of the vocabulary are surely Portuguese, and models their letters. */
public final class ForeignTraining {
  /** Portuguese letters, and an ending that Portuguese words have. */
  private static final Pattern NATIVE_SHAPE =
      Pattern.compile(
          "(?!s[^aeiouáéíóúâêôãõ]|.*(?:[kwy]|[stpg]h|([bdfglmnptvz])\\1))\\p{L}*(?:[aeiouáéíóúâêôãõ][lmrsxz]?|ns|[áéíóú].*n)");

  private final Set<String> attested = new HashSet<>();
  private final Set<String> spelledByRule = new HashSet<>();

  /**
   * Collects the words that a dictionary reads by the Portuguese rules or edited text uses.
   *
   * @param commonWords the lower-case words of a treebank, without its names and foreign words
   */
  public ForeignTraining(Path textData, Collection<String> commonWords) throws IOException {
    LetterRules rules = new LetterRules();
    Set<String> irregular = new HashSet<>();
    for (String file : List.of("pronunciations.tsv", "stress.tsv")) {
      for (String line : Files.readAllLines(textData.resolve(file))) {
        String[] cells = line.split("\t");
        String word = cells[0].toLowerCase(Locale.ROOT);
        boolean name = !word.equals(cells[0]);
        if (word.chars().allMatch(Letters::isLetter)
            && Letters.hasVowel(word)
            && !(name && Names.guess(word).isPresent())) {
          boolean regular =
              outline(Ipa.format(rules.apply(Marking.mark(word)))).equals(outline(cells[1]));
          (regular ? spelledByRule : irregular).add(word);
        }
      }
    }
    Stream.of(spelledByRule, irregular, commonWords)
        .flatMap(Collection::stream)
        .filter(
            word ->
                NATIVE_SHAPE.matcher(word).matches()
                    || spelledByRule.contains(word)
                        && English.familiarity(word).compareTo(Familiarity.NAME) < 0)
        .filter(word -> spelledByRule.contains(word) || !isEnglishEntry(word, irregular))
        .forEach(attested::add);
    attested.addAll(Tables.groups("closed-classes").keySet());
    attested.addAll(Tables.groups("clitics").keySet());
    attested.addAll(Tables.load("exceptions").toMap().keySet());
    attested.removeAll(Tables.load("loanwords").toMap().keySet());
  }

  private static boolean isEnglishEntry(String word, Set<String> irregular) {
    return irregular.contains(word)
        && !word.contains("x")
        && English.familiarity(word).compareTo(Familiarity.NAME) >= 0;
  }

  /** A transcription without what spelling leaves open: the height of vowels and weak glides. */
  private static String outline(String ipa) {
    return Reference.fold(ipa)
        .replace('ɛ', 'e')
        .replace('ɔ', 'o')
        .replaceAll("\u0303|i(?=[sʃ]$)", "");
  }

  /** The words that are not vouched for, and so must be judged when they come. */
  WordSet doubtful(Collection<String> vocabulary) {
    Set<String> names = Names.listed().keySet();
    return WordSet.of(
        vocabulary.stream().filter(word -> names.contains(word) || !isPortuguese(word)).toList());
  }

  boolean isPortuguese(String word) {
    return attested.contains(word)
        || NATIVE_SHAPE.matcher(word).matches()
            && (!Accents.strip(word).equals(word)
                || ForeignWords.isInflected(word, attested::contains));
  }

  /** Writes the doubtful words and the model of letters into the module's resources. */
  public void write(Collection<String> vocabulary, Path resources) throws IOException {
    Path folder = resources.resolve("pronunciation");
    doubtful(vocabulary).write(Files.newOutputStream(folder.resolve(ForeignWords.DOUBTFUL)));
    List<String> words =
        vocabulary.stream().filter(this::isPortuguese).distinct().sorted().toList();
    LetterModel.train(words).write(Files.newOutputStream(folder.resolve(ForeignWords.LETTERS)));
  }
}
