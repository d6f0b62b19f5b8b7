package marytts.language.ptbr.pronunciation;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.ptbr.lexicon.Vocabulary;

/** The height of a stressed e or o, where inflection fixes it. */
final class Inflections {
  private static final Pattern PRESENT =
      Pattern.compile("([^áéíóúâêôãõ]*)([eo])((?![mn])[^aeiou]+(?:(?<=[qg])u)?)(a|am|e|em)");

  /** Verbs in -ar that stay closed: deseja, aconselha, fecha, chega. */
  private static final Pattern ALWAYS_CLOSED = Pattern.compile(".*((?<!inv)ej|elh|ech|chegu?|ex)");

  private static final Pattern PLURAL =
      Pattern.compile("(.*(?:[eo][^aeiou]+(?:[qg]u)?[ae]|e[^aeiou]+o))s");

  private Inflections() {}

  /** The word with an accent on its stressed vowel, if it can only be a verb in the present. */
  static Optional<String> asVerb(String word, Vocabulary vocabulary) {
    String verb = word.contains("ei") ? word.replaceFirst("ei(?:[aeo]|[ae]m)$", "ear") : word;
    if (!verb.equals(word)
        && !verb.matches("(re)?estrear|idear")
        && vocabulary
            .conjugations(verb.substring(0, verb.length() - "ar".length()))
            .contains("A")) {
      // Verbs in -ear are closed: chateia, saboreiam.
      return Optional.of(word.replaceFirst("ei(?=[aeo]m?$)", "êi"));
    }
    Matcher present = PRESENT.matcher(word);
    if (!present.matches()) {
      return Optional.empty();
    }
    String stem = word.substring(0, present.start(4));
    String known = vocabulary.conjugations(stem);
    // One known form is evidence enough only for the endings that no noun has.
    String conjugation =
        word.endsWith("m") && known.length() == 1
            ? known.toUpperCase(Locale.ROOT)
            : known.replaceAll("[aei]", "");
    boolean mayBeNoun =
        !word.endsWith("m") && vocabulary.count(stem, present.group(4) + "s", "os") > 0;
    if (conjugation.length() != 1 || mayBeNoun) {
      return Optional.empty();
    }
    boolean open =
        conjugation.equals("A")
            ? !ALWAYS_CLOSED.matcher(stem).matches()
            : present.group(4).startsWith("e");
    String accents = present.group(2).equals("e") ? "êé" : "ôó";
    return Optional.of(
        present.group(1) + accents.charAt(open ? 1 : 0) + word.substring(present.start(3)));
  }

  /** The singular of a plural that keeps its vowel, as all do but some in o: ovo, ovos. */
  static Optional<String> singular(String word, Vocabulary vocabulary) {
    Matcher plural = PLURAL.matcher(word);
    if (!word.endsWith("s") || !plural.matches()) {
      return Optional.empty();
    }
    String noun = word.substring(0, word.length() - "es".length());
    // Valores and fazeres have no singular in e, and tivesses and portugueses are no such plurals.
    boolean consonant = word.matches(".*[rsz]es");
    if (word.endsWith("ores")) {
      return Optional.of(noun).filter(vocabulary::contains).filter(each -> each.length() > 4);
    }
    return Optional.of(plural.group(1)).filter(each -> !consonant && vocabulary.contains(each));
  }
}
