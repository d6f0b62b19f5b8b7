package marytts.voicebuilder.internal.detail;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.detail.DetailBank;
import marytts.hsmm.internal.detail.Half;
import marytts.hsmm.internal.detail.Surroundings;
import marytts.hsmm.internal.detail.Unit;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.VoiceModel;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Workers;

/**
 * Makes a voice's bank of detail in two passes: one to group like half-phones, and one to blend
 * each group's detail. Only keys and blends are held, so the corpus need not fit in memory.
 */
public final class DetailTrainer {
  /** Bounds the size of a voice and the time of a search, however long the corpus is. */
  private static final int MOST_UNITS_A_HALF = 256;

  /** A rare phone keeps each of its samples apart, since it needs the choice more. */
  private static final int FEWEST_UNITS_A_HALF = 24;

  private static final int SAMPLES_A_UNIT = 2;

  /**
   * A key's cepstra lie this far from the trees' means to the recording's. A sample that was spoken
   * oddly or aligned badly is then far from anything that the trees will ask for.
   */
  private static final float RECORDED_SHARE = 0.4f;

  private final VoiceModel model;
  private final List<Example> examples;
  private final Workers workers;

  /** For each example, its samples and the blends that they go into. */
  private final List<List<Member>> members = new ArrayList<>();

  private record Member(Sample sample, Blend blend) {}

  private DetailTrainer(VoiceModel model, List<Example> examples, Workers workers) {
    this.model = model;
    this.examples = examples;
    this.workers = workers;
    examples.forEach(example -> members.add(new ArrayList<>()));
  }

  /** The section for a model's detail, from the examples as that model aligns them. */
  public static ByteBuffer train(VoiceModel model, List<Example> examples, Workers workers) {
    return DetailBank.store(new DetailTrainer(model, examples, workers).units());
  }

  private SortedMap<String, List<List<Unit>>> units() {
    List<Integer> numbers = IntStream.range(0, examples.size()).boxed().toList();
    Map<String, List<Sample>> byPhone =
        workers.map("Detail: surroundings", numbers, this::samples).stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Sample::phone, TreeMap::new, Collectors.toList()));
    Map<String, List<List<Blend>>> blends = new TreeMap<>();
    byPhone.forEach(
        (phone, samples) ->
            blends.put(phone, Arrays.stream(Half.values()).map(h -> group(samples, h)).toList()));
    workers.fold(
        "Detail: blending",
        numbers,
        n -> Map.entry(n, QuickMovement.of(cepstra(examples.get(n).features()))),
        detail ->
            members.get(detail.getKey()).forEach(m -> m.blend.add(m.sample, detail.getValue())));
    SortedMap<String, List<List<Unit>>> units = new TreeMap<>();
    blends.forEach(
        (phone, halves) ->
            units.put(
                phone, halves.stream().map(h -> h.stream().map(Blend::finish).toList()).toList()));
    return units;
  }

  private static float[][] cepstra(Features features) {
    return features.tracks().get(Stream.SPECTRUM);
  }

  private List<Sample> samples(int number) {
    Example example = examples.get(number);
    Timeline timeline = example.alignment().timeline();
    Surroundings surroundings =
        new Surroundings(stateCepstra(example), timeline.stateFrames(), example.f0Hz());
    List<Sample> samples = new ArrayList<>();
    int frame = 0;
    for (int segment = 0; segment < timeline.segments().size(); segment++) {
      String phone = timeline.segments().get(segment).phone();
      for (Half half : Half.values()) {
        int[] stateFrames = half.stateFrames(timeline.stateFrames(), segment);
        float[] key = surroundings.key(segment, half);
        samples.add(new Sample(number, phone, half, frame, stateFrames, key));
        frame += Arrays.stream(stateFrames).sum();
      }
    }
    return samples;
  }

  private float[][] stateCepstra(Example example) {
    float[][] recorded = cepstra(example.features());
    Gaussian[] states = model.streams().get(Stream.SPECTRUM).states(example.contexts());
    int[] stateFrames = example.alignment().stateFrames();
    float[][] means = new float[states.length][Surroundings.OWN_COEFFICIENTS];
    int frame = 0;
    for (int state = 0; state < states.length; state++) {
      float[] own =
          Surroundings.centre(Arrays.asList(recorded).subList(frame, frame + stateFrames[state]));
      float[] tree = states[state].mean();
      for (int m = 0; m < means[state].length; m++) {
        means[state][m] = tree[m] + RECORDED_SHARE * (own[m] - tree[m]);
      }
      frame += stateFrames[state];
    }
    return means;
  }

  private List<Blend> group(List<Sample> ofPhone, Half half) {
    List<Sample> samples = ofPhone.stream().filter(sample -> sample.half() == half).toList();
    boolean silent = model.language().phoneSet().isSilent(samples.get(0).phone());
    int wanted =
        Math.min(
            silent ? 2 * FEWEST_UNITS_A_HALF : MOST_UNITS_A_HALF, samples.size() / SAMPLES_A_UNIT);
    int count = Math.min(samples.size(), Math.max(FEWEST_UNITS_A_HALF, wanted));
    List<Blend> blends = new ArrayList<>();
    for (List<Sample> group : Bisection.groups(samples, Sample::key, count)) {
      Blend blend = new Blend(group, model.format().size(Stream.SPECTRUM));
      group.forEach(sample -> members.get(sample.example()).add(new Member(sample, blend)));
      blends.add(blend);
    }
    return blends;
  }
}
