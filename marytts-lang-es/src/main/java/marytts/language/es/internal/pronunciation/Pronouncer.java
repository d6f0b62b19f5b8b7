package marytts.language.es.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import marytts.language.common.internal.letters.LetterTable;
import marytts.language.common.internal.letters.Syllabifier;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.common.utterance.Syllable;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;
import marytts.language.es.internal.lexicon.Vocabulary;

/** Gives the syllables of a word that is said alone: from loanwords.tsv, as English, or by rule. */
public final class Pronouncer {
  private static final String AS_SPANISH = "=";
  private static final String AS_ENGLISH = "english";
  private static final Syllabifier SYLLABIFIER =
      new Syllabifier(Phones.VOWELS, Phones.SEMI_VOWELS, Pronouncer::isCluster, false);

  private final LetterTable letters =
      new LetterTable(Tables.load("letter-rules"), Map.of('V', "[aeiouáéíóú]"));
  private final Map<String, String> respellings = Tables.readings("loanwords");
  private final Vocabulary vocabulary;

  /** The words of the vocabulary are never taken for English. */
  public Pronouncer(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Whether the lower-case word has an entry of its own. */
  public boolean isListed(String word) {
    return respellings.containsKey(word);
  }

  /** "Traces" and "computes" are forms of known verbs, whatever else they look like. */
  private boolean isEnglish(String word) {
    if (vocabulary.contains(word)) {
      return false;
    }
    boolean verb = Origins.isSpelledAsSpanish(word) && !vocabulary.asVerb(word).isEmpty();
    return !verb && EnglishWords.isEnglish(word);
  }

  /** At least one syllable for any text. */
  public List<Syllable> pronounce(String text, boolean stressed) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : text.toLowerCase(Locale.ROOT).split("[- ]")) {
      addPart(part, syllables);
    }
    if (syllables.isEmpty()) {
      addSpanish("e", syllables);
    }
    if (!stressed) {
      syllables.replaceAll(syllable -> Phones.withStress(syllable, false));
    }
    return Assimilation.inside(syllables);
  }

  /** The word read as English, whatever it looks like; no syllables if it has no sound there. */
  public List<Syllable> pronounceEnglish(String word) {
    return Assimilation.inside(divide(EnglishWords.phones(word), word));
  }

  private void addPart(String part, List<Syllable> syllables) {
    String folded = Letters.fold(part.replace("'", ""));
    String word = folded.isBlank() ? Letters.fold(StrangeCharacters.toAscii(part)) : folded;
    String entry = respellings.getOrDefault(part, respellings.get(word));
    boolean english = entry == null ? !word.isBlank() && isEnglish(part) : entry.equals(AS_ENGLISH);
    List<Syllable> asEnglish = english ? divide(EnglishWords.phones(part), word) : List.of();
    syllables.addAll(asEnglish);
    if (asEnglish.isEmpty()) {
      for (String spelling :
          (entry == null || entry.equals(AS_SPANISH) ? word : entry).split(" ")) {
        addSpanish(spelling, syllables);
      }
    }
  }

  private void addSpanish(String spelling, List<Syllable> syllables) {
    if (Stress.isAdverb(spelling)) {
      int stemEnd = spelling.length() - Stress.ADVERB_ENDING.length();
      addSpanish(spelling.substring(0, stemEnd), syllables);
      addSpanish(Stress.ADVERB_ENDING, syllables);
      return;
    }
    List<Syllable> divided = divide(letters.read(spelling, -1).phones(), spelling);
    syllables.addAll(divided);
    if (divided.isEmpty() && !spelling.isEmpty()) {
      for (String name : Letters.spell(spelling).split(" ")) {
        addSpanish(name, syllables);
      }
    }
  }

  /** The syllables, one of them stressed; none if there is no vowel. */
  private static List<Syllable> divide(List<String> phones, String spelling) {
    if (phones.stream().noneMatch(Phones::isVowel)) {
      return List.of();
    }
    List<Syllable> syllables = new ArrayList<>(SYLLABIFIER.split(phones, -1));
    syllables.replaceAll(syllable -> Phones.syllable(syllable.phones()));
    return Stress.place(syllables, spelling);
  }

  /** Spain divides at.le.ta, so t and d join only r. */
  private static boolean isCluster(String first, String second) {
    return second.equals("r") && "pbtdkgf".contains(first)
        || second.equals("l") && "pbkgf".contains(first);
  }
}
