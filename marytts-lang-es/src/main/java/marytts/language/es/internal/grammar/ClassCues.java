package marytts.language.es.internal.grammar;

import marytts.language.common.internal.classes.InflectionCues;
import marytts.language.common.internal.words.WordSet;
import marytts.language.es.internal.lexicon.Vocabulary;

/** What Spanish endings, and the known words with the same stem, say about a word's class. */
final class ClassCues extends InflectionCues {
  private final Vocabulary vocabulary;

  ClassCues(Vocabulary vocabulary) {
    super(ClosedClasses.GROUPS);
    this.vocabulary = vocabulary;
  }

  @Override
  public String name() {
    return "es-classes-1";
  }

  @Override
  protected String asVerb(String word) {
    return vocabulary.asVerb(word);
  }

  /** An adjective has both genders and an adverb; a noun has a plural; a name has neither. */
  @Override
  protected String asNominal(String word) {
    WordSet known = vocabulary.words();
    String ending = inflection(word);
    String stem = word.substring(0, word.length() - ending.length());
    int masculine = known.count(stem, "o", "os");
    int feminine = known.count(stem, "a", "as");
    return new StringBuilder(ending)
        .append(known.contains(word) ? 'k' : '-')
        .append(known.count(word, "s", "es") > 0 ? 'p' : '-')
        .append(Math.min(masculine, feminine))
        .append(known.count(stem, "amente", "emente", "mente", "idad") > 0 ? 'm' : '-')
        .toString();
  }
}
