package marytts.language.es.internal.lexicon;

import marytts.language.common.internal.words.WordSet;

/** The known Spanish words, and what their relatives say about them. */
public record Vocabulary(WordSet words) {
  /** The word list's name on the class path. */
  public static final String RESOURCE = "words.bin";

  /** Each ending comes before those that end it. */
  private static final String[] VERB_ENDINGS =
      ("aríamos eríamos iríamos ábamos aremos eremos iremos asteis isteis íamos ieron iendo ieran "
              + "iesen arían erían irían aron aban ando aran asen ados adas idos idas amos emos imos "
              + "arán erán irán aría ería iría arás erás irás iera iese aste iste abas áis éis ado "
              + "ada ido ida aba ará erá irá aré eré iré ara ase ían ías ar er ir ió ía an en as es "
              + "ó é í a e o")
          .split(" ");

  private static final String[] ENCLITICS = {
    "los", "las", "les", "nos", "se", "me", "te", "lo", "la", "le"
  };

  /** The list that ships with the module. */
  public static Vocabulary load() {
    return new Vocabulary(WordSet.load(Vocabulary.class, RESOURCE));
  }

  /** Whether the lower-case word is known. */
  public boolean contains(String word) {
    return words.contains(word);
  }

  /**
   * If the word can be a form of a known verb, the vowel of that verb's infinitive, a plus and the
   * ending: "A+aba" for {@code cantaba}. A capital means that several forms confirm it. Else "".
   */
  public String asVerb(String word) {
    for (String ending : VERB_ENDINGS) {
      if (word.length() > ending.length() + 1 && word.endsWith(ending)) {
        String stem = word.substring(0, word.length() - ending.length());
        String found = conjugation(stem);
        found = found.isEmpty() ? conjugation(weakStem(stem)) : found;
        if (!found.isEmpty()) {
          return found.concat("+").concat(ending);
        }
      }
    }
    return hasEnclitic(word) ? "V+pronoun" : "";
  }

  private String conjugation(String stem) {
    int first = words.count(stem, "ar", "ó", "ando", "aba", "aron");
    int others = words.count(stem, "er", "ir", "ió", "iendo", "ieron");
    return (first > 1 ? "A" : first > 0 ? "a" : "")
        .concat(others > 1 ? "E" : others > 0 ? "e" : "");
  }

  /** The stem as it is without stress: piens- is pens-, and cuent- is cont-. */
  private static String weakStem(String stem) {
    int at = Math.max(stem.lastIndexOf("ie"), stem.lastIndexOf("ue"));
    if (at < 0) {
      return stem;
    }
    String vowel = stem.charAt(at) == 'i' ? "e" : "o";
    return stem.substring(0, at).concat(vowel).concat(stem.substring(at + 2));
  }

  /** Whether this is an infinitive or a gerund with a pronoun: hacerlo, diciéndome. */
  private boolean hasEnclitic(String word) {
    for (String pronoun : ENCLITICS) {
      if (word.endsWith(pronoun)) {
        String verb = word.substring(0, word.length() - pronoun.length());
        return verb.endsWith("ándo")
            || verb.endsWith("éndo")
            || verb.endsWith("r") && contains(verb);
      }
    }
    return false;
  }
}
