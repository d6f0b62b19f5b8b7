package marytts.hsmm.model;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import marytts.hsmm.label.Question;

/** Writes a voice model. The same model always gives the same bytes. */
public final class ModelWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);
  private final Map<Question, Integer> questionNumbers = new LinkedHashMap<>();

  private ModelWriter() {}

  /** The contents of the model's file. */
  public static byte[] toBytes(VoiceModel model) {
    try {
      return new ModelWriter().write(model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] write(VoiceModel model) throws IOException {
    out.writeInt(ModelFormat.MAGIC);
    out.writeInt(ModelFormat.VERSION);
    out.writeUTF(model.language().locale().toString());
    writeNames(model.language().phoneSet().phones());
    writeSettings(model);
    writeQuestions(model);
    writeTree(model.durations());
    for (Map.Entry<Stream, StreamModel> stream : model.streams().entrySet()) {
      out.writeUTF(stream.getKey().name());
      for (Tree tree : stream.getValue().trees()) {
        writeTree(tree);
      }
      GlobalVariance gv = stream.getValue().globalVariance();
      writeFloats(gv.mean());
      writeFloats(gv.variance());
      writeFloats(gv.generatedMean());
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes.toByteArray());
    out.writeInt((int) checksum.getValue());
    return bytes.toByteArray();
  }

  private void writeSettings(VoiceModel model) throws IOException {
    out.writeInt(model.format().sampleRateHz());
    out.writeInt(model.format().frameShiftSamples());
    out.writeDouble(model.format().warping());
    out.writeInt(model.format().order());
    out.writeUTF(model.excitation().name());
    out.writeDouble(model.tuning().spectrumGv());
    out.writeDouble(model.tuning().pitchGv());
    out.writeDouble(model.tuning().postfilter());
    out.writeDouble(model.tuning().voicingThreshold());
    out.writeDouble(model.tuning().gainDb());
  }

  private void writeQuestions(VoiceModel model) throws IOException {
    number(model.durations());
    model.streams().values().forEach(stream -> stream.trees().forEach(this::number));
    out.writeInt(questionNumbers.size());
    for (Question question : questionNumbers.keySet()) {
      out.writeUTF(question.name());
      out.writeUTF(question.factor().name());
      writeNames(question.values());
    }
  }

  private void number(Tree tree) {
    tree.nodes().forEach(n -> questionNumbers.putIfAbsent(n.question(), questionNumbers.size()));
  }

  private void writeTree(Tree tree) throws IOException {
    out.writeInt(tree.nodes().size());
    for (Tree.Node node : tree.nodes()) {
      out.writeInt(questionNumbers.get(node.question()));
      out.writeInt(node.yes());
      out.writeInt(node.no());
    }
    for (Gaussian leaf : tree.leaves()) {
      writeFloats(leaf.mean());
      writeFloats(leaf.precision());
      out.writeFloat(leaf.voicedWeight());
    }
  }

  private void writeNames(List<String> names) throws IOException {
    out.writeUTF(String.join(" ", names));
  }

  private void writeFloats(float[] values) throws IOException {
    for (float value : values) {
      out.writeFloat(value);
    }
  }
}
