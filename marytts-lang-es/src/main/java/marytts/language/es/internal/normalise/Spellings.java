package marytts.language.es.internal.normalise;

import marytts.language.es.internal.lexicon.Vocabulary;

/** Brings drawn-out spellings back to the standard one. */
final class Spellings {
  private final Vocabulary vocabulary;

  Spellings(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The standard spelling of a lower-case word: holaaa is hola, and correee is corre. */
  String standard(String word) {
    if (!isDrawnOut(word)) {
      return word;
    }
    String doubled = word.replaceAll("([rlce])\\1{2,}(?=.)", "$1$1").replaceAll("(.)\\1{2,}", "$1");
    String single = word.replaceAll("(.)\\1{2,}", "$1");
    if (single.equals("si")) {
      return "sí";
    }
    return vocabulary.contains(doubled) ? doubled : single;
  }

  private static boolean isDrawnOut(String word) {
    for (int i = 2; i < word.length(); i++) {
      if (word.charAt(i) == word.charAt(i - 1)
          && word.charAt(i) == word.charAt(i - 2)
          && word.charAt(i) != 'x') {
        return true;
      }
    }
    return false;
  }
}
