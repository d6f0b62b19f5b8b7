package marytts.language.vi.internal.diacritics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import marytts.language.vi.internal.lexicon.Spelling;

/** Finds the likeliest syllables for words without diacritics, by a beam search. Thread-safe. */
public final class Restorer {
  /** Loaded on first use. */
  private static final class Shipped {
    static final Restorer RESTORER = new Restorer(SyllableModel.load());
  }

  private static final int BEAM = 16;
  private static final int EDGE = SyllableModel.MARKERS.indexOf(".");
  private static final int OTHER = SyllableModel.MARKERS.indexOf("?");
  private static final int MAX_SYLLABLE_LETTERS = 7;

  /** One unknown word is much less likely than the marker that stands for them all. */
  private static final double UNKNOWN_COST = 6;

  /**
   * A word of a sentence.
   *
   * @param text a word in lower case, or one of {@link SyllableModel#MARKERS}
   * @param open whether it may get diacritics, or is only context
   * @param name whether a capital marks it as a name
   */
  public record Slot(String text, boolean open, boolean name) {}

  /**
   * The best reading of a sentence.
   *
   * @param words one for each slot
   * @param gain how much higher it scores than the words as they were typed
   */
  public record Choice(List<String> words, double gain) {}

  /** A reading of the slots so far, linked from its end. */
  private record Hypothesis(Hypothesis before, int previous, int id, double score) {}

  private final SyllableModel model;
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<String, List<Integer>> idsByBareForm = new HashMap<>();

  /** A restorer with a model of the caller's. */
  public Restorer(SyllableModel model) {
    this.model = model;
    for (String syllable : model.syllables()) {
      idsByBareForm
          .computeIfAbsent(Spelling.bare(syllable), any -> new ArrayList<>())
          .add(ids.size());
      ids.put(syllable, ids.size());
    }
  }

  /** The restorer with the model that this module ships. */
  public static Restorer shipped() {
    return Shipped.RESTORER;
  }

  /** The ids of the syllables that are typed as this word in lower case. */
  public List<Integer> candidates(String bare) {
    return idsByBareForm.getOrDefault(bare, List.of());
  }

  /** Whether each two of these syllables in a row are part of a common phrase. */
  public boolean isCommonPhrase(List<String> syllables) {
    return IntStream.range(1, syllables.size())
        .allMatch(
            i ->
                model.isPairOf(
                    SyllableModel.Source.COMMON_PHRASES,
                    id(syllables.get(i - 1)),
                    id(syllables.get(i))));
  }

  /** The id of a syllable or a marker, or that of the marker for other words. */
  public int id(String word) {
    return ids.getOrDefault(word, OTHER);
  }

  /** The likeliest words for a sentence. */
  public Choice restore(List<Slot> slots) {
    Hypothesis best = search(slots, true);
    long unknown = slots.stream().filter(slot -> slot.open() && id(slot.text()) == OTHER).count();
    double gain = best.score() - search(slots, false).score() + UNKNOWN_COST * unknown;
    String[] words = new String[slots.size()];
    for (int i = words.length - 1; i >= 0; i--) {
      best = best.before();
      words[i] = best.id() == OTHER ? slots.get(i).text() : model.syllables().get(best.id());
    }
    return new Choice(List.of(words), gain);
  }

  /** The known word or phrase that an address runs together: tuổi trẻ for {@code tuoitre}. */
  public Optional<String> unjoin(String letters) {
    // The best chain of known pairs that ends at each letter, by its last syllable.
    List<Map<Integer, Hypothesis>> chains = new ArrayList<>();
    chains.add(Map.of(EDGE, new Hypothesis(null, EDGE, EDGE, 0)));
    for (int end = 1; end <= letters.length(); end++) {
      Map<Integer, Hypothesis> here = new HashMap<>();
      for (int start = Math.max(0, end - MAX_SYLLABLE_LETTERS); start + 1 < end; start++) {
        for (int id : candidates(letters.substring(start, end))) {
          for (Hypothesis chain : chains.get(start).values()) {
            if (start == 0 || isPhrase(chain.id(), id)) {
              here.merge(id, extend(chain, id, false), Restorer::better);
            }
          }
        }
      }
      chains.add(here);
    }
    return chains.get(letters.length()).values().stream().reduce(Restorer::better).map(this::text);
  }

  private boolean isPhrase(int first, int second) {
    return model.isPairOf(SyllableModel.Source.DICTIONARY, first, second)
        || model.isPairOf(SyllableModel.Source.COMMON_PHRASES, first, second);
  }

  private String text(Hypothesis chain) {
    String last = model.syllables().get(chain.id());
    return chain.before().before() == null ? last : text(chain.before()) + " " + last;
  }

  private Hypothesis search(List<Slot> slots, boolean restoring) {
    List<Hypothesis> beam = List.of(new Hypothesis(null, EDGE, EDGE, 0));
    for (Slot slot : slots) {
      List<Integer> options = restoring && slot.open() ? candidates(slot.text()) : List.of();
      beam = step(beam, options.isEmpty() ? List.of(id(slot.text())) : options, slot.name());
    }
    return step(beam, List.of(EDGE), false).get(0);
  }

  private List<Hypothesis> step(List<Hypothesis> beam, List<Integer> options, boolean name) {
    Map<Integer, Hypothesis> byLastPair = new HashMap<>();
    for (Hypothesis before : beam) {
      for (int id : options) {
        byLastPair.merge(
            SyllableModel.key(before.id(), id), extend(before, id, name), Restorer::better);
      }
    }
    return byLastPair.values().stream()
        .sorted(Comparator.comparingDouble(each -> -each.score()))
        .limit(BEAM)
        .toList();
  }

  private Hypothesis extend(Hypothesis before, int id, boolean name) {
    double score = before.score() + model.score(before.previous(), before.id(), id, name);
    return new Hypothesis(before, before.id(), id, score);
  }

  private static Hypothesis better(Hypothesis first, Hypothesis second) {
    return second.score() > first.score() ? second : first;
  }
}
