package marytts.language.es.internal.prosody;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Word;
import marytts.language.es.internal.grammar.QuestionWords;

/** Tells the kinds of sentence apart. A question with a question word falls; any other rises. */
public final class Questions {
  /** What may stand before the question word: "y tú de dónde eres". */
  private static final Set<String> LEAD_IN_CLASSES = Set.of("prep", "conj", "int");

  private static final Set<String> LEAD_INS =
      Set.of(
          "yo tú él ella usted nosotros vosotros ellos ustedes eso esto mí ti entonces ahora bueno"
              .split(" "));

  private Questions() {}

  /** The type of a sentence with these words and this closing punctuation. */
  public static SentenceType type(List<Word> words, String closingPunctuation) {
    if (!closingPunctuation.contains("?")) {
      return closingPunctuation.contains("!") ? SentenceType.EXCLAMATION : SentenceType.STATEMENT;
    }
    return opensWithQuestionWord(words) ? SentenceType.WH_QUESTION : SentenceType.YES_NO_QUESTION;
  }

  /**
   * The tune of a question or an exclamation. Any of its clauses may hold the question word, as in
   * "¿Y si llueve, qué hacemos?". The marks already leave out what is not asked.
   */
  public static TuneScope scope(List<List<Word>> clauses, String closingPunctuation) {
    int words = clauses.stream().mapToInt(List::size).sum();
    int start = 0;
    for (List<Word> clause : clauses) {
      if (type(clause, closingPunctuation) == SentenceType.WH_QUESTION) {
        return new TuneScope(SentenceType.WH_QUESTION, start, words);
      }
      start += clause.size();
    }
    return new TuneScope(type(List.of(), closingPunctuation), 0, words);
  }

  /** "¿Sabes dónde está?" has its question word further on, and asks for yes or no. */
  private static boolean opensWithQuestionWord(List<Word> words) {
    for (Word word : words) {
      String text = word.text().toLowerCase(Locale.ROOT);
      if (QuestionWords.contains(text)) {
        return true;
      } else if (!LEAD_INS.contains(text) && !LEAD_IN_CLASSES.contains(word.wordClass())) {
        return false;
      }
    }
    return false;
  }
}
