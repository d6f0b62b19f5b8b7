package marytts.language.vi.internal.lexicon;

/** The eight tones, in the order of their numbers. The last two end in a stop. */
public enum Tone {
  NGANG("˧˧", "level", "high"),
  HUYEN("˨˩", "falling", "low"),
  NGA("˦ˀ˥", "rising", "top"),
  HOI("˧˩", "falling", "bottom"),
  SAC("˧˦", "rising", "top"),
  NANG("˧˨ʔ", "falling", "bottom"),
  SAC_CHECKED("˧˦", "rising", "top"),
  NANG_CHECKED("˧˨ʔ", "falling", "low");

  private static final Tone[] ALL = values();

  private final String ipa;
  private final String contour;
  private final String endPitch;

  Tone(String ipa, String contour, String endPitch) {
    this.ipa = ipa;
    this.contour = contour;
    this.endPitch = endPitch;
  }

  /** The tone of a number from 1 to 8. A syllable that markup left without one is level. */
  public static Tone of(int number) {
    return number >= 1 && number <= ALL.length ? ALL[number - 1] : NGANG;
  }

  public int number() {
    return ordinal() + 1;
  }

  /** What this tone becomes before a final stop. Loanwords such as "top" leave out the mark. */
  public Tone checked() {
    return contour.equals("falling") ? NANG_CHECKED : SAC_CHECKED;
  }

  public String phonation() {
    return switch (this) {
      case NGA, HOI, NANG -> "glottalized";
      case SAC_CHECKED, NANG_CHECKED -> "checked";
      default -> "modal";
    };
  }

  public String ipa() {
    return ipa;
  }

  public String contour() {
    return contour;
  }

  /** Where the pitch ends, which the next syllable starts from. */
  public String endPitch() {
    return endPitch;
  }
}
