package marytts.psola.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import marytts.language.common.utterance.PhoneSet;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Inventory;
import marytts.psola.unit.Piece;

/**
 * A Viterbi search, within a beam, for the pieces with the least sum of target and join costs.
 *
 * <p>It steps by halves of phones. Going on in a recording is free and a join inside a syllable is
 * dear, so recorded syllables stay whole, and longer runs too, unless they fit badly. A syllable
 * that was never recorded comes out of the largest parts that others have. Shared by all threads.
 */
public final class UnitSelector {
  private static final int WHOLE_SYLLABLES = 20;
  private static final int PIECES_WEIGHED = 80;
  private static final int SINGLE_PIECES = 20;
  private static final int BEAM = 30;
  private static final Comparator<Path> BY_COST = (a, b) -> Float.compare(a.cost(), b.cost());

  private final Catalogue catalogue;
  private final Costs costs;

  /** A piece, with the cheapest way to it. */
  private record Path(int piece, float cost, Path previous) {}

  /** Indexes pieces that come as whole syllables, in their recorded order. */
  public UnitSelector(List<Piece> pieces, PhoneSet phoneSet) {
    PhoneDistances phones = new PhoneDistances(phoneSet);
    catalogue = new Catalogue(Inventory.of(pieces), phones);
    costs = new Costs(phones);
  }

  /** One piece for each target. The targets are the halves of whole syllables. */
  public List<Piece> select(List<HalfPhone> targets) {
    List<Description> wanted = targets.stream().map(catalogue::describe).toList();
    List<Path> beam = List.of(new Path(-1, 0, null));
    for (int i = 0; i < targets.size(); i++) {
      boolean afterSilence = i == 0 || targets.get(i - 1).endFrame() < targets.get(i).startFrame();
      Set<Integer> candidates = new LinkedHashSet<>();
      if (!afterSilence) {
        addSuccessors(candidates, beam, wanted.get(i));
      }
      if (wanted.get(i).index() == 0) {
        int halves = 2 * targets.get(i).context().syllable().phones().size();
        addWholeSyllables(candidates, wanted.subList(i, i + halves));
      }
      addSinglePieces(candidates, wanted.get(i));
      beam = advance(beam, candidates, wanted.get(i), afterSilence);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Path path = beam.get(0); path.previous() != null; path = path.previous()) {
      pieces.add(catalogue.piece(path.piece()));
    }
    Collections.reverse(pieces);
    return pieces;
  }

  private void addSuccessors(Set<Integer> candidates, List<Path> beam, Description target) {
    for (Path path : beam) {
      if (catalogue.hasSuccessor(path.piece())
          && catalogue.description(path.piece() + 1).phone() == target.phone()) {
        candidates.add(path.piece() + 1);
      }
    }
  }

  private void addWholeSyllables(Set<Integer> candidates, List<Description> syllable) {
    List<Path> recordings = new ArrayList<>();
    for (int start : catalogue.syllableStarts(syllable.get(0))) {
      float cost = 0;
      for (int half = 0; half < syllable.size(); half++) {
        cost += targetCost(syllable.get(half), start + half);
      }
      recordings.add(new Path(start, cost, null));
    }
    addCheapest(candidates, recordings, WHOLE_SYLLABLES);
  }

  private void addSinglePieces(Set<Integer> candidates, Description target) {
    List<Path> pieces = new ArrayList<>();
    for (int piece : catalogue.piecesLike(target, PIECES_WEIGHED)) {
      pieces.add(new Path(piece, targetCost(target, piece), null));
    }
    addCheapest(candidates, pieces, SINGLE_PIECES);
  }

  private static void addCheapest(Set<Integer> candidates, List<Path> options, int count) {
    options.sort(BY_COST);
    options
        .subList(0, Math.min(count, options.size()))
        .forEach(path -> candidates.add(path.piece()));
  }

  /** The cheapest paths to the candidates, in order of cost. */
  private List<Path> advance(
      List<Path> beam, Set<Integer> candidates, Description target, boolean afterSilence) {
    List<Path> paths = new ArrayList<>();
    for (int piece : candidates) {
      Path previous = beam.get(0);
      float cost = afterSilence ? previous.cost() : Float.POSITIVE_INFINITY;
      for (Path path : beam) {
        float through = Float.POSITIVE_INFINITY;
        if (path.piece() + 1 == piece && !afterSilence && catalogue.hasSuccessor(path.piece())) {
          through = path.cost();
        } else if (path.cost() + Costs.leastJoin(target) < cost) {
          through =
              path.cost()
                  + Costs.join(
                      catalogue.description(path.piece()).profile(),
                      catalogue.description(piece).profile(),
                      target);
        }
        if (through < cost) {
          cost = through;
          previous = path;
        }
      }
      paths.add(new Path(piece, cost + targetCost(target, piece), previous));
    }
    paths.sort(BY_COST);
    return paths.subList(0, Math.min(BEAM, paths.size()));
  }

  private float targetCost(Description target, int piece) {
    return costs.target(target, catalogue.description(piece));
  }
}
