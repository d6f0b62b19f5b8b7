package marytts.language.common.internal.english;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;

/** One row of a {@link SoundTable}. */
final class SoundRule {
  private static final String WORD_EDGE = "#";
  private static final String SYLLABLE_EDGE = ".";

  private static final Pattern CONSONANT_V = Pattern.compile("\\bV\\b");

  /** The sounds of a word in a row, and the indices at which its syllables begin and end. */
  record Word(List<EnglishSound> sounds, BitSet syllableEdges) {}

  /** Each item is the set of names that fit at one place. */
  private final List<Set<String>> target;

  private final List<Set<String>> before;
  private final List<Set<String>> after;
  private final Pattern letters;
  private final List<String> result;

  SoundRule(LexiconTable.Row row) {
    String[] context = row.cellOr(2, "_").split("_", -1);
    if (context.length != 2) {
      throw row.error("the context needs one _ for the place of the sound");
    }
    target = parse(CONSONANT_V.matcher(row.cell(0)).replaceAll("VV"), row);
    before = parse(context[0], row);
    Collections.reverse(before);
    after = parse(context[1], row);
    letters = row.cells().size() > 3 ? Pattern.compile(row.cell(3)) : null;
    result = row.cell(1).equals("-") ? List.of() : List.of(row.cell(1).split(" "));
    if (target.isEmpty()) {
      throw row.error("the row names no English sound");
    }
  }

  private static List<Set<String>> parse(String text, LexiconTable.Row row) {
    List<Set<String>> items = new ArrayList<>();
    for (String item : text.isBlank() ? new String[0] : text.strip().split(" +")) {
      Set<String> names = new HashSet<>();
      for (String name : item.split("\\|")) {
        if (name.equals(WORD_EDGE) || name.equals(SYLLABLE_EDGE)) {
          names.add(name);
        } else if (!names.addAll(symbolsOf(name)) && symbolsOf(name).isEmpty()) {
          throw row.error("'" + name + "' is no English phone");
        }
      }
      items.add(names);
    }
    return items;
  }

  /**
   * In a context V is any vowel, so the phone of vine is written VV. V0, V1 and V2 are vowels by
   * stress.
   */
  private static List<String> symbolsOf(String name) {
    List<String> symbols = new ArrayList<>();
    for (String symbol : Arpabet.SYMBOLS) {
      boolean vowel = symbol.length() == 3;
      boolean fits =
          switch (name) {
            case "C" -> !vowel;
            case "V" -> vowel;
            case "VV" -> symbol.equals("V");
            case "V0", "V1", "V2" -> vowel && symbol.charAt(2) == name.charAt(1);
            default -> symbol.equals(name) || name.length() == 2 && symbol.startsWith(name);
          };
      if (fits) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  /** How many English sounds the rule replaces. */
  int length() {
    return target.size();
  }

  List<String> result() {
    return result;
  }

  /** The sounds that this rule reads wherever they stand. */
  Set<String> alwaysReads() {
    boolean free = length() == 1 && before.isEmpty() && after.isEmpty() && letters == null;
    return free ? target.get(0) : Set.of();
  }

  boolean appliesAt(Word word, int start) {
    return fits(target, word, start, 1)
        && fits(before, word, start, -1)
        && fits(after, word, start + length(), 1)
        && (letters == null || letters.matcher(spelling(word, start)).matches());
  }

  private String spelling(Word word, int start) {
    StringBuilder text = new StringBuilder();
    word.sounds().subList(start, start + length()).forEach(sound -> text.append(sound.letters()));
    return text.toString();
  }

  /** Walks from the gap before sound {@code from}, forwards or backwards. An edge takes no room. */
  private static boolean fits(List<Set<String>> items, Word word, int from, int step) {
    int gap = from;
    for (Set<String> item : items) {
      int index = step > 0 ? gap : gap - 1;
      boolean inside = index >= 0 && index < word.sounds().size();
      if (inside && item.contains(word.sounds().get(index).toString())) {
        gap += step;
      } else if (!(item.contains(WORD_EDGE) && !inside
          || item.contains(SYLLABLE_EDGE) && word.syllableEdges().get(gap))) {
        return false;
      }
    }
    return true;
  }
}
