package marytts.voicebuilder.corpus;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.io.BitInputStream;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;

/** Decodes FLAC with jFLAC, and refuses the damaged frames that jFLAC would turn into silence. */
final class FlacDecoder implements FrameListener {
  private boolean damaged;

  private FlacDecoder() {}

  static Sound decode(byte[] file) throws IOException {
    try {
      return new FlacDecoder().readFrames(new FLACDecoder(new ByteArrayInputStream(file)));
    } catch (IOException | RuntimeException e) {
      // jFLAC meets some damage with an index out of bounds, and its messages name no cause.
      throw new IOException("the FLAC data is damaged or cut short", e);
    }
  }

  private Sound readFrames(FLACDecoder decoder) throws IOException {
    decoder.addFrameListener(this);
    StreamInfo info = decoder.readStreamInfo();
    skipTags(decoder.getBitInputStream(), info.isLast());
    long declaredLength = info.getTotalSamples();
    float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
    float[][] channels = new float[info.getChannels()][0];
    int length = 0;
    // An encoder that wrote to a pipe declares a length of zero.
    while (!damaged && (declaredLength == 0 || length < declaredLength)) {
      Frame frame = decoder.readNextFrame();
      if (frame == null) {
        break;
      }
      int end = length + frame.header.blockSize;
      for (int c = 0; c < channels.length; c++) {
        if (end > channels[c].length) {
          channels[c] = Arrays.copyOf(channels[c], 2 * end);
        }
        int[] block = decoder.getChannelData()[c].getOutput();
        for (int i = length; i < end; i++) {
          channels[c][i] = block[i - length] * scale;
        }
      }
      length = end;
    }
    if (damaged || decoder.getBadFrames() > 0 || length < declaredLength) {
      throw new IOException("bad frame after sample " + length);
    }
    for (int c = 0; c < channels.length; c++) {
      channels[c] = Arrays.copyOf(channels[c], length);
    }
    return new Sound(channels, info.getSampleRate());
  }

  /** jFLAC would parse them, and allocate gigabytes for one damaged length. */
  private static void skipTags(BitInputStream bits, boolean none) throws IOException {
    for (boolean last = none; !last; ) {
      last = bits.readRawUInt(Metadata.STREAM_METADATA_IS_LAST_LEN) != 0;
      bits.readRawUInt(Metadata.STREAM_METADATA_TYPE_LEN);
      bits.readByteBlockAlignedNoCRC(null, bits.readRawUInt(Metadata.STREAM_METADATA_LENGTH_LEN));
    }
  }

  @Override
  public void processError(String message) {
    damaged = true;
  }

  @Override
  public void processMetadata(Metadata metadata) {}

  @Override
  public void processFrame(Frame frame) {}
}
