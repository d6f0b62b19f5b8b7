package marytts.language.ptbr.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.Tune.Anchor;
import marytts.language.common.utterance.Tune.Point;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Tunes;
import marytts.language.common.utterance.Word;

/** Tells the kinds of sentence apart. A question with a question word falls; any other rises. */
public final class Questions {
  /** Low, a peak late in the last stressed syllable, and a fall on any syllables after it. */
  private static final Tune RISE_ON_NUCLEUS =
      new Tune(
          List.of(
              new Point(Anchor.NUCLEUS_START, 0.25, -1.5),
              new Point(Anchor.NUCLEUS_START, 0.85, 6),
              new Point(Anchor.TAIL_END, -1)),
          List.of(new Point(Anchor.START, 1)));

  /** The Brazilian melody of each kind of sentence. */
  public static final Map<SentenceType, Tune> TUNES =
      Map.of(
          SentenceType.YES_NO_QUESTION, RISE_ON_NUCLEUS,
          SentenceType.WH_QUESTION, Tunes.HIGH_THEN_FALLING,
          SentenceType.EXCLAMATION, Tunes.RAISED_PEAK);

  private static final Set<String> QUESTION_WORDS =
      Set.of(
          "quem", "qual", "quais", "quanto", "quanta", "quantos", "quantas", "onde", "aonde",
          "donde", "cadê", "como", "quando", "que", "quê", "porque", "porquê");
  private static final Set<String> LEAD_INS =
      Set.of("o", "então", "afinal", "agora", "bem", "você", "vocês");
  private static final Set<String> LEAD_IN_CLASSES = Set.of("prep", "part", "conj", "int");

  private Questions() {}

  /** The type of a sentence with these words and this closing punctuation. */
  public static SentenceType type(List<Word> words, String closingPunctuation) {
    if (closingPunctuation.contains("?")) {
      return asksWithWord(words) ? SentenceType.WH_QUESTION : SentenceType.YES_NO_QUESTION;
    }
    return closingPunctuation.contains("!") ? SentenceType.EXCLAMATION : SentenceType.STATEMENT;
  }

  /**
   * The words that carry the tune. A question ends before a vocative ("Você vem, Maria?"), and one
   * with a question word starts at the clause that has it ("Maria, onde você mora?").
   */
  public static TuneScope scope(List<List<Word>> clauses, String closingPunctuation) {
    List<List<Word>> asked = clauses;
    boolean question = closingPunctuation.contains("?");
    while (question && asked.size() > 1 && Vocatives.followsQuestion(asked)) {
      asked = asked.subList(0, asked.size() - 1);
    }
    List<Word> words = new ArrayList<>();
    asked.forEach(words::addAll);
    SentenceType type = type(words, closingPunctuation);
    List<Word> last = asked.get(asked.size() - 1);
    if (type == SentenceType.YES_NO_QUESTION
        && asksWithWord(last)
        && asked.subList(0, asked.size() - 1).stream().allMatch(Questions::leadsUp)) {
      return new TuneScope(SentenceType.WH_QUESTION, words.size() - last.size(), words.size());
    }
    return new TuneScope(type, 0, words.size());
  }

  /** A name, an adverb or a condition. After a main clause, "que" and "quando" ask nothing. */
  private static boolean leadsUp(List<Word> clause) {
    return clause.get(0).text().equals("se")
        || clause.stream().noneMatch(word -> word.wordClass().equals("ver"));
  }

  /** The question word comes first, after small words ("e de onde"), or last ("você mora onde"). */
  static boolean asksWithWord(List<Word> words) {
    boolean opening = true;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean certain = word.text().equals("cadê") || i == words.size() - 1;
      if (QUESTION_WORDS.contains(word.text()) && (opening || certain)) {
        return true;
      }
      opening &= LEAD_INS.contains(word.text()) || LEAD_IN_CLASSES.contains(word.wordClass());
    }
    return false;
  }
}
