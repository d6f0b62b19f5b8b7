package marytts.language.vi.internal.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;

/**
 * Adapts a foreign word to Vietnamese syllables, as a Hanoi reader does.
 *
 * <p>The rules of {@code foreign-spelling.tsv} first write its sounds in Vietnamese letters. Each
 * vowel then takes one consonant before it and, where the rhyme allows, one after it. A consonant
 * that is left over gets the vowel ờ, or is dropped at the end of the word.
 */
final class ForeignWords {
  /** One line of the spelling table. */
  private record Rewrite(Pattern letters, String sounds) {}

  /** Consonants, and the vowel that follows them, which is "" at the end of the word. */
  private record Beat(List<String> consonants, String vowel) {}

  private static final List<Rewrite> REWRITES =
      Tables.load("foreign-spelling").rows().stream()
          .map(row -> new Rewrite(pattern(row.cell(0)), row.cellOr(1, "")))
          .toList();

  private static final Pattern SOUND =
      Pattern.compile(
          "(?<vowel>â[uy]|êu|(?:ai|ao|eo|iu|oi|ơi|ui)(?![aăâeêioôơuư])|oa|[aăâeêioôơuưy])"
              + "|ng|nh|[cktp]h|tr|qu|[a-zđ]");

  /** The nearest final consonant to each that cannot end a syllable itself. */
  private static final Map<String, String> CODAS =
      Map.ofEntries(
          Map.entry("b", "p"),
          Map.entry("f", "p"),
          Map.entry("ph", "p"),
          Map.entry("v", "p"),
          Map.entry("đ", "t"),
          Map.entry("s", "t"),
          Map.entry("z", "t"),
          Map.entry("th", "t"),
          Map.entry("ch", "t"),
          Map.entry("g", "c"),
          Map.entry("k", "c"),
          Map.entry("kh", "c"),
          Map.entry("l", "n"));

  private static final int MIN_STEM_LETTERS = 3;

  private ForeignWords() {}

  /** The syllables of a lower-case word with a vowel. Known words inside it keep their reading. */
  static String adapt(String word, Map<String, String> known) {
    for (int cut = word.length() - 1; cut >= MIN_STEM_LETTERS; cut--) {
      String head = known.get(word.substring(0, cut));
      String rest = word.substring(cut);
      if (head != null && (rest.equals("s") || known.containsKey(rest))) {
        return rest.equals("s") ? head : head + " " + known.get(rest);
      }
    }
    String sounds = Spelling.withoutTones(word);
    for (Rewrite rewrite : REWRITES) {
      sounds = rewrite.letters().matcher(sounds).replaceAll(rewrite.sounds());
    }
    String syllables = syllables(beats(sounds));
    return syllables.isEmpty() ? Letters.spell(word) : syllables;
  }

  private static Pattern pattern(String letters) {
    return Pattern.compile(
        letters.replace("V", "[aăâeêioôơuưy]").replace("C", "[bcdđfghjklmnpqrstvwxz]"));
  }

  private static List<Beat> beats(String sounds) {
    List<Beat> beats = new ArrayList<>();
    List<String> consonants = new ArrayList<>();
    for (Matcher sound = SOUND.matcher(sounds); sound.find(); ) {
      if (sound.group("vowel") == null) {
        consonants.add(sound.group());
      } else {
        beats.add(new Beat(consonants, sound.group()));
        consonants = new ArrayList<>();
      }
    }
    beats.add(new Beat(consonants, ""));
    return beats;
  }

  private static String syllables(List<Beat> beats) {
    List<String> syllables = new ArrayList<>();
    for (Beat beat : beats) {
      List<String> spare = new ArrayList<>(beat.consonants());
      boolean last = beat.vowel().isEmpty();
      String onset = last || spare.isEmpty() ? "" : spare.remove(spare.size() - 1);
      boolean cluster =
          spare.size() == 1
              && (onset.equals("r") || onset.equals("l"))
              && "bđfgkp".contains(spare.get(0));
      if (!spare.isEmpty() && !syllables.isEmpty() && !cluster) {
        closeLast(syllables, spare.remove(0));
      }
      if (!last) {
        spare.forEach(consonant -> syllables.add(asOnset(consonant) + "ờ"));
        syllables.add(asOnset(onset) + beat.vowel());
      }
    }
    // ă and â cannot end a syllable.
    syllables.replaceAll(
        each -> SyllableParser.isSyllable(each) ? each : each.replace('ă', 'a').replace('â', 'ơ'));
    return String.join(" ", syllables);
  }

  /** Ends the last syllable with a consonant, if Vietnamese has such a rhyme. */
  private static void closeLast(List<String> syllables, String consonant) {
    int last = syllables.size() - 1;
    String closed = syllables.get(last) + CODAS.getOrDefault(consonant, consonant);
    if (SyllableParser.isSyllable(closed)) {
      syllables.set(last, closed);
    }
  }

  private static String asOnset(String consonant) {
    return switch (consonant) {
      case "g" -> "gh";
      case "q" -> "k";
      default -> consonant;
    };
  }
}
