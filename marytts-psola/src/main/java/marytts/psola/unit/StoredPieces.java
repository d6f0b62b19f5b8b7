package marytts.psola.unit;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Pieces that stay as the bytes of their file until they are asked for. Shared by all threads. */
final class StoredPieces extends AbstractList<Piece> implements Inventory, RandomAccess {
  private final List<ClipCodec.Entry> entries;

  StoredPieces(List<ClipCodec.Entry> entries) {
    this.entries = entries;
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public Piece get(int number) {
    return entries.get(number).piece();
  }

  @Override
  public Context context(int number) {
    return entries.get(number).context();
  }

  @Override
  public Profile profile(int number) {
    return entries.get(number).profile();
  }

  @Override
  public boolean hasSuccessor(int number) {
    return number + 1 < size() && entries.get(number + 1).block() == entries.get(number).block();
  }
}
