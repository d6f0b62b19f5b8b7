package marytts.voicebuilder.internal.audio;

import java.io.IOException;
import java.io.InputStream;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.io.BitInputStream;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;

/** Decodes FLAC with jFLAC, and refuses the damaged frames that jFLAC would turn into silence. */
final class FlacDecoder implements Decoder, FrameListener {
  private final FLACDecoder decoder;
  private StreamInfo info;
  private long length;
  private boolean damaged;

  FlacDecoder(InputStream bytes) {
    decoder = new FLACDecoder(bytes);
    decoder.addFrameListener(this);
  }

  @Override
  public Sound next() throws IOException {
    try {
      if (info == null) {
        info = decoder.readStreamInfo();
        skipTags(decoder.getBitInputStream(), info.isLast());
      }
      return readFrame();
    } catch (IOException | RuntimeException e) {
      // jFLAC meets some damage with an index out of bounds, and its messages name no cause.
      throw new IOException("the FLAC data is damaged or cut short", e);
    }
  }

  private Sound readFrame() throws IOException {
    // An encoder that wrote to a pipe declares a length of zero.
    long declaredLength = info.getTotalSamples();
    Frame frame = declaredLength == 0 || length < declaredLength ? decoder.readNextFrame() : null;
    if (damaged || decoder.getBadFrames() > 0 || frame == null && length < declaredLength) {
      throw new IOException("bad frame after sample " + length);
    } else if (frame == null) {
      return null;
    }
    float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
    float[][] channels = new float[info.getChannels()][frame.header.blockSize];
    for (int c = 0; c < channels.length; c++) {
      int[] block = decoder.getChannelData()[c].getOutput();
      for (int i = 0; i < channels[c].length; i++) {
        channels[c][i] = block[i] * scale;
      }
    }
    length += frame.header.blockSize;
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
