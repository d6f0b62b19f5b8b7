package marytts.voicebuilder.alignment;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.analysis.FeatureStore;
import marytts.voicebuilder.internal.Quantiles;
import marytts.voicebuilder.work.Cache;
import marytts.voicebuilder.work.Workers;

/** Aligns a corpus with no model to start from, and sets aside what fits its text badly. */
public final class FlatStartAligner {
  /** Raise this whenever alignment changes, so that stored alignments are not used again. */
  private static final int ALIGNMENT_REVISION = 3;

  /** One Gaussian a state learns nothing more from more sentences. */
  private static final int TRAINING_SAMPLE = 300;

  /** A misfit this many times the median marks a recording as suspect. */
  private static final double SUSPECT_RATIO = 3.2;

  private final PhoneSet phoneSet;
  private final FeatureStore store;
  private final Cache cache;
  private final Workers workers;

  /** An aligner for one corpus. */
  public FlatStartAligner(PhoneSet phoneSet, FeatureStore store, Cache cache, Workers workers) {
    this.phoneSet = phoneSet;
    this.store = store;
    this.cache = cache;
    this.workers = workers;
  }

  /** Aligns the scripts, or reads the result of an earlier run on the same ones. */
  public AlignedCorpus align(List<Script> scripts) {
    List<Network> networks = scripts.stream().map(Network::new).toList();
    String inputs =
        ALIGNMENT_REVISION + scripts.stream().map(this::fingerprint).collect(Collectors.joining());
    ByteBuffer stored = cache.get(inputs, () -> fitAll(networks));
    List<Fit> fits = new ArrayList<>();
    while (stored.hasRemaining()) {
      fits.add(Fit.read(stored));
    }
    double median = Quantiles.median(fits.stream().mapToDouble(Fit::misfit));
    List<Alignment> alignments = new ArrayList<>();
    List<Suspect> suspects = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      Fit fit = fits.get(i);
      Network network = networks.get(i);
      fault(network, fit, median)
          .ifPresentOrElse(
              reason -> suspects.add(new Suspect(network.script().recording(), reason)),
              () -> alignments.add(network.alignment(fit.networkFrames())));
    }
    return new AlignedCorpus(alignments, suspects, store);
  }

  private Optional<String> fault(Network network, Fit fit, double usualMisfit) {
    Hesitation hesitation = fit.hesitation();
    if (!fit.exists()) {
      return Optional.of("the recording is too short for its text");
    } else if (hesitation.frames() > 0) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the speaker stops for %.1f s inside %s",
              hesitation.frames() * store.format().frameSeconds(),
              place(network.script(), hesitation.word(), hesitation.startFrame())));
    } else if (fit.misfit() > SUSPECT_RATIO * usualMisfit) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "part of it fits the text %.1f times worse than usual, near %s",
              fit.misfit() / usualMisfit,
              place(network.script(), network.wordAt(fit.worstState()), fit.worstFrame())));
    }
    return Optional.empty();
  }

  /** A word, and the time in the recording of a frame of its take. */
  private String place(Script script, int word, int frame) {
    int inRecording = Math.max(0, store.get(script.recording()).firstFrame() + frame);
    return String.format(
        Locale.ROOT,
        "\"%s\" at %.1f s",
        script.utterance().words().get(word).text(),
        inRecording * store.format().frameSeconds());
  }

  private String fingerprint(Script script) {
    String inputs = store.fingerprint(script.recording()) + script.utterance().segments();
    return Cache.digest(inputs.getBytes(StandardCharsets.UTF_8));
  }

  private byte[] fitAll(List<Network> networks) {
    Monophones models =
        new Monophones(phoneSet, Workers.sample(networks, TRAINING_SAMPLE), store, workers);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workers.fold("Aligning", networks, models::fit, fit -> bytes.writeBytes(fit.toBytes()));
    return bytes.toByteArray();
  }
}
