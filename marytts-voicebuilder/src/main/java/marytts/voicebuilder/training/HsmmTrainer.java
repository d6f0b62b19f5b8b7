package marytts.voicebuilder.training;

import static marytts.hsmm.model.Stream.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import marytts.hsmm.label.Question;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.Tree;
import marytts.voicebuilder.analysis.Features;
import marytts.voicebuilder.clustering.Growth;
import marytts.voicebuilder.clustering.TiedStates;
import marytts.voicebuilder.clustering.Token;
import marytts.voicebuilder.clustering.TreeBuilder;
import marytts.voicebuilder.statistics.Density;
import marytts.voicebuilder.statistics.Moments;
import marytts.voicebuilder.work.Workers;

/**
 * Trains by expectation and maximisation in three rounds: a model for each phone, then contexts
 * clustered by decision trees, then the contexts untied and clustered a second time.
 *
 * <p>The spectrum, F0 and durations decide the alignment. The excitation's streams only follow it.
 */
public final class HsmmTrainer {
  private static final List<Stream> ALIGNING_STREAMS = List.of(Stream.SPECTRUM, Stream.LOG_F0);
  private static final int BAND_FRAMES = 8;
  private static final int PASSES_A_ROUND = 2;

  /** Splitting by the current phone at no cost gives one leaf for each phone. */
  private static final Growth BY_PHONE = new Growth(0, 3, 1);

  private static final String CURRENT_PHONE = "m3";

  private final List<Question> questions;
  private final TrainingSettings settings;
  private final List<Stream> streams;
  private final Workers workers;
  private final Evidence evidence;
  private final List<Example> examples;
  private final List<Occupancy> occupancies = new ArrayList<>();

  /** The models of the streams, five each in their order, and last that of the durations. */
  private List<TiedModel> models;

  /** The trees of a voice, and its examples as those trees align them. */
  public record Result(Tree durations, Map<Stream, List<Tree>> streams, List<Example> examples) {}

  /** The occupancy of one utterance, and its tokens for each model. */
  private record Expectation(int example, Occupancy occupancy, List<List<Token>> tokens) {}

  /** Starts from the examples' own alignments. */
  public HsmmTrainer(
      List<Example> examples,
      List<Stream> excitationStreams,
      List<Question> questions,
      TrainingSettings settings,
      Workers workers) {
    this.examples = List.copyOf(examples);
    this.questions = questions;
    this.settings = settings;
    this.workers = workers;
    streams = new ArrayList<>(ALIGNING_STREAMS);
    streams.addAll(excitationStreams);
    evidence = new Evidence(examples, streams, examples.get(0).store().format());
    examples.forEach(e -> occupancies.add(Occupancy.certain(e.alignment().stateFrames())));
  }

  /** Runs all rounds. */
  public Result train() {
    cluster("Phone models", ALIGNING_STREAMS.size(), true);
    reestimate("Phone models");
    cluster("First clustering", ALIGNING_STREAMS.size(), false);
    reestimate("First clustering");
    cluster("Second clustering", streams.size(), false);
    reestimate("Second clustering");

    Map<Stream, List<Tree>> trees = new EnumMap<>(Stream.class);
    for (int s = 0; s < streams.size(); s++) {
      trees.put(
          streams.get(s),
          models.subList(s * STATES, (s + 1) * STATES).stream().map(TiedModel::tree).toList());
    }
    List<Example> aligned =
        indices(examples.size()).stream()
            .map(i -> examples.get(i).withStateFrames(occupancies.get(i).stateFrames()))
            .toList();
    return new Result(durations().tree(), trees, aligned);
  }

  private TiedModel durations() {
    return models.get(models.size() - 1);
  }

