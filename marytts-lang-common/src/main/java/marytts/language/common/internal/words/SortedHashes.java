package marytts.language.common.internal.words;

/** Searches an ascending array of hashes. They are spread evenly, so a value tells its place. */
public final class SortedHashes {
  /** Each guess leaves about the square root of the distance before it. */
  private static final int GUESSES = 3;

  private SortedHashes() {}

  /** The index of the first hash that is at least the wanted one, or else the array's length. */
  public static int firstAtLeast(int[] hashes, int wanted) {
    if (hashes.length == 0) {
      return 0;
    }
    int at = hashes.length / 2;
    for (int guess = 0; guess < GUESSES; guess++) {
      long ahead = ((long) wanted - hashes[at]) * hashes.length >> Integer.SIZE;
      at = (int) Math.max(0, Math.min(hashes.length - 1, at + ahead));
    }
    while (at < hashes.length && hashes[at] < wanted) {
      at++;
    }
    while (at > 0 && hashes[at - 1] >= wanted) {
      at--;
    }
    return at;
  }
}
