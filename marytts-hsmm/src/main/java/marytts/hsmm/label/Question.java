package marytts.hsmm.label;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Asks whether one factor of a context has one of some values. */
public final class Question {
  private final String name;
  private final int factorIndex;
  private final Factor factor;
  private final boolean[] accepted;
  private final long firstAnswers;

  /** A question on the factor at an index of {@code factors}, with its values given by name. */
  public Question(String name, List<Factor> factors, int factorIndex, Collection<String> values) {
    this.name = name;
    this.factorIndex = factorIndex;
    this.factor = factors.get(factorIndex);
    this.accepted = new boolean[factor.values().size()];
    long bits = 0;
    for (String value : values) {
      int index = factor.indexOf(value);
      accepted[index] = true;
      bits |= index < Long.SIZE ? 1L << index : 0;
    }
    firstAnswers = bits;
  }

  /** What it asks, for people. */
  public String name() {
    return name;
  }

  /** The factor that it asks about. */
  public Factor factor() {
    return factor;
  }

  /** The place of its factor in a context. */
  public int factorIndex() {
    return factorIndex;
  }

  /** The names of the values for which the answer is yes. */
  public List<String> values() {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < accepted.length; i++) {
      if (accepted[i]) {
        values.add(factor.values().get(i));
      }
    }
    return values;
  }

  /** The answer for a value's index. It is no for a count too large to have a name. */
  public boolean accepts(int valueIndex) {
    return valueIndex < accepted.length && accepted[valueIndex];
  }

  /** The answers for the first 64 indices, as bits from the lowest up. */
  public long firstAnswers() {
    return firstAnswers;
  }

  /** The answer for a context. */
  public boolean test(short[] context) {
    return accepts(context[factorIndex]);
  }
}
