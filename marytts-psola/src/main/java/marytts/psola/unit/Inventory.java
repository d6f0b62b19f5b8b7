package marytts.psola.unit;

import java.util.List;

/**
 * The pieces of a voice by number, in their recorded order. A search weighs thousands of pieces for
 * each one that it uses, so their parts can be had one by one, without the sound.
 */
public interface Inventory {
  /** A view of pieces, which decodes no more of a stored voice than it is asked for. */
  static Inventory of(List<Piece> pieces) {
    return pieces instanceof Inventory stored ? stored : new ListedPieces(pieces);
  }

  /** How many pieces there are. */
  int size();

  /** A piece with its sound. */
  Piece get(int number);

  /** Where a piece stood in its recording. */
  Context context(int number);

  /** How a piece sounds. */
  Profile profile(int number);

  /** Whether the piece with the next number was recorded straight after this one. */
  boolean hasSuccessor(int number);
}
