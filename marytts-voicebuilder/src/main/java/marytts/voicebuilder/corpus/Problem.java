package marytts.voicebuilder.corpus;

/**
 * Something wrong with a part of a corpus.
 *
 * @param subject the id of an utterance, or a file and line
 */
public record Problem(Kind kind, String subject, String detail) {
  /** What can be wrong, and whether a voice is then built without the utterance. */
  public enum Kind {
    MISSING_AUDIO("missing audio", true),
    MISSING_TEXT("missing text", true),
    BAD_ROW("bad row", true),
    DUPLICATE("duplicate", true),
    UNREADABLE("unreadable", true),
    SILENT("silent", true),
    CLIPPED("clipped", false),
    LOW_SAMPLE_RATE("low sample rate", false),
    SEVERAL_SPEAKERS("several speakers", false),
    AMBIGUOUS_AUDIO("ambiguous name", false),
    NOT_CUT("not cut", true),
    PARTLY_READ("partly read", false),
    NOISE("noise", false),
    ECHO("echo", false),
    WRONG_TEXTS("wrong texts", false),
    BAD_LABELS("labels not used", false);

    private final String label;
    private final boolean leavesOut;

    Kind(String label, boolean leavesOut) {
      this.label = label;
      this.leavesOut = leavesOut;
    }

    /** Whether the utterance is left out, and not just worth a look. */
    public boolean leavesOut() {
      return leavesOut;
    }
  }

  /** One line for the user. */
  @Override
  public String toString() {
    return subject + ": " + kind.label + ": " + detail + (kind.leavesOut ? " (left out)" : "");
  }
}
