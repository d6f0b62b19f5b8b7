package marytts.language.es.internal.normalise;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import marytts.language.common.internal.wording.ShortForms;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.es.internal.grammar.ClosedClasses;
import marytts.language.es.internal.lexicon.Tables;

/** The short forms of abbreviations.tsv, and those that are written in parts: EE. UU., a. C. */
final class Abbreviations implements ReadingRule {
  private static final int MOST_PARTS = 3;
  private static final int LONGEST_PART = 4;

  /** Symbols that many write with a dot, though they should have none: a las 10 h. en la plaza. */
  private static final Set<String> DOTTED_SYMBOLS =
      Set.of("h", "hs", "min", "seg", "m", "cm", "mm", "km", "g", "gr", "mg", "kg", "l", "ml");

  private final ShortForms forms = new ShortForms(Tables.load("abbreviations"), Map.of());

  /** By their parts, joined by dots and without the last dot. */
  private final Map<String, String> inParts = Tables.readings("abbreviations-in-parts");

  private final Set<String> parts = new HashSet<>(inParts.keySet());

  Abbreviations() {
    inParts.keySet().forEach(form -> parts.addAll(List.of(form.split("\\."))));
  }

  /** Whether a dot after this text is part of a short form, and so need not end the sentence. */
  boolean ownsDot(String text) {
    int start = 0;
    while (start < text.length() && "0123456789:,.".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    String letters = text.substring(start);
    return forms.ownsDot(text)
        || parts.contains(letters)
        || DOTTED_SYMBOLS.contains(letters)
        || start > 0 && letters.length() > 1 && forms.ownsDot(letters);
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    if (start > 0 && Character.isLetter(sentence.charAt(start - 1))) {
      return Optional.empty();
    }
    return readParts(sentence, start)
        .or(() -> forms.read(sentence, start))
        .map(found -> keepFullStop(sentence, found));
  }

  /** The longest form whose parts stand here, with or without spaces between them. */
  private Optional<Result> readParts(String sentence, int start) {
    Optional<Result> longest = Optional.empty();
    StringJoiner form = new StringJoiner(".");
    int from = start;
    for (int count = 0; count < MOST_PARTS; count++) {
      int end = WordRules.endOfLetters(sentence, from);
      boolean dotted = sentence.startsWith(".", end);
      // Newspapers write doubled capitals without their dots: EE UU.
      boolean doubled =
          end == from + 2
              && sentence.charAt(from) == sentence.charAt(from + 1)
              && sentence.startsWith(" ", end);
      if (end == from || end - from > LONGEST_PART) {
        break;
      }
      String words = inParts.get(form.add(sentence.substring(from, end)).toString());
      if (words != null) {
        longest = Optional.of(new Result(dotted ? end + 1 : end, words));
      }
      if (!dotted && !doubled) {
        break;
      }
      from = sentence.startsWith(" ", end + 1) ? end + 2 : end + 1;
    }
    return longest;
  }

  /** One dot does for a short form and a sentence: "Vive en EE. UU. Su hermana no". */
  private static Result keepFullStop(String sentence, Result found) {
    int end = found.end();
    if (sentence.charAt(end - 1) != '.' || found.words().endsWith(".")) {
      return found;
    }
    String next = sentence.substring(end, Math.min(sentence.length(), end + 12)).strip();
    boolean opens =
        next.isEmpty()
            || "¿¡".indexOf(next.charAt(0)) >= 0
            || Character.isUpperCase(next.charAt(0))
                && !announcesName(found)
                && ClosedClasses.contains(next.toLowerCase(Locale.ROOT).split("[ ,]", 2)[0]);
    return opens ? new Result(end, found.words() + " .") : found;
  }

  /** A title or a kind of street is followed by a name, which may begin with an article. */
  private static boolean announcesName(Result found) {
    return found
        .words()
        .matches("señora?|doctora?|don|doña|calle|avenida|plaza|paseo|urbanización|carretera");
  }
}
