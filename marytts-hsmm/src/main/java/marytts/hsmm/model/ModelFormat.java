package marytts.hsmm.model;

/** The constants of the model file. docs/engine.md describes its layout. */
final class ModelFormat {
  /** "HSMM" in ASCII. */
  static final int MAGIC = 0x48534d4d;

  /** Trees alone. A model that needs no more is written so, and older releases read it too. */
  static final int TREES_VERSION = 1;

  /** Adds named sections. */
  static final int VERSION = 2;

  private ModelFormat() {}
}
