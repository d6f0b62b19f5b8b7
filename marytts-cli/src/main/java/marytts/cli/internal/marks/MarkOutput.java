package marytts.cli.internal.marks;

import java.io.IOException;
import java.io.Writer;
import marytts.hsmm.internal.marks.Marker;
import marytts.hsmm.internal.marks.Passage;
import marytts.language.common.internal.marks.Source;

/** Writes the marks of one input as its passages are planned, so its memory does not grow. */
public final class MarkOutput {
  private final Marker marker;
  private final MarkWriter writer;

  /** Begins the marks of audio at this rate. */
  public MarkOutput(MarkFormat format, Writer out, Source source, int sampleRateHz)
      throws IOException {
    marker = new Marker(source, sampleRateHz);
    writer =
        format == MarkFormat.JSON
            ? new JsonMarks(out)
            : new Captions(out, format == MarkFormat.VTT);
  }

  /** Takes the next passage and the length of its audio. */
  public void add(Passage passage, long lengthSamples) throws IOException {
    writer.write(marker.add(passage, lengthSamples));
  }

  /** The length of the audio so far. */
  public long durationMs() {
    return marker.durationMs();
  }

  /** Ends the output and flushes it. */
  public void finish() throws IOException {
    writer.write(marker.finish());
    writer.finish(marker.durationMs());
  }
}
