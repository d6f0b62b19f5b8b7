package marytts.language.vi;

/** The eight tones, in the order of their numbers. The last two end in a stop. */
enum Tone {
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
  static Tone of(int number) {
    return number >= 1 && number <= ALL.length ? ALL[number - 1] : NGANG;
  }

  int number() {
    return ordinal() + 1;
  }

  /** What this tone becomes before a final stop. Loanwords such as "top" leave out the mark. */
  Tone checked() {
    return contour.equals("falling") ? NANG_CHECKED : SAC_CHECKED;
  }

  String phonation() {
    return switch (this) {
      case NGA, HOI, NANG -> "glottalized";
      case SAC_CHECKED, NANG_CHECKED -> "checked";
      default -> "modal";
    };
  }

  String ipa() {
    return ipa;
  }

  String contour() {
    return contour;
  }

  /** Where the pitch ends, which the next syllable starts from. */
  String endPitch() {
    return endPitch;
  }
}
