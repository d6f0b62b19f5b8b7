package marytts.language.es.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marytts.language.es.internal.lexicon.Letters;
import marytts.language.es.internal.lexicon.Tables;

/** Tells the gender of a noun from genders.tsv: by the word, or else by its longest ending. */
public final class Genders {
  private static final String FEMININE = "feminine";
  private static final String EITHER = "either";

  /** Words, and endings with a hyphen in front, in the singular and without accents. */
  private static final Map<String, String> LISTED = Tables.groups("genders");

  private Genders() {}

  /**
   * Whether these lower-case words begin with a feminine noun. An adjective with one form for both
   * genders, as in {@code grandes empresas}, leaves the choice to the word after it.
   */
  public static boolean isFeminine(List<String> words) {
    for (String word : words) {
      String gender = of(word);
      if (!gender.equals(EITHER)) {
        return gender.equals(FEMININE) && !ClosedClasses.contains(word);
      }
    }
    return false;
  }

  private static String of(String word) {
    List<String> singulars = singulars(Letters.withoutAccents(word));
    for (String singular : singulars) {
      if (LISTED.containsKey(singular)) {
        return LISTED.get(singular);
      }
    }
    for (int length = word.length() - 1; length > 0; length--) {
      for (String singular : singulars) {
        String gender =
            LISTED.get("-" + singular.substring(Math.max(0, singular.length() - length)));
        if (gender != null) {
          return gender;
        }
      }
    }
    return "masculine";
  }

  /** What the singular may be: luces is luz or luce, and crisis is crisis or crisi. */
  private static List<String> singulars(String word) {
    List<String> singulars = new ArrayList<>(List.of(word));
    if (word.endsWith("s")) {
      singulars.add(word.substring(0, word.length() - 1));
    }
    if (word.endsWith("es")) {
      singulars.add(word.substring(0, word.length() - 2).replaceFirst("c$", "z"));
    }
    return singulars;
  }
}
