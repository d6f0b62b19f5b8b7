package marytts.voicebuilder.internal.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** Decodes MP3 with JLayer, and drops the silence that the encoder put first. */
final class Mp3Decoder implements Decoder {
  /** LAME's 576 samples and the decoder's 529. */
  private static final int DELAY_SAMPLES = 1105;

  /** Where the tag of a first frame that holds no sound may lie, and the count of frames in it. */
  private static final int TAG_SEARCH_BYTES = 64;

  private static final Pattern LENGTH_TAG = Pattern.compile("(?s)(?:Xing|Info)...(.)(....)");

  private final Bitstream frames;
  private final javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();
  private boolean tagFrameAhead;
  private int samplesToDrop;
  private int framesDue;

  Mp3Decoder(InputStream bytes) throws IOException {
    bytes.mark(TAG_SEARCH_BYTES);
    Matcher tag =
        LENGTH_TAG.matcher(
            new String(bytes.readNBytes(TAG_SEARCH_BYTES), StandardCharsets.ISO_8859_1));
    bytes.reset();
    if (tag.find()) {
      tagFrameAhead = true;
      samplesToDrop = DELAY_SAMPLES;
      boolean counted = (tag.group(1).charAt(0) & 1) != 0;
      framesDue =
          counted
              ? ByteBuffer.wrap(tag.group(2).getBytes(StandardCharsets.ISO_8859_1)).getInt()
              : 0;
    }
    frames = new Bitstream(bytes);
  }

  @Override
  public Sound next() throws IOException {
    try {
      Header header = frames.readFrame();
      if (header == null) {
        // Encoders differ in whether they count the tag's frame, and JLayer may miss the last.
        if (framesDue > 1) {
          throw new IOException("the MP3 data is cut short");
        }
        return null;
      }
      SampleBuffer block = (SampleBuffer) decoder.decodeFrame(header, frames);
      frames.closeFrame();
      framesDue--;
      int channels = block.getChannelCount();
      int length = tagFrameAhead ? 0 : block.getBufferLength() / channels;
      tagFrameAhead = false;
      int dropped = Math.min(samplesToDrop, length);
      samplesToDrop -= dropped;
      return Sound.ofInterleaved(block.getBuffer(), channels, length, header.frequency())
          .part(dropped, length);
    } catch (JavaLayerException | RuntimeException e) {
      throw new IOException("the MP3 data is damaged", e);
    }
  }
}
