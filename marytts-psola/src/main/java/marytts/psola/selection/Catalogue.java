package marytts.psola.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marytts.psola.unit.Context;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;

/** The pieces of a voice by number, indexed by syllable and by phone. */
final class Catalogue {
  private static final int NEVER_RECORDED = -1;

  private final List<Piece> pieces;
  private final PhoneDistances phones;
  private final Description[] descriptions;
  private final Map<List<String>, Integer> syllableNumbers = new HashMap<>();
  private final List<List<Integer>> startsBySyllable = new ArrayList<>();
  private final int[][] firstHalvesByPhone;

  Catalogue(List<Piece> pieces, PhoneDistances phones) {
    this.pieces = pieces;
    this.phones = phones;
    descriptions = new Description[pieces.size()];
    List<List<Integer>> byPhone = new ArrayList<>();
    for (int phone = 0; phone < phones.count(); phone++) {
      byPhone.add(new ArrayList<>());
    }
    int syllable = NEVER_RECORDED;
    for (int i = 0; i < descriptions.length; i++) {
      Context context = pieces.get(i).context();
      if (context.index() == 0) {
        syllable =
            syllableNumbers.computeIfAbsent(context.syllable().phones(), key -> newSyllable());
        startsBySyllable.get(syllable).add(i);
      }
      descriptions[i] = Description.of(context, pieces.get(i).profile(), phones, syllable);
      if (context.isFirstHalf()) {
        byPhone.get(descriptions[i].phone()).add(i);
      }
    }
    firstHalvesByPhone = new int[phones.count()][];
    Arrays.setAll(firstHalvesByPhone, phone -> ofNearestRecorded(phone, byPhone));
  }

  private int newSyllable() {
    startsBySyllable.add(new ArrayList<>());
    return startsBySyllable.size() - 1;
  }

  /** A phone that the corpus lacks is spoken as the one most like it. */
  private int[] ofNearestRecorded(int phone, List<List<Integer>> byPhone) {
    int nearest =
        IntStream.range(0, phones.count())
            .filter(other -> !byPhone.get(other).isEmpty())
            .boxed()
            .min(Comparator.comparingDouble(other -> phones.between(phone, other)))
            .orElseThrow();
    return byPhone.get(nearest).stream().mapToInt(Integer::intValue).toArray();
  }

  Piece piece(int number) {
    return pieces.get(number);
  }

  Description description(int number) {
    return descriptions[number];
  }

  Description describe(HalfPhone target) {
    int syllable =
        syllableNumbers.getOrDefault(target.context().syllable().phones(), NEVER_RECORDED);
    return Description.of(target.context(), target.profile(), phones, syllable);
  }

  /** The first piece of each recording of the target's syllable. */
  List<Integer> syllableStarts(Description target) {
    return target.syllable() == NEVER_RECORDED
        ? List.of()
        : startsBySyllable.get(target.syllable());
  }

  /**
   * The first half of each recording of the target's phone. The second half has the next number.
   */
  int[] firstHalves(Description target) {
    return firstHalvesByPhone[target.phone()];
  }

  /** Whether the piece with the next number was recorded straight after this one. */
  boolean hasSuccessor(int number) {
    return number + 1 < pieces.size() && pieces.get(number + 1).clip() == pieces.get(number).clip();
  }
}
