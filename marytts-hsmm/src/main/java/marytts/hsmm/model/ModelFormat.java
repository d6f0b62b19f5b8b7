package marytts.hsmm.model;

/** The constants of the model file. docs/engine.md describes its layout. */
final class ModelFormat {
  /** "HSMM" in ASCII. */
  static final int MAGIC = 0x48534d4d;

  static final int VERSION = 1;

  private ModelFormat() {}
}
