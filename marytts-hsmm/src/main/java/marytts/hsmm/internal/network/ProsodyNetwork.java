package marytts.hsmm.internal.network;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marytts.hsmm.internal.io.ByteScale;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;
import marytts.hsmm.label.Factor;
import marytts.hsmm.model.Stream;

/**
 * Sums a row of weights for the value of each cue, and passes the sum through two layers. The
 * outputs are the log F0 of a phone's five states, and the logarithm of its length in frames.
 */
public record ProsodyNetwork(Cues cues, List<Table> tables, Layer hidden, Layer output) {
  /** The name of its section in a model. */
  public static final String SECTION = "prosody";

  /** The index of the output for length. */
  public static final int LOG_FRAMES = Stream.STATES;

  /**
   * The weights of one cue.
   *
   * @param rows one for each value; a count beyond them takes the last
   */
  public record Table(int cue, float[][] rows) {
    float[] rowFor(short[] cues) {
      return rows[Math.min(cues[cue], rows.length - 1)];
    }
  }

  /** Binds a section to a language's factors by name. A value that it lacks adds nothing. */
  public static ProsodyNetwork read(
      ByteBuffer section, List<Factor> context, List<String> wordClasses) {
    ModelInput in = new ModelInput(section);
    Cues cues = new Cues(context, wordClasses, in.names());
    Layer hidden = Layer.read(in);
    Layer output = Layer.read(in);
    List<String> names = cues.factors().stream().map(Factor::name).toList();
    List<Table> tables = new ArrayList<>();
    while (in.hasRemaining()) {
      String name = in.string();
      int cue = names.indexOf(name);
      if (cue < 0) {
        throw new IllegalArgumentException("the language has no feature '" + name + "'");
      }
      tables.add(new Table(cue, rows(in, cues.factors().get(cue).values(), hidden.inputs())));
    }
    return new ProsodyNetwork(cues, tables, hidden, output);
  }

  private static float[][] rows(ModelInput in, List<String> values, int width) {
    List<String> stored = in.names();
    float[] weights = ByteScale.read(stored.size() * width, in);
    boolean unchanged = stored.equals(values);
    float[][] rows = new float[values.size()][];
    for (int value = 0; value < rows.length; value++) {
      int row = unchanged ? value : stored.indexOf(values.get(value));
      rows[value] =
          row < 0 ? new float[width] : Arrays.copyOfRange(weights, row * width, (row + 1) * width);
    }
    return rows;
  }

  /** Its section. */
  public ByteBuffer store() {
    ModelOutput out = new ModelOutput();
    out.names(cues.words());
    hidden.write(out);
    output.write(out);
    int width = hidden.inputs();
    for (Table table : tables) {
      Factor cue = cues.factors().get(table.cue);
      out.string(cue.name());
      out.names(cue.values());
      float[] weights = new float[table.rows.length * width];
      for (int row = 0; row < table.rows.length; row++) {
        System.arraycopy(table.rows[row], 0, weights, row * width, width);
      }
      ByteScale.write(weights, out);
    }
    return out.toBuffer();
  }

  /** The outputs for one phone's cues. */
  public float[] predict(short[] values) {
    float[] sum = new float[hidden.inputs()];
    int t = 0;
    for (; t + 4 <= tables.size(); t += 4) {
      addFour(t, values, sum);
    }
    for (; t < tables.size(); t++) {
      Layer.addScaled(tables.get(t).rowFor(values), 1, sum);
    }
    return output.apply(hidden.apply(sum));
  }

  /** Rows are short, so fewer passes over the sum save most of the time. */
  private void addFour(int firstTable, short[] values, float[] sum) {
    float[] a = tables.get(firstTable).rowFor(values);
    float[] b = tables.get(firstTable + 1).rowFor(values);
    float[] c = tables.get(firstTable + 2).rowFor(values);
    float[] d = tables.get(firstTable + 3).rowFor(values);
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a[j] + b[j] + (c[j] + d[j]);
    }
  }
}
