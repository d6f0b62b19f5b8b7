package marytts.hsmm.internal.detail;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.internal.io.ModelOutput;
import marytts.hsmm.model.Gaussian;

/** All the detail of a voice. A phone's units are unpacked when it is first spoken. */
public final class DetailBank {
  /** The name of its section in a model. */
  public static final String SECTION = "detail";

  private static final Half[] HALVES = Half.values();

  private final int coefficients;
  private final Map<String, ByteBuffer> stored = new HashMap<>();
  private final Map<String, UnitSet[]> unpacked = new ConcurrentHashMap<>();

  /** Opens a section for cepstra of so many coefficients. */
  public DetailBank(ByteBuffer section, int coefficients) {
    this.coefficients = coefficients;
    ModelInput in = new ModelInput(section);
    while (in.hasRemaining()) {
      stored.put(in.string(), in.block());
    }
  }

  /** The section for some phones, each with a list of units for each {@link Half}. */
  public static ByteBuffer store(SortedMap<String, List<List<Unit>>> phones) {
    ModelOutput out = new ModelOutput();
    phones.forEach(
        (phone, halves) -> {
          ModelOutput sets = new ModelOutput();
          halves.forEach(units -> sets.block(UnitSet.store(units)));
          out.string(phone);
          out.block(sets.toBuffer());
        });
    return out.toBuffer();
  }

  /**
   * Adds detail to generated cepstra. A phone that the recordings lacked stays smooth.
   *
   * @param states the distributions that the cepstra were generated from
   */
  public void addTo(double[][] cepstra, Timeline timeline, Gaussian[] states, float[] f0Hz) {
    float[][] means = new float[states.length][];
    for (int state = 0; state < means.length; state++) {
      means[state] = states[state].mean();
    }
    Surroundings surroundings = new Surroundings(means, timeline.stateFrames(), f0Hz);
    float[] rowBefore = new float[UnitSet.JOIN_COEFFICIENTS];
    for (int segment = 0; segment < timeline.segments().size(); segment++) {
      UnitSet[] sets = setsOf(timeline.segments().get(segment).phone());
      int frame = timeline.start(segment);
      for (int h = 0; h < sets.length; h++) {
        Unit unit = sets[h].nearest(surroundings.key(segment, HALVES[h]), rowBefore);
        int[] stateFrames = HALVES[h].stateFrames(timeline.stateFrames(), segment);
        Stretch.add(unit.rows(), unit.stateFrames(), stateFrames, cepstra, frame);
        for (int frames : stateFrames) {
          frame += frames;
        }
        rowBefore = unit.rows()[unit.rows().length - 1];
      }
    }
  }

  private UnitSet[] setsOf(String phone) {
    UnitSet[] sets = unpacked.get(phone);
    if (sets == null) {
      sets = stored.containsKey(phone) ? unpack(stored.get(phone)) : new UnitSet[0];
      unpacked.put(phone, sets);
    }
    return sets;
  }

  private UnitSet[] unpack(ByteBuffer phone) {
    ModelInput in = new ModelInput(phone);
    UnitSet[] sets = new UnitSet[HALVES.length];
    for (int h = 0; h < sets.length; h++) {
      sets[h] = new UnitSet(in.block(), HALVES[h], coefficients);
    }
    return sets;
  }
}
