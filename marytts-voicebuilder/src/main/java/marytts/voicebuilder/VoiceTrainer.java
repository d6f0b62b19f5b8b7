package marytts.voicebuilder;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.StreamModel;
import marytts.hsmm.model.Tree;
import marytts.hsmm.model.VoiceModel;
import marytts.language.common.Language;
import marytts.voicebuilder.alignment.AlignedCorpus;
import marytts.voicebuilder.alignment.Alignment;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.clustering.QuestionSet;
import marytts.voicebuilder.mge.Criterion;
import marytts.voicebuilder.mge.MgeTrainer;
import marytts.voicebuilder.training.Example;
import marytts.voicebuilder.training.GlobalVariances;
import marytts.voicebuilder.training.GlottalStage;
import marytts.voicebuilder.training.HsmmTrainer;
import marytts.voicebuilder.work.Workers;

/** Runs the stages of training on an aligned corpus. */
record VoiceTrainer(Language language, BuildSettings settings, Workers workers) {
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
        .forEach((stream, trees) -> streams.put(stream, finish(stream, trees, trained.examples())));
    VoiceModel model =
        new VoiceModel(
            language,
            settings.format(),
            settings.excitation(),
            settings.tuning(),
            trained.durations(),
            streams);
    return new TrainedVoice(model, trained.examples());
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

  private StreamModel finish(Stream stream, List<Tree> trees, List<Example> examples) {
    boolean minimiseError = stream == Stream.SPECTRUM && settings.mge() != Criterion.NONE;
    List<Tree> tuned =
        minimiseError ? new MgeTrainer(settings.mge(), examples, workers).train(trees) : trees;
    return GlobalVariances.measure(stream, tuned, examples, workers);
  }
}
