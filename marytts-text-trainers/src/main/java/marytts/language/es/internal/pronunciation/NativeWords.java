package marytts.language.es.internal.pronunciation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import marytts.language.common.internal.english.English;
import marytts.language.common.internal.english.Familiarity;
import marytts.language.common.internal.english.LetterModel;
import marytts.language.common.internal.words.WordSet;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Parts the Spanish words of a list from the English ones, by a model of Spanish letters. */
public final class NativeWords {
  private final LetterModel letters;
  private final Set<String> words = new TreeSet<>();

  /**
   * Trains the model on the words that are surely Spanish, and sifts the others with it.
   *
   * @param common the words of edited text, names aside, which are mostly Spanish
   * @param mixed words of any origin, as subtitles have them
   */
  public NativeWords(Set<String> common, Set<String> mixed) {
    List<String> sure = new ArrayList<>(common);
    mixed.stream()
        .filter(word -> English.familiarity(word) == Familiarity.UNKNOWN)
        .forEach(sure::add);
    letters = LetterModel.train(sure);
    Origins origins = new Origins(letters);
    for (String word : Stream.concat(common.stream(), mixed.stream()).toList()) {
      // A listed word that could be Spanish is; loanwords.tsv names the few that are not.
      if (Origins.isSpelledAsSpanish(word) || !origins.isEnglish(word)) {
        words.add(word);
      }
    }
  }

  /** The words that are not English. */
  public Vocabulary vocabulary() {
    return new Vocabulary(WordSet.of(words));
  }

  /** Writes the model of letters into the folder of this package's resources. */
  public void write(Path folder) throws IOException {
    letters.write(Files.newOutputStream(folder.resolve(Origins.MODEL)));
  }
}
