package marytts.language.es.internal.normalise;

/** The shape that a number takes from what it counts. */
enum Form {
  /** Counting nothing: veintiuno, doscientos. */
  ALONE,
  /** Before a masculine noun: veintiún años. */
  MASCULINE,
  /** With a feminine noun: veintiuna casas, doscientas personas. */
  FEMININE;

  static Form before(boolean feminineNoun) {
    return feminineNoun ? FEMININE : MASCULINE;
  }
}
