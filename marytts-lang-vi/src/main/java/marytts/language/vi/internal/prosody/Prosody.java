package marytts.language.vi.internal.prosody;

import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Word;
import marytts.language.vi.internal.normalise.Numbers;

/** Where a reader breathes in a long stretch, and what kind of sentence it is. */
public final class Prosody {
  private static final Set<String> CLAUSE_OPENERS =
      Set.of(
          "nhưng",
          "thì",
          "nên",
          "cho nên",
          "vì",
          "bởi vì",
          "nếu",
          "để",
          "mà",
          "rồi",
          "còn",
          "khi",
          "trong khi",
          "tuy",
          "tuy nhiên",
          "dù",
          "mặc dù",
          "nhằm",
          "chứ",
          "song",
          "do đó");

  /** Words that lean on what follows them. */
  private static final Set<String> LEANING_CLASSES = Set.of("adp", "cconj", "sconj", "det", "aux");

  private static final Set<String> LEANING_WORDS =
      Set.of("đã", "đang", "sẽ", "rất", "không", "chưa", "cũng", "vẫn", "phẩy", "sự", "việc");

  private static final List<String> QUESTION_WORDS =
      List.of("ai", "gì", "nào", "đâu", "sao", "mấy", "bao nhiêu", "bao giờ", "bao lâu", "bao xa");

  private static final Set<String> YES_NO_PARTICLES = Set.of("không", "chưa", "à", "ư", "chứ");

  private Prosody() {}

  public static double breakStrength(Word before, Word after) {
    if (before.text().equals("rằng")) {
      return 0.8;
    }
    if (LEANING_CLASSES.contains(before.wordClass()) || LEANING_WORDS.contains(before.text())) {
      return 0;
    }
    if (before.wordClass().equals("num")) {
      boolean groupEnds =
          Numbers.SCALES.contains(before.text().substring(before.text().lastIndexOf(' ') + 1));
      return groupEnds && after.wordClass().equals("num") ? 0.3 : 0.02;
    }
    if (CLAUSE_OPENERS.contains(after.text())) {
      return 1;
    }
    return switch (after.wordClass()) {
      case "sconj", "cconj" -> 0.8;
      case "adp" -> after.text().equals("của") ? 0.3 : 0.55;
      case "aux" -> 0.45;
      case "adv" -> LEANING_WORDS.contains(after.text()) ? 0.5 : 0.1;
      case "verb" -> before.wordClass().equals("adv") ? 0.02 : 0.25;
      case "part", "adj" -> 0.03;
      default -> 0.1;
    };
  }

  /** "Có ai ở nhà không?" has a question word, but its last word asks for yes or no. */
  public static SentenceType sentenceType(List<Word> words, String closingPunctuation) {
    if (!closingPunctuation.contains("?") || words.isEmpty()) {
      return closingPunctuation.contains("!") ? SentenceType.EXCLAMATION : SentenceType.STATEMENT;
    }
    String text = " " + String.join(" ", words.stream().map(Word::text).toList()) + " ";
    String bare = text.endsWith(" ạ ") ? text.substring(0, text.length() - 2) : text;
    boolean yesNo = YES_NO_PARTICLES.stream().anyMatch(word -> bare.endsWith(" " + word + " "));
    return !yesNo && QUESTION_WORDS.stream().anyMatch(word -> text.contains(" " + word + " "))
        ? SentenceType.WH_QUESTION
        : SentenceType.YES_NO_QUESTION;
  }
}
