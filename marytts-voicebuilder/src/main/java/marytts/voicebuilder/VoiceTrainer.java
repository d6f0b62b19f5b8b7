package marytts.voicebuilder;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import marytts.hsmm.internal.detail.DetailBank;
import marytts.hsmm.internal.detail.Timbre;
import marytts.hsmm.internal.network.ProsodyNetwork;
import marytts.hsmm.internal.tunes.LearntTunes;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.GlobalVariance;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.StreamModel;
import marytts.hsmm.model.Tree;
import marytts.hsmm.model.VoiceModel;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.clustering.QuestionSet;
import marytts.voicebuilder.internal.detail.DetailTrainer;
import marytts.voicebuilder.internal.detail.TimbreMatch;
import marytts.voicebuilder.internal.network.NetworkTrainer;
import marytts.voicebuilder.internal.tunes.TuneCensus;
import marytts.voicebuilder.mge.Criterion;
import marytts.voicebuilder.mge.MgeTrainer;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.training.GlobalVariances;
import marytts.voicebuilder.training.GlottalStage;
import marytts.voicebuilder.training.HsmmTrainer;
import marytts.voicebuilder.work.Workers;

/** Runs the stages of training on an aligned corpus. */
record VoiceTrainer(Language language, BuildSettings settings, Workers workers) {
  private static final GlobalVariance NOT_MEASURED =
      new GlobalVariance(new float[0], new float[0], new float[0]);

  TrainedVoice train(AlignedCorpus corpus) {
    ContextLabels labels = new ContextLabels(language);
    List<Example> examples =
        workers.map("Labelling", corpus.alignments(), a -> example(a, labels, corpus.features()));
    HsmmTrainer.Result trained =
        new HsmmTrainer(
                examples,
                settings.excitation().streams(),
                QuestionSet.of(
                    labels.factors(), language.phoneSet(), settings.training().leftOut()),
                settings.training(),
                workers)
            .train();
    Map<Stream, StreamModel> streams = new EnumMap<>(Stream.class);
    trained
        .streams()
        .forEach((stream, trees) -> streams.put(stream, tune(stream, trees, trained.examples())));
    VoiceModel trees =
        new VoiceModel(
            language,
            settings.format(),
            settings.excitation(),
            settings.tuning(),
            trained.durations(),
            streams);
    List<Example> aligned = trained.examples();
    VoiceModel voice = withVariances(trees.withSections(sections(trees, aligned, labels)), aligned);
    return new TrainedVoice(settings.detail() ? withTimbre(voice, aligned) : voice, aligned);
  }

  private Example example(Alignment alignment, ContextLabels labels, FeatureStore store) {
    float[] tracked = store.get(alignment.recording()).f0Hz();
    float[] f0Hz =
        settings
            .glottal()
            .map(glottal -> new GlottalStage(language, glottal).refine(alignment, tracked, store))
            .orElse(tracked);
    return Example.of(alignment, labels, f0Hz, store);
  }

  private StreamModel tune(Stream stream, List<Tree> trees, List<Example> examples) {
    boolean minimiseError = stream == Stream.SPECTRUM && settings.mge() != Criterion.NONE;
    List<Tree> tuned =
        minimiseError ? new MgeTrainer(settings.mge(), examples, workers).train(trees) : trees;
    return new StreamModel(tuned, NOT_MEASURED);
  }

  private Map<String, ByteBuffer> sections(
      VoiceModel trees, List<Example> examples, ContextLabels labels) {
    Map<String, ByteBuffer> sections = new HashMap<>();
    Set<Topic> leftOut = settings.training().leftOut();
    LearntTunes tunes =
        leftOut.contains(Topic.INTONATION_GROUP)
            ? LearntTunes.NONE
            : TuneCensus.of(examples.stream().map(e -> e.alignment().utterance()).toList(), labels);
    if (!tunes.types().isEmpty()) {
      sections.put(LearntTunes.SECTION, tunes.store());
    }
    if (settings.prosodyNetwork()) {
      NetworkTrainer trainer = new NetworkTrainer(language, tunes, examples);
      sections.put(ProsodyNetwork.SECTION, trainer.train(leftOut, workers.progress()).store());
    }
    if (settings.detail()) {
      sections.put(DetailBank.SECTION, DetailTrainer.train(trees, examples, workers));
    }
    return sections;
  }

  private VoiceModel withTimbre(VoiceModel model, List<Example> examples) {
    Map<String, ByteBuffer> sections = new HashMap<>(model.sections());
    sections.put(
        Timbre.SECTION, TimbreMatch.measure(new HsmmEngine(model), examples, workers).store());
    return model.withSections(sections);
  }

  /** The engine itself generates what is measured, so that the two cannot drift apart. */
  private VoiceModel withVariances(VoiceModel model, List<Example> examples) {
    HsmmEngine engine = new HsmmEngine(model);
    Map<Stream, StreamModel> streams = new EnumMap<>(model.streams());
    streams.replaceAll(
        (stream, unmeasured) -> {
          Function<Example, double[][]> generator =
              e ->
                  engine.prepare(e.alignment().utterance()).track(stream, e.alignment().timeline());
          return new StreamModel(
              unmeasured.trees(), GlobalVariances.measure(stream, generator, examples, workers));
        });
    return new VoiceModel(
        language,
        model.format(),
        model.excitation(),
        model.tuning(),
        model.durations(),
        streams,
        model.sections());
  }
}
