package marytts.language.common.tagger;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear model over cues and neighbouring tags, decoded exactly. Immutable.
 *
 * <p>The score of tags t for a sentence is Σᵢ (transition(tᵢ₋₁, tᵢ) + Σ weight(cue, tᵢ)), with the
 * inner sum over the cues at position i.
 */
public final class Tagger {
  private static final String FORMAT = "marytts-tagger 1";

  private final CueTemplate template;
  private final List<String> tags;
  private final float[] transitions;
  private final CueWeights weights;

  Tagger(CueTemplate template, List<String> tags, float[] transitions, CueWeights weights) {
    this.template = template;
    this.tags = List.copyOf(tags);
    this.transitions = transitions;
    this.weights = weights;
  }

  /** Loads a model that lies on the class path beside the template's class. */
  public static Tagger load(String resource, CueTemplate template) {
    InputStream in = template.getClass().getResourceAsStream(resource);
    if (in == null) {
      throw new IllegalStateException("the tagger model " + resource + " is missing");
    }
    return read(in, template);
  }

  /** Reads a model and closes the stream. Refuses another format or another template's model. */
  public static Tagger read(InputStream model, CueTemplate template) {
    try (model) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(model.readAllBytes()));
      require("format", FORMAT, in.readUTF());
      require("cues", template.name(), in.readUTF());
      List<String> tags = List.of(in.readUTF().split("\t"));
      float[] transitions = new float[(tags.size() + 1) * tags.size()];
      for (int i = 0; i < transitions.length; i++) {
        transitions[i] = in.readFloat();
      }
      CueWeights weights = CueWeights.read(ByteBuffer.wrap(in.readNBytes(in.available())));
      return new Tagger(template, tags, transitions, weights);
    } catch (IOException e) {
      throw new IllegalArgumentException("the tagger model is damaged: " + e, e);
    }
  }

  private static void require(String what, String expected, String found) {
    if (!expected.equals(found)) {
      throw new IllegalArgumentException(
          "the tagger model has the " + what + " '" + found + "', not '" + expected + "'");
    }
  }

  /** Writes the model and closes the stream. */
  public void write(OutputStream model) throws IOException {
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(model))) {
      out.writeUTF(FORMAT);
      out.writeUTF(template.name());
      out.writeUTF(String.join("\t", tags));
      for (float transition : transitions) {
        out.writeFloat(transition);
      }
      weights.write(out);
    }
  }

  /** Every tag that the model can give, in alphabetical order. */
  public List<String> tags() {
    return tags;
  }

  /** One tag for each word. */
  public List<String> tag(List<String> words) {
    int[][] cues = Cues.of(words, template);
    float[][] scores = new float[cues.length][tags.size()];
    for (int i = 0; i < cues.length; i++) {
      for (int key : cues[i]) {
        weights.addTo(scores[i], key);
      }
    }
    List<String> best = new ArrayList<>(words.size());
    for (int tag : Viterbi.bestPath(scores, transitions)) {
      best.add(tags.get(tag));
    }
    return best;
  }
}
