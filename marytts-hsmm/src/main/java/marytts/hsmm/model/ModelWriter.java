package marytts.hsmm.model;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import marytts.hsmm.internal.io.ModelOutput;
import marytts.hsmm.label.Question;

/** Writes a voice model. The same model always gives the same bytes. */
public final class ModelWriter {
  private final ModelOutput out = new ModelOutput();
  private final Map<Question, Integer> questionNumbers = new LinkedHashMap<>();

  private ModelWriter() {}

  /** The contents of the model's file. */
  public static byte[] toBytes(VoiceModel model) {
    return new ModelWriter().write(model);
  }

  private byte[] write(VoiceModel model) {
    out.integer(ModelFormat.MAGIC);
    out.integer(model.sections().isEmpty() ? ModelFormat.TREES_VERSION : ModelFormat.VERSION);
    out.string(model.language().locale().toString());
    out.names(model.language().phoneSet().phones());
    writeSettings(model);
    writeSections(model.sections());
    writeQuestions(model);
    writeTree(model.durations());
    for (Map.Entry<Stream, StreamModel> stream : model.streams().entrySet()) {
      out.string(stream.getKey().name());
      for (Tree tree : stream.getValue().trees()) {
        writeTree(tree);
      }
      GlobalVariance gv = stream.getValue().globalVariance();
      out.floats(gv.mean());
      out.floats(gv.variance());
      out.floats(gv.generatedMean());
    }
    CRC32 checksum = new CRC32();
    checksum.update(out.toBuffer());
    out.integer((int) checksum.getValue());
    return out.toBuffer().array();
  }

  private void writeSettings(VoiceModel model) {
    out.integer(model.format().sampleRateHz());
    out.integer(model.format().frameShiftSamples());
    out.real(model.format().warping());
    out.integer(model.format().order());
    out.string(model.excitation().name());
    out.real(model.tuning().spectrumGv());
    out.real(model.tuning().pitchGv());
    out.real(model.tuning().postfilter());
    out.real(model.tuning().voicingThreshold());
    out.real(model.tuning().gainDb());
  }

  private void writeSections(Map<String, ByteBuffer> sections) {
    if (!sections.isEmpty()) {
      out.integer(sections.size());
      for (Map.Entry<String, ByteBuffer> section : sections.entrySet()) {
        out.string(section.getKey());
        out.block(section.getValue());
      }
    }
  }

  private void writeQuestions(VoiceModel model) {
    number(model.durations());
    model.streams().values().forEach(stream -> stream.trees().forEach(this::number));
    out.integer(questionNumbers.size());
    for (Question question : questionNumbers.keySet()) {
      out.string(question.name());
      out.string(question.factor().name());
      out.names(question.values());
    }
  }

  private void number(Tree tree) {
    tree.nodes().forEach(n -> questionNumbers.putIfAbsent(n.question(), questionNumbers.size()));
  }

  private void writeTree(Tree tree) {
    out.integer(tree.nodes().size());
    for (Tree.Node node : tree.nodes()) {
      out.integer(questionNumbers.get(node.question()));
      out.integer(node.yes());
      out.integer(node.no());
    }
    for (Gaussian leaf : tree.leaves()) {
      out.floats(leaf.mean());
      out.floats(leaf.precision());
      out.floats(leaf.voicedWeight());
    }
  }
}
