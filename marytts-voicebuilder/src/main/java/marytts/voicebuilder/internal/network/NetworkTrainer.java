package marytts.voicebuilder.internal.network;

import static marytts.hsmm.internal.network.ProsodyNetwork.LOG_FRAMES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.internal.network.Cues;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.internal.tunes.LearntTunes;
import marytts.hsmm.label.ContextLabels;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.internal.tunes.LastWord;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.work.Progress;

/** Turns aligned recordings into lessons, and has a network learn them. */
public final class NetworkTrainer {
  private static final int MOST_WORDS = 120;
  private static final int FEWEST_USES_OF_A_WORD = 6;

  private final FrontEnd frontEnd;
  private final ContextLabels labels;
  private final Cues cues;
  private final LearntTunes tunes;
  private final List<Example> examples;

  /** A trainer for examples that the trees have aligned. */
  public NetworkTrainer(Language language, LearntTunes tunes, List<Example> examples) {
    this.tunes = tunes;
    this.examples = examples;
    frontEnd = new FrontEnd(language);
    labels = new ContextLabels(language);
    cues = new Cues(labels.factors(), language.wordClasses(), commonWords(examples));
  }

  private static List<String> commonWords(List<Example> examples) {
    Map<String, Integer> uses = new TreeMap<>();
    for (Example example : examples) {
      example
          .alignment()
          .utterance()
          .words()
          .forEach(w -> uses.merge(Cues.nameOf(w), 1, Integer::sum));
    }
    return uses.entrySet().stream()
        .filter(word -> word.getValue() >= FEWEST_USES_OF_A_WORD)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_WORDS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Trains on the cues whose topic is not left out. */
  public ProsodyNetwork train(Set<Topic> leftOut, Progress progress) {
    List<Lesson> lessons = new ArrayList<>();
    examples.forEach(example -> addLessons(example, lessons));
    int[] used =
        IntStream.range(0, cues.factors().size())
            .filter(cue -> !leftOut.contains(cues.factors().get(cue).topic()))
            .toArray();
    ProsodyNetwork network = new Descent(cues, used, lessons).run(progress);
    keepTempo(network, lessons);
    return network;
  }

  private void addLessons(Example example, List<Lesson> lessons) {
    Utterance utterance = tunes.asKnown(example.alignment().utterance());
    Timeline timeline = example.alignment().timeline();
    List<Lesson> asSpoken = Lesson.of(cuesOf(utterance), 0, timeline, example.f0Hz());
    lessons.addAll(asSpoken);
    lessons.addAll(asRead(example.alignment().recording().text(), asSpoken));
    List<short[]> alone = cuesOf(LastWord.alone(utterance));
    lessons.addAll(
        Lesson.of(alone, timeline.segments().size() - alone.size(), timeline, example.f0Hz()));
  }

  /**
   * A voice is given the front end's phrases, and the speaker often paused elsewhere. So each
   * melody is also taught under those phrases, unless they change the number of phones.
   */
  private List<Lesson> asRead(String text, List<Lesson> asSpoken) {
    Utterance read = tunes.asKnown(Utterance.joined(frontEnd.analyse(text)));
    List<short[]> phones = cuesOf(read).stream().filter(Objects::nonNull).toList();
    return phones.size() != asSpoken.size()
        ? List.of()
        : IntStream.range(0, phones.size())
            .mapToObj(i -> asSpoken.get(i).pitchUnder(phones.get(i)))
            .toList();
  }

  private List<short[]> cuesOf(Utterance utterance) {
    return Arrays.asList(cues.of(utterance, utterance.segments(), labels.contexts(utterance)));
  }

  /** The mean of a logarithm is short of the logarithm of the mean, which would hurry the voice. */
  private static void keepTempo(ProsodyNetwork network, List<Lesson> lessons) {
    double recorded = 0;
    double predicted = 0;
    for (Lesson lesson : lessons) {
      if (lesson.weights()[LOG_FRAMES] > 0) {
        recorded += Math.exp(lesson.targets()[LOG_FRAMES]);
        predicted += Math.exp(network.predict(lesson.cues())[LOG_FRAMES]);
      }
    }
    float[][] weights = network.output().weights();
    weights[weights.length - 1][LOG_FRAMES] += (float) Math.log(recorded / predicted);
  }
}
