package marytts.psola.unit;

import java.util.List;

/** Pieces that are whole in memory. */
record ListedPieces(List<Piece> pieces) implements Inventory {
  @Override
  public int size() {
    return pieces.size();
  }

  @Override
  public Piece get(int number) {
    return pieces.get(number);
  }

  @Override
  public Context context(int number) {
    return get(number).context();
  }

  @Override
  public Profile profile(int number) {
    return get(number).profile();
  }

  @Override
  public boolean hasSuccessor(int number) {
    return number + 1 < size() && get(number + 1).clip() == get(number).clip();
  }
}
