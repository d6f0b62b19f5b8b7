package marytts.language.common.utterance;

/** The kinds of sentence that differ in intonation. */
public enum SentenceType {
  STATEMENT,
  YES_NO_QUESTION,
  WH_QUESTION,
  EXCLAMATION
}
