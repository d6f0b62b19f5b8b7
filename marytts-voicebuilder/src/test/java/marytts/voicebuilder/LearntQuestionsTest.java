package marytts.voicebuilder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import marytts.hsmm.generation.Timeline;
import marytts.hsmm.model.ModelReader;
import marytts.hsmm.model.ModelWriter;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.synthesis.HsmmUtterance;
import marytts.language.common.utterance.Utterance;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Progress;
import marytts.voicebuilder.work.Workers;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A made-up speaker asks by dropping the last word, where the Portuguese rule would raise it. */
public class LearntQuestionsTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final double DROP_SEMITONES = 5;
  private static final List<String> SUBJECTS =
      List.of("O menino", "A Maria", "O velho", "A dona", "O aluno", "A moça");
  private static final List<String> PREDICATES =
      List.of("lava a janela", "vende laranjas", "mora em Viana", "leva a mala");

  private static VoiceBuilder builder;
  private static AlignedCorpus corpus;
  private static HsmmEngine ofManyQuestions;
  private static HsmmEngine ofFewQuestions;

  @BeforeClass
  public static void build() throws IOException {
    List<Recording> recordings = new ArrayList<>();
    for (String mark : List.of(".", "?")) {
      for (String subject : SUBJECTS) {
        for (String predicate : PREDICATES) {
          recordings.add(record(subject + " " + predicate, mark));
        }
      }
    }
    try (Workers workers = new Workers(Progress.SILENT)) {
      Cache cache = new Cache(FOLDER.newFolder().toPath());
      builder =
          new VoiceBuilder(
              Shipped.voice("pt_BR").language(), BuildSettings.DEFAULTS, cache, workers);
      corpus = builder.align(recordings);
      ofManyQuestions = trainOnFirst(corpus.alignments().size());
      ofFewQuestions = trainOnFirst(recordings.size() / 2 + 3);
    }
  }

  private static Recording record(String words, String mark) throws IOException {
    HsmmEngine speaker = Shipped.voice("pt_BR");
    Utterance statement = Shipped.utterance("pt_BR", words + ".");
    HsmmUtterance prepared = speaker.prepare(statement);
    int[] frames = prepared.predictFrames(1);
    float[] f0Hz = prepared.predictF0Hz(frames);
    int dropFrom = lastWordStart(statement, prepared.timeline(frames));
    for (int t = 0; t < f0Hz.length; t++) {
      // The whole voice is raised, to keep the dropped words in the tracker's range.
      boolean dropped = mark.equals("?") && t >= dropFrom;
      f0Hz[t] *= (float) Math.pow(2, (dropped ? 6 - DROP_SEMITONES : 6) / 12);
    }
    return SyntheticRecordings.save(
        FOLDER.getRoot().toPath(),
        words + mark,
        prepared.render(frames, f0Hz),
        speaker.sampleRateHz());
  }

  private static int lastWordStart(Utterance utterance, Timeline timeline) {
    int syllables = utterance.words().get(utterance.words().size() - 1).syllables().size();
    return timeline.syllableStart(utterance.syllables().size() - syllables);
  }

  private static HsmmEngine trainOnFirst(int count) throws IOException {
    AlignedCorpus part =
        new AlignedCorpus(corpus.alignments().subList(0, count), List.of(), corpus.features());
    byte[] file = ModelWriter.toBytes(builder.train(part).model());
    return new HsmmEngine(ModelReader.read(new ByteArrayInputStream(file)));
  }

  private static double lastWordSemitones(HsmmEngine voice, String sentence) {
    Utterance utterance = Shipped.utterance("pt_BR", sentence);
    HsmmUtterance prepared = voice.prepare(utterance);
    Timeline timeline = prepared.timeline(prepared.predictFrames(1));
    float[] f0Hz = prepared.f0Hz(timeline);
    return IntStream.range(lastWordStart(utterance, timeline), f0Hz.length)
        .filter(t -> f0Hz[t] > 0)
        .mapToDouble(t -> 12 * Math.log(f0Hz[t]) / Math.log(2))
        .average()
        .orElseThrow();
  }

  private static double questionOverStatement(HsmmEngine voice) {
    return lastWordSemitones(voice, "O velho vende a vela?")
        - lastWordSemitones(voice, "O velho vende a vela.");
  }

  @Test
  public void enoughQuestionsTeachTheirOwnTune() {
    assertEquals(-DROP_SEMITONES, questionOverStatement(ofManyQuestions), 2);
  }

  @Test
  public void aFewLeaveItToTheRule() {
    assertTrue(questionOverStatement(ofFewQuestions) > 2);
  }
}
