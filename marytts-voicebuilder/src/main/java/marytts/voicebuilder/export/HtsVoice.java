package marytts.voicebuilder.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.label.Factor;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.GlobalVariance;
import marytts.hsmm.model.Stream;
import marytts.hsmm.model.Tree;
import marytts.hsmm.model.VoiceModel;

/**
 * Writes a voice's durations, spectrum, log F0 and global variance as an htsvoice of version 1.0.
 * That format has no place for our excitation streams, so other engines use pulses and noise.
 */
public final class HtsVoice {
  private static final List<String> WINDOWS =
      List.of("1 1.0\n", "3 -0.5 0.0 0.5\n", "3 1.0 -2.0 1.0\n");
  private static final double FULL_SCALE = 32_768;

  private final VoiceModel model;
  private final boolean globalVariance;
  private final List<Factor> factors;
  private final Map<Stream, String> names = new LinkedHashMap<>();
  private final List<String> header = new ArrayList<>();
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();

  private HtsVoice(VoiceModel model, boolean globalVariance) {
    this.model = model;
    this.globalVariance = globalVariance;
    factors = new ContextLabels(model.language()).factors();
    names.put(Stream.SPECTRUM, "MCP");
    names.put(Stream.LOG_F0, "LF0");
  }

  /** The contents of the file. The comment is the place for credit and licence. */
  public static byte[] toBytes(VoiceModel model, boolean globalVariance, String comment) {
    HtsVoice voice = new HtsVoice(model, globalVariance);
    voice.describeVoice(comment);
    voice.describeStreams();
    voice.storeModels();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        (String.join("\n", voice.header) + "\n[DATA]\n").getBytes(StandardCharsets.UTF_8));
    file.writeBytes(voice.data.toByteArray());
    return file.toByteArray();
  }

  /** What is added to c(0): hts_engine counts samples in 16-bit steps, and has no gain of ours. */
  static double energyOffset(VoiceModel model) {
    return Math.log(FULL_SCALE) + model.tuning().gainDb() / 20 * Math.log(10);
  }

  private void describeVoice(String comment) {
    header.addAll(
        List.of(
            "[GLOBAL]",
            "HTS_VOICE_VERSION:1.0",
            "SAMPLING_FREQUENCY:" + model.format().sampleRateHz(),
            "FRAME_PERIOD:" + model.format().frameShiftSamples(),
            "NUM_STATES:" + Stream.STATES,
            "NUM_STREAMS:" + names.size(),
            "STREAM_TYPE:" + String.join(",", names.values()),
            "FULLCONTEXT_FORMAT:MARYTTS_" + model.language().locale(),
            "FULLCONTEXT_VERSION:1.0",
            "GV_OFF_CONTEXT:\"*-sil+*\",\"*-pau+*\"",
            "COMMENT:" + shortLine(comment)));
  }

  /** hts_engine reads a header line into a buffer of 1024 bytes. */
  private static String shortLine(String text) {
    String line = text.replaceAll("\\s+", " ");
    while (line.getBytes(StandardCharsets.UTF_8).length > 900) {
      line = line.substring(0, line.length() - 1);
    }
    return line;
  }

  private void describeStreams() {
    header.add("[STREAM]");
    names.forEach((s, name) -> entry("VECTOR_LENGTH", name, model.format().size(s)));
    names.forEach((s, name) -> entry("IS_MSD", name, s.isMultiSpace() ? 1 : 0));
    names.forEach((s, name) -> entry("NUM_WINDOWS", name, Stream.WINDOWS));
    names.forEach((s, name) -> entry("USE_GV", name, globalVariance ? 1 : 0));
    names.forEach(
        (s, name) ->
            entry("OPTION", name, s == Stream.SPECTRUM ? "ALPHA=" + model.format().warping() : ""));
  }

  private void storeModels() {
    header.add("[POSITION]");
    HtsTrees durations = new HtsTrees(List.of(model.durations()), factors);
    header.add("DURATION_PDF:" + store(durations.distributions(false)));
    header.add("DURATION_TREE:" + store(durations.text()));
    for (String name : names.values()) {
      List<String> ranges = new ArrayList<>();
      WINDOWS.forEach(window -> ranges.add(store(window.getBytes(StandardCharsets.US_ASCII))));
      entry("STREAM_WIN", name, String.join(",", ranges));
    }
    names.forEach(
        (s, name) -> entry("STREAM_PDF", name, store(trees(s).distributions(s.isMultiSpace()))));
    names.forEach((s, name) -> entry("STREAM_TREE", name, store(trees(s).text())));
    if (globalVariance) {
      names.forEach((s, name) -> entry("GV_PDF", name, store(variance(s).distributions(false))));
      names.forEach((s, name) -> entry("GV_TREE", name, store(variance(s).text())));
    }
  }

  private HtsTrees trees(Stream stream) {
    UnaryOperator<Gaussian> convert = stream == Stream.SPECTRUM ? this::louder : this::recentred;
    return new HtsTrees(
        model.streams().get(stream).trees().stream()
            .map(tree -> tree.withLeaves(tree.leaves().stream().map(convert).toList()))
            .toList(),
        factors);
  }

  private Gaussian louder(Gaussian leaf) {
    float[] mean = leaf.mean().clone();
    mean[0] += (float) energyOffset(model);
    return new Gaussian(mean, leaf.precision(), leaf.voicedWeight());
  }

  /** Moves the voice's own voicing threshold to the 0.5 that other engines assume. */
  private Gaussian recentred(Gaussian leaf) {
    double threshold = model.tuning().voicingThreshold();
    double excess = leaf.voicedWeight() - threshold;
    double weight = 0.5 + 0.5 * excess / (excess > 0 ? 1 - threshold : threshold);
    return new Gaussian(leaf.mean(), leaf.precision(), (float) weight);
  }

  private HtsTrees variance(Stream stream) {
    GlobalVariance gv = model.streams().get(stream).globalVariance();
    float[] precision = new float[gv.variance().length];
    for (int m = 0; m < precision.length; m++) {
      precision[m] = 1 / gv.variance()[m];
    }
    Gaussian leaf = new Gaussian(gv.mean(), precision, 1);
    return new HtsTrees(List.of(new Tree(List.of(), List.of(leaf))), factors);
  }

  private void entry(String key, String stream, Object value) {
    header.add(key + "[" + stream + "]:" + value);
  }

  /** Appends to the data, and gives the first and last offset. */
  private String store(byte[] bytes) {
    int first = data.size();
    data.writeBytes(bytes);
    return first + "-" + (data.size() - 1);
  }
}