  /** Unties all states, by gathering each token's own statistics, and ties them anew. */
  private void cluster(String round, int streamCount, boolean byPhone) {
    List<Question> asked =
        questions.stream()
            .filter(q -> !byPhone || q.factor().name().equals(CURRENT_PHONE))
            .toList();
    models =
        workers.map(
            round + ": trees",
            indices(streamCount * STATES + 1),
            index -> {
              Stream stream = index < streamCount * STATES ? streams.get(index / STATES) : null;
              Moments moments =
                  stream == null ? evidence.durationMoments() : evidence.moments(stream);
              Growth full =
                  stream == null ? TrainingSettings.DURATIONS : TrainingSettings.growth(stream);
              Growth growth = byPhone ? BY_PHONE : full;
              TiedStates tied =
                  TreeBuilder.build(
                      untied(stream, index % STATES),
                      asked,
                      moments,
                      growth.scaled(settings.mdlFactor()));
              return new TiedModel(tied, moments, growth.smoothingTokens());
            });
  }

  /** All tokens of one state of a stream, or of the durations if there is no stream. */
  private List<Token> untied(Stream stream, int state) {
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      if (stream == null) {
        tokens.addAll(evidence.durations(example, occupancies.get(i)));
      } else {
        float[][] observations = evidence.observe(example.features(), stream);
        tokens.addAll(evidence.states(example, occupancies.get(i), stream, observations, state));
      }
    }
    return tokens;
  }

  private void reestimate(String round) {
    double frames = examples.stream().mapToInt(example -> example.f0Hz().length).sum();
    for (int pass = 1; pass <= PASSES_A_ROUND; pass++) {
      String task = round + ": pass " + pass + "/" + PASSES_A_ROUND;
      List<TiedStates> gathered = models.stream().map(TiedModel::newAccumulator).toList();
      workers.fold(task, indices(examples.size()), this::expect, part -> gather(part, gathered));
      models =
          indices(models.size()).stream()
              .map(m -> models.get(m).reestimated(gathered.get(m)))
              .toList();
      double logLikelihood = occupancies.stream().mapToDouble(Occupancy::logLikelihood).sum();
      workers.progress().pass(task, logLikelihood / frames);
    }
  }

  private Expectation expect(int index) {
    Example example = examples.get(index);
    Features features = example.features();
    List<float[][]> observations =
        streams.subList(0, models.size() / STATES).stream()
            .map(stream -> evidence.observe(features, stream))
            .toList();
    Occupancy occupancy =
        new SemiMarkovLattice(
                scores(example.contexts(), observations),
                occupancies.get(index).stateFrames(),
                BAND_FRAMES)
            .occupancy();
    List<List<Token>> tokens = new ArrayList<>();
    for (int m = 0; m < models.size() - 1; m++) {
      int s = m / STATES;
      tokens.add(
          evidence.states(example, occupancy, streams.get(s), observations.get(s), m % STATES));
    }
    tokens.add(evidence.durations(example, occupancy));
    return new Expectation(index, occupancy, tokens);
  }

  private StateScores scores(short[][] contexts, List<float[][]> observations) {
    List<StateScores.StreamScores> scores = new ArrayList<>();
    for (int s = 0; s < ALIGNING_STREAMS.size(); s++) {
      List<TiedModel> trees = models.subList(s * STATES, (s + 1) * STATES);
      Density[] states = new Density[contexts.length * STATES];
      Arrays.setAll(states, j -> trees.get(j % STATES).density(contexts[j / STATES]));
      scores.add(new StateScores.StreamScores(observations.get(s), states));
    }
    Gaussian[] durations = new Gaussian[contexts.length];
    Arrays.setAll(durations, i -> durations().tree().find(contexts[i]));
    return new StateScores(scores, durations);
  }

  private void gather(Expectation part, List<TiedStates> gathered) {
    occupancies.set(part.example, part.occupancy);
    for (int m = 0; m < models.size(); m++) {
      for (Token token : part.tokens.get(m)) {
        int leaf = models.get(m).tree().leafIndex(token.context());
        Moments.pool(token.statistics(), gathered.get(m).leaves()[leaf]);
      }
    }
  }

  private static List<Integer> indices(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
