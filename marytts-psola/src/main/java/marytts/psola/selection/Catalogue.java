package marytts.psola.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marytts.psola.unit.Context;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Inventory;
import marytts.psola.unit.Piece;
import marytts.psola.unit.Profile;

/** The pieces of a voice by number, indexed by syllable and by phone. */
final class Catalogue {
  private static final int NEVER_RECORDED = -1;

  private final Inventory pieces;
  private final PhoneDistances phones;

  /** Filled on first use. Threads may race to do so, as they make equal, immutable values. */
  private final Description[] descriptions;

  private final Map<List<String>, Integer> syllableNumbers = new HashMap<>();
  private final List<List<Integer>> startsBySyllable = new ArrayList<>();

  /** The pieces of each {@link #transition}, or null where there is none. */
  private final List<List<Integer>> byTransition;

  private final boolean[] phoneIsRecorded;

  Catalogue(Inventory pieces, PhoneDistances phones) {
    this.pieces = pieces;
    this.phones = phones;
    descriptions = new Description[pieces.size()];
    phoneIsRecorded = new boolean[phones.count()];
    byTransition = new ArrayList<>(Collections.nCopies(2 * phones.count() * phones.count(), null));
    for (int i = 0; i < descriptions.length; i++) {
      add(i, pieces.context(i));
    }
  }

  private void add(int number, Context context) {
    if (context.index() == 0) {
      int syllable =
          syllableNumbers.computeIfAbsent(context.syllable().phones(), key -> newSyllable());
      startsBySyllable.get(syllable).add(number);
    }
    int phone = phones.numberOf(context.phone());
    phoneIsRecorded[phone] = true;
    int transition = transition(phone, context.index(), phones.numberOf(context.nearPhone()));
    if (byTransition.get(transition) == null) {
      byTransition.set(transition, new ArrayList<>());
    }
    byTransition.get(transition).add(number);
  }

  /** Numbers one half of a phone with the phone that it touches. */
  private int transition(int phone, int index, int nearPhone) {
    return (2 * phone + index % 2) * phones.count() + nearPhone;
  }

  private int newSyllable() {
    startsBySyllable.add(new ArrayList<>());
    return startsBySyllable.size() - 1;
  }

  Piece piece(int number) {
    return pieces.get(number);
  }

  Description description(int number) {
    Description known = descriptions[number];
    if (known == null) {
      known = describe(pieces.context(number), pieces.profile(number));
      descriptions[number] = known;
    }
    return known;
  }

  Description describe(HalfPhone target) {
    return describe(target.context(), target.profile());
  }

  private Description describe(Context context, Profile profile) {
    int syllable = syllableNumbers.getOrDefault(context.syllable().phones(), NEVER_RECORDED);
    return Description.of(context, profile, phones, syllable);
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
      List<Integer> recorded = byTransition.get(transition(phone, target.index(), nearPhone));
      if (recorded != null) {
        found.addAll(recorded);
      }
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
    return pieces.hasSuccessor(number);
  }
}
