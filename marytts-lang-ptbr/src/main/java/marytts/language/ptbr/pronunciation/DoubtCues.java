package marytts.language.ptbr.pronunciation;

import java.util.List;
import java.util.Locale;
import marytts.language.common.tagger.CueTemplate;
import marytts.language.common.tagger.Cues;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * The evidence for each {@link Doubt} of a word: the letters around it and the word's relatives.
 */
final class DoubtCues implements CueTemplate {
  private static final int WINDOW = 4;
  private static final List<String> ENDINGS = List.of("as", "os", "es", "am", "em", "a", "o", "e");

  private final Vocabulary vocabulary;

  DoubtCues(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  @Override
  public String name() {
    return "ptbr-letters-1";
  }

  @Override
  public void describe(List<String> doubts, int index, Cues cues) {
    Doubt doubt = Doubt.parse(doubts.get(index));
    String letter = String.valueOf(doubt.letter());
    boolean stressed = Character.isUpperCase(doubt.letter());
    String left = "^".concat(doubt.marked().substring(0, doubt.index()));
    String right = doubt.marked().substring(doubt.index() + 1).toLowerCase(Locale.ROOT).concat("$");
    left = left.toLowerCase(Locale.ROOT);
    for (int before = 0; before <= Math.min(WINDOW, left.length()); before++) {
      String near = left.substring(left.length() - before);
      for (int after = 0; after <= Math.min(WINDOW, right.length()); after++) {
        cues.add("window", near, letter, right.substring(0, after));
      }
      cues.add("suffix", near, letter, right);
    }
    for (int after = 0; after <= Math.min(WINDOW, right.length()); after++) {
      cues.add("prefix", left, letter, right.substring(0, after));
    }
    if (stressed) {
      describeStem(left, letter, right.substring(0, right.length() - 1), cues);
    } else {
      describeCompound(doubt, cues);
    }
  }

  /** The vowel of a verb follows from its conjugation, and that of a noun from its other forms. */
  private void describeStem(String left, String letter, String right, Cues cues) {
    String ending = "";
    for (String candidate : ENDINGS) {
      if (ending.isEmpty() && right.endsWith(candidate)) {
        ending = candidate;
      }
    }
    String middle = right.substring(0, right.length() - ending.length());
    String stem = written(left.substring(1).concat(letter).concat(middle));
    String verb = vocabulary.conjugations(stem);
    String gender =
        vocabulary.count(stem, "os") > 0 ? "os" : vocabulary.count(stem, "o") > 0 ? "o" : "";
    gender = vocabulary.count(stem, "a", "as") > 0 ? gender.concat("a") : gender;
    String vowel = ending.isEmpty() ? "" : ending.substring(0, 1);
    cues.add("ending", letter, ending);
    cues.add("verb", verb, ending);
    cues.add("verb, letter", verb, letter, ending);
    cues.add("verb, middle", verb, letter, middle);
    cues.add("verb, rhyme", verb, letter, middle, vowel);
    cues.add("verb, gender", verb, gender, letter, ending);
    cues.add("gender, rhyme", gender, letter, middle, vowel);
    cues.add("stem", stem);
    cues.add("stem, vowel", stem, vowel);
    for (int before = 1; before <= Math.min(WINDOW + 1, left.length()); before++) {
      cues.add("root", left.substring(left.length() - before), letter, middle, vowel);
    }
    if (middle.startsWith("r") || middle.startsWith("ss")) {
      // Strong pasts are open (tivera, fizesse) where regular ones are closed (comera, comesse).
      String root = written(left.substring(1));
      cues.add("past", letter, right, vocabulary.conjugations(root));
    }
  }

  /** The first part of a compound keeps its open vowel: aeroporto, eletrodoméstico. */
  private void describeCompound(Doubt doubt, Cues cues) {
    String marked = doubt.marked();
    int link = doubt.index() + 1;
    while (link < marked.length() && !Marking.isVowel(marked.charAt(link))) {
      link++;
    }
    int syllables = 0;
    int stress = Marking.stressIndex(marked);
    for (int i = doubt.index() + 1; i <= stress; i++) {
      syllables += Marking.isVowel(marked.charAt(i)) ? 1 : 0;
    }
    if (link + 4 < marked.length()) {
      String distance = String.valueOf(Math.min(syllables, WINDOW));
      String second = String.valueOf(vocabulary.contains(written(marked.substring(link + 1))));
      String first = marked.substring(Math.max(0, doubt.index() - 2), link + 1);
      cues.add(
          "link",
          String.valueOf(doubt.letter()),
          marked.substring(link, link + 1),
          second,
          distance);
      cues.add("first part", first, second);
      cues.add("first part, distance", first, distance);
    }
  }

  private static String written(String marked) {
    return marked
        .toLowerCase(Locale.ROOT)
        .replace("ãw", "ão")
        .replace('y', 'i')
        .replace('w', 'u')
        .replace(Marking.SILENT_U, 'u');
  }
}
