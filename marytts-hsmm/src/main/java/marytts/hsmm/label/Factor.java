package marytts.hsmm.label;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import marytts.language.common.utterance.ContextFeature.Topic;

/**
 * One field of a context. A context holds the index of the field's value.
 *
 * @param prefix what stands before the value in a label
 * @param values their names; the first is always {@link #ABSENT_NAME}
 */
public record Factor(String name, Topic topic, Kind kind, String prefix, List<String> values) {
  /** The index of "does not apply", in every factor. */
  public static final int ABSENT = 0;

  /** How a label writes "does not apply". */
  public static final String ABSENT_NAME = "y";

  /** Trees do not tell counts apart from here up. Labels still print them. */
  private static final int LARGEST_COUNT = 40;

  private static final List<String> COUNTS =
      IntStream.rangeClosed(0, LARGEST_COUNT).mapToObj(Integer::toString).toList();

  /** What the values are, which decides the questions worth asking. */
  public enum Kind {
    PHONE,
    CATEGORY,
    SCALE,
    COUNT
  }

  static Factor of(String name, Topic topic, Kind kind, String prefix, List<String> values) {
    List<String> all = new ArrayList<>(List.of(ABSENT_NAME));
    all.addAll(values);
    return new Factor(name, topic, kind, prefix, List.copyOf(all));
  }

  static Factor count(String name, Topic topic, String prefix) {
    return of(name, topic, Kind.COUNT, prefix, COUNTS);
  }

  /** The index that stands for a count. */
  static int indexOfCount(int count) {
    return count + 1;
  }

  /** The index of a named value. */
  int indexOf(String value) {
    int index = values.lastIndexOf(value);
    if (index < 0) {
      throw new IllegalArgumentException("'" + value + "' is not a value of " + name);
    }
    return index;
  }

  /** How a label writes the value at an index. */
  String nameOf(int index) {
    return index < values.size() ? values.get(index) : Integer.toString(index - 1);
  }
}
