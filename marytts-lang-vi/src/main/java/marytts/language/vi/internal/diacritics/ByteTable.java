package marytts.language.vi.internal.diacritics;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.TreeMap;

/** Rows of a few bytes under sorted integer keys, which load with one copy. Immutable. */
public final class ByteTable {
  private final int[] keys;
  private final byte[] cells;
  private final int width;

  private ByteTable(int[] keys, byte[] cells, int width) {
    this.keys = keys;
    this.cells = cells;
    this.width = width;
  }

  /** A table of rows of one length. */
  public static ByteTable of(TreeMap<Integer, byte[]> rows) {
    int width = rows.firstEntry().getValue().length;
    ByteBuffer cells = ByteBuffer.allocate(rows.size() * width);
    rows.values().forEach(cells::put);
    return new ByteTable(
        rows.keySet().stream().mapToInt(key -> key).toArray(), cells.array(), width);
  }

  static ByteTable read(DataInputStream in) throws IOException {
    int[] keys = new int[in.readInt()];
    int width = in.readInt();
    ByteBuffer.wrap(in.readNBytes(keys.length * Integer.BYTES)).asIntBuffer().get(keys);
    byte[] cells = new byte[keys.length * width];
    in.readFully(cells);
    return new ByteTable(keys, cells, width);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(keys.length);
    out.writeInt(width);
    for (int key : keys) {
      out.writeInt(key);
    }
    out.write(cells);
  }

  /** The number of the row with this key; negative if there is none. */
  public int find(int key) {
    return Arrays.binarySearch(keys, key);
  }

  int width() {
    return width;
  }

  /** A cell, from 0 to 255. */
  int get(int row, int column) {
    return Byte.toUnsignedInt(cells[row * width + column]);
  }
}
