package marytts.psola.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<Transition, List<Integer>> byTransition = new HashMap<>();
  private final boolean[] phoneIsRecorded;

  /** One half of a phone, with the phone that it touches. */
  private record Transition(int phone, int half, int nearPhone) {}

  Catalogue(List<Piece> pieces, PhoneDistances phones) {
    this.pieces = pieces;
    this.phones = phones;
    descriptions = new Description[pieces.size()];
    phoneIsRecorded = new boolean[phones.count()];
    int syllable = NEVER_RECORDED;
    for (int i = 0; i < descriptions.length; i++) {
      Context context = pieces.get(i).context();
      if (context.index() == 0) {
        syllable =
            syllableNumbers.computeIfAbsent(context.syllable().phones(), key -> newSyllable());
        startsBySyllable.get(syllable).add(i);
      }
      Description own = Description.of(context, pieces.get(i).profile(), phones, syllable);
      descriptions[i] = own;
      phoneIsRecorded[own.phone()] = true;
      byTransition
          .computeIfAbsent(
              new Transition(own.phone(), own.index() % 2, own.nearPhone()),
              key -> new ArrayList<>())
          .add(i);
    }
  }

  private int newSyllable() {
    startsBySyllable.add(new ArrayList<>());
    return startsBySyllable.size() - 1;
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
   * The pieces of the target's half of a phone, from the likest neighbours, until there are enough.
   */
  List<Integer> piecesLike(Description target, int enough) {
    int phone = nearestRecorded(target.phone());
    List<Integer> found = new ArrayList<>();
    for (int nearPhone : phones.nearestFirst(target.nearPhone())) {
      found.addAll(
          byTransition.getOrDefault(
              new Transition(phone, target.index() % 2, nearPhone), List.of()));
      if (found.size() >= enough) {
        break;
      }
    }
    return found;
  }

  /** A phone that the corpus lacks is spoken as the one most like it. */
  private int nearestRecorded(int phone) {
    int[] others = phones.nearestFirst(phone);
    int i = 0;
    while (!phoneIsRecorded[others[i]]) {
      i++;
    }
    return others[i];
  }

  /** Whether the piece with the next number was recorded straight after this one. */
  boolean hasSuccessor(int number) {
    return number + 1 < pieces.size() && pieces.get(number + 1).clip() == pieces.get(number).clip();
  }
}
