package marytts.trainers.vi;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.vi.internal.grammar.WordKinds;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.language.vi.internal.normalise.Numbers;

/** Made-up phrases with amounts and dates, which are common in speech but rare in the treebank. */
final class NumberExamples {
  /** Words and their classes. N is any number, S a small one and U a unit. */
  private static final List<String> TEMPLATES =
      List.of(
          "giá/noun N/num U/noun ./punc",
          "giai đoạn/noun N/num đến/adp N/num ,/punc",
          "khoảng/noun S/num đến/adp N/num U/noun ,/punc",
          "từ/adp N/num U/noun đến/adp N/num U/noun",
          "tăng/verb S phẩy S/num U/noun trên/adp U/noun",
          "ngày/noun S/num tháng/noun S/num năm/noun N/num ,/punc",
          "lúc/noun S/num giờ/noun S/num phút/noun");

  private static final int COUNT = 300;

  private NumberExamples() {}

  static List<TaggedSentence> generate() {
    Random random = new Random(1);
    List<String> units =
        Tables.map("units").values().stream()
            .filter(name -> !name.contains("trên") && !WordKinds.listed(name).contains("number"))
            .toList();
    List<TaggedSentence> sentences = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      List<String> words = new ArrayList<>();
      List<String> classes = new ArrayList<>();
      for (String item : TEMPLATES.get(i % TEMPLATES.size()).split("(?<=/[a-z]{3,4}) ")) {
        String[] sides = item.split("/");
        long large = (1 + random.nextInt(2999)) * (random.nextInt(4) == 0 ? 1000L : 1);
        words.add(
            Spelling.key(
                sides[0]
                    .replace("N", Numbers.cardinal(large))
                    .replaceFirst("S", Numbers.cardinal(1 + random.nextInt(31)))
                    .replace("S", Numbers.cardinal(1 + random.nextInt(9)))
                    .replace("U", units.get(random.nextInt(units.size())))));
        classes.add(sides[1]);
      }
      sentences.add(new TaggedSentence(words, classes));
    }
    return sentences;
  }
}
