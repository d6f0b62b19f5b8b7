package marytts.hsmm.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import marytts.hsmm.internal.io.ModelFiles;
import marytts.hsmm.internal.io.ModelInput;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Question;
import marytts.language.common.Language;

/**
 * Reads a voice model and binds its questions to the installed language by name, so a voice goes on
 * working when the language gains phones or features.
 */
public final class ModelReader {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final ModelInput in;
  private final List<Question> questions = new ArrayList<>();

  private ModelReader(ModelInput in) {
    this.in = in;
  }

  /** Reads to the end of the stream, and refuses a model that is damaged or does not fit. */
  public static VoiceModel read(InputStream file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(ModelFiles.readAll(file));
    if (in.remaining() < HEADER_BYTES || in.getInt() != ModelFormat.MAGIC) {
      throw new IOException("this is not an HSMM voice model");
    }
    int version = in.getInt();
    if (version < ModelFormat.TREES_VERSION || version > ModelFormat.VERSION) {
      throw new IOException(
          "the voice model has format version "
              + version
              + ", but this release reads versions up to "
              + ModelFormat.VERSION);
    }
    int end = in.limit() - Integer.BYTES;
    CRC32 checksum = new CRC32();
    checksum.update(in.array(), 0, end);
    if (in.getInt(end) != (int) checksum.getValue()) {
      throw new IOException("the voice model is damaged or cut short: its checksum is wrong");
    }
    return ModelFiles.parse(() -> new ModelReader(new ModelInput(in.limit(end))).model(version));
  }

  private VoiceModel model(int version) {
    Language language = Language.forLocale(in.string());
    for (String phone : in.names()) {
      if (!language.phoneSet().contains(phone)) {
        throw new IllegalArgumentException(language.locale() + " has no phone '" + phone + "'");
      }
    }
    SignalFormat format = new SignalFormat(in.integer(), in.integer(), in.real(), in.integer());
    Excitation excitation = Excitation.valueOf(in.string());
    Tuning tuning = new Tuning(in.real(), in.real(), in.real(), in.real(), in.real());
    Map<String, ByteBuffer> sections = new HashMap<>();
    for (int left = version > ModelFormat.TREES_VERSION ? in.integer() : 0; left > 0; left--) {
      sections.put(in.string(), in.block());
    }
    readQuestions(language);
    Tree durations = tree(Stream.STATES);
    Map<Stream, StreamModel> streams = new EnumMap<>(Stream.class);
    while (in.hasRemaining()) {
      Stream stream = Stream.valueOf(in.string());
      streams.put(stream, stream(format.size(stream)));
    }
    return new VoiceModel(language, format, excitation, tuning, durations, streams, sections);
  }

  private void readQuestions(Language language) {
    List<Factor> factors = new ContextLabels(language).factors();
    List<String> factorNames = factors.stream().map(Factor::name).toList();
    for (int left = in.integer(); left > 0; left--) {
      String name = in.string();
      String factor = in.string();
      int index = factorNames.indexOf(factor);
      if (index < 0) {
        throw new IllegalArgumentException(language.locale() + " has no feature '" + factor + "'");
      }
      questions.add(new Question(name, factors, index, in.names()));
    }
  }

  private StreamModel stream(int size) {
    List<Tree> trees = new ArrayList<>();
    for (int state = 0; state < Stream.STATES; state++) {
      trees.add(tree(size * Stream.WINDOWS));
    }
    return new StreamModel(
        trees, new GlobalVariance(in.floats(size), in.floats(size), in.floats(size)));
  }

  private Tree tree(int size) {
    int nodeCount = in.integer();
    List<Tree.Node> nodes = new ArrayList<>();
    for (int i = 0; i < nodeCount; i++) {
      nodes.add(
          new Tree.Node(questions.get(in.integer()), child(i, nodeCount), child(i, nodeCount)));
    }
    return new Tree(nodes, new StoredLeaves(in, nodeCount + 1, size));
  }

  private int child(int parent, int nodeCount) {
    int child = in.integer();
    boolean valid = child < 0 ? ~child <= nodeCount : child > parent && child < nodeCount;
    if (!valid) {
      throw new IndexOutOfBoundsException(child);
    }
    return child;
  }
}
