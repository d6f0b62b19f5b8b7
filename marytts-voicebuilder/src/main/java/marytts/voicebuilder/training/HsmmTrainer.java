package marytts.voicebuilder.training;

import static marytts.hsmm.model.Stream.STATES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

  /** Five for each stream in training, in their order, and last the durations. */
  private List<Subject> subjects;

  /** One for each subject. */
  private List<TiedModel> models;

  /** The trees of a voice, and its examples as those trees align them. */
  public record Result(Tree durations, Map<Stream, List<Tree>> streams, List<Example> examples) {}

  /** What one tree models: a state of a stream, or the durations. */
  private record Subject(Moments moments, Growth growth, TokenSource tokens) {}

  /** Finds a subject's tokens in one utterance. */
  private interface TokenSource {
    List<Token> of(Example example, Occupancy occupancy, Function<Stream, float[][]> observations);
  }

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
    List<Question> onCurrentPhone =
        questions.stream().filter(q -> q.factor().name().equals(CURRENT_PHONE)).toList();
    UnaryOperator<Growth> scaled = growth -> growth.scaled(settings.mdlFactor());
    subjects = subjects(ALIGNING_STREAMS);
    round("Phone models", onCurrentPhone, growth -> BY_PHONE);
    round("First clustering", questions, scaled);
    subjects = subjects(streams);
    round("Second clustering", questions, scaled);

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

  private List<Subject> subjects(List<Stream> trained) {
    List<Subject> all = new ArrayList<>();
    for (Stream stream : trained) {
      for (int state : indices(STATES)) {
        TokenSource tokens =
            (example, occupancy, observations) ->
                evidence.states(example, occupancy, stream, observations.apply(stream), state);
        all.add(new Subject(evidence.moments(stream), TrainingSettings.growth(stream), tokens));
      }
    }
    TokenSource durations =
        (example, occupancy, observations) -> evidence.durations(example, occupancy);
    all.add(new Subject(evidence.durationMoments(), TrainingSettings.DURATIONS, durations));
    return all;
  }

  private void round(String name, List<Question> asked, UnaryOperator<Growth> adjust) {
    models =
        workers.map(
            name + ": trees",
            subjects,
            subject -> cluster(subject, asked, adjust.apply(subject.growth)));
    reestimate(name);
  }

  /** Unties a subject's states, by gathering each token's own statistics, and ties them anew. */
  private TiedModel cluster(Subject subject, List<Question> asked, Growth growth) {
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      tokens.addAll(
          subject.tokens.of(
              example, occupancies.get(i), stream -> evidence.observe(example.features(), stream)));
    }
    TiedStates tied = TreeBuilder.build(tokens, asked, subject.moments, growth);
    return new TiedModel(tied, subject.moments, growth.smoothingTokens());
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
    Map<Stream, float[][]> observed = new EnumMap<>(Stream.class);
    Function<Stream, float[][]> observations =
        stream -> observed.computeIfAbsent(stream, s -> evidence.observe(features, s));
    Occupancy occupancy =
        new SemiMarkovLattice(
                scores(example.contexts(), observations),
                occupancies.get(index).stateFrames(),
                BAND_FRAMES)
            .occupancy();
    return new Expectation(
        index,
        occupancy,
        subjects.stream()
            .map(subject -> subject.tokens.of(example, occupancy, observations))
            .toList());
  }

  private StateScores scores(short[][] contexts, Function<Stream, float[][]> observations) {
    List<StateScores.StreamScores> scores = new ArrayList<>();
    for (int s = 0; s < ALIGNING_STREAMS.size(); s++) {
      List<TiedModel> trees = models.subList(s * STATES, (s + 1) * STATES);
      Density[] states = new Density[contexts.length * STATES];
      Arrays.setAll(states, j -> trees.get(j % STATES).density(contexts[j / STATES]));
      scores.add(new StateScores.StreamScores(observations.apply(ALIGNING_STREAMS.get(s)), states));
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
