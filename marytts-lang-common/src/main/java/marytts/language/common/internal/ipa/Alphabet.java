package marytts.language.common.internal.ipa;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import marytts.language.common.lexicon.LexiconTable;

/** The letters of the IPA, and their spelling in X-SAMPA. */
final class Alphabet {
  private static final List<String> HEIGHTS =
      List.of("close", "near-close", "close-mid", "mid", "open-mid", "near-open", "open");
  private static final List<String> BACKNESS = List.of("front", "central", "back");
  private static final List<String> PLACES =
      List.of(
          ("bilabial labiodental dental alveolar postalveolar retroflex palatal velar uvular"
                  + " pharyngeal glottal")
              .split(" "));
  private static final String LINKS = "‿↗↘";
  private static final Pattern LEADING_APOSTROPHE = Pattern.compile("(^|[\\s./])'");
  private static final int LONGEST_X_SAMPA = 4;

  private static final Map<Character, Sound> LETTERS = new HashMap<>();
  private static final Map<String, String> X_SAMPA = new HashMap<>();
  private static final Map<String, String> VARIANTS = table("variants.tsv").toMap();

  static {
    for (LexiconTable.Row row : table("letters.tsv").rows()) {
      Sound.Manner manner = Sound.Manner.valueOf(row.cell(2).toUpperCase(Locale.ROOT));
      char letter = row.cell(0).charAt(0);
      LETTERS.put(
          letter,
          new Sound(
              letter,
              manner,
              (manner == Sound.Manner.VOWEL ? HEIGHTS : PLACES).indexOf(row.cell(3)),
              BACKNESS.indexOf(row.cell(4)),
              row.cell(5).equals("+"),
              row.cell(6),
              0));
      X_SAMPA.put(row.cell(1), row.cell(0));
    }
    table("x-sampa-marks.tsv")
        .toMap()
        .forEach((key, ipa) -> X_SAMPA.put(key, ipa.replace("◌", "")));
  }

  private Alphabet() {}

  private static LexiconTable table(String name) {
    return LexiconTable.load(Alphabet.class, name);
  }

  static Sound sound(char letter) {
    return LETTERS.get(letter);
  }

  static boolean isVowel(char letter) {
    return LETTERS.containsKey(letter) && sound(letter).isVowel();
  }

  /** The text with each diacritic apart from its letter, and one spelling for each symbol. */
  static String canonical(String ipa) {
    String apart = Normalizer.normalize(ipa, Normalizer.Form.NFD).replace("c\u0327", "ç");
    StringBuilder text = new StringBuilder();
    for (char character : apart.toCharArray()) {
      String symbol = String.valueOf(character);
      text.append(VARIANTS.getOrDefault(symbol, symbol));
    }
    return text.toString();
  }

  /** The sounds of canonical text that has no marks of stress, tone or syllables. */
  static List<Sound> sounds(String ipa) {
    List<Sound> sounds = new ArrayList<>();
    for (int symbol : ipa.codePoints().toArray()) {
      Sound sound = Character.isBmpCodePoint(symbol) ? sound((char) symbol) : null;
      if (sound != null) {
        sounds.add(sound);
      } else if (!isDiacritic(symbol)) {
        throw new IllegalArgumentException("'" + Character.toString(symbol) + "' is not IPA");
      } else if (!sounds.isEmpty()) {
        sounds.add(sounds.remove(sounds.size() - 1).with(symbol));
      }
    }
    return sounds;
  }

  private static boolean isDiacritic(int symbol) {
    int type = Character.getType(symbol);
    return type == Character.NON_SPACING_MARK
        || type == Character.MODIFIER_LETTER
        || type == Character.MODIFIER_SYMBOL
        || LINKS.indexOf(symbol) >= 0;
  }

  /** The IPA for X-SAMPA, in which the longest symbol that fits is meant. */
  static String fromXsampa(String written) {
    // An apostrophe that can palatalise nothing is the stress mark of plain SAMPA.
    String text = LEADING_APOSTROPHE.matcher(written).replaceAll("$1\"");
    StringBuilder ipa = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), at + LONGEST_X_SAMPA);
      while (end > at + 1 && !X_SAMPA.containsKey(text.substring(at, end))) {
        end--;
      }
      String symbol = text.substring(at, end);
      if (!X_SAMPA.containsKey(symbol) && !symbol.isBlank() && !"./|[]".contains(symbol)) {
        throw new IllegalArgumentException("'" + symbol + "' is not X-SAMPA");
      }
      ipa.append(X_SAMPA.getOrDefault(symbol, symbol));
      at = end;
    }
    return ipa.toString();
  }
}
