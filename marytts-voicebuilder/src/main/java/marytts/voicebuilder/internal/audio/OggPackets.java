package marytts.voicebuilder.internal.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import java.io.IOException;
import java.io.InputStream;

/** The packets of an Ogg file. A page that is missing or fails its checksum is an error. */
final class OggPackets {
  private static final int BLOCK_BYTES = 8192;

  private final InputStream bytes;
  private final SyncState pages = new SyncState();
  private final Page page = new Page();
  private StreamState packets;
  private long bytesOutsidePages;

  OggPackets(InputStream bytes) {
    this.bytes = bytes;
    pages.init();
  }

  /** The next packet, whose bytes last until the next call, or null at the end. */
  Packet next() throws IOException {
    Packet packet = new Packet();
    while (true) {
      int found = packets == null ? 0 : packets.packetout(packet);
      if (found > 0) {
        return packet;
      } else if (found < 0) {
        throw damaged();
      } else if (!readPage()) {
        return null;
      }
    }
  }

  private boolean readPage() throws IOException {
    boolean ended = packets != null && packets.eof() != 0;
    while (pages.pageout(page) <= 0) {
      int start = pages.buffer(BLOCK_BYTES);
      int count = bytes.read(pages.data, start, BLOCK_BYTES);
      if (count < 0) {
        // Browsers mark no last page, so only a part of a page shows that the rest is lost.
        if (!ended && bytesOutsidePages > 0) {
          throw damaged();
        }
        return false;
      }
      pages.wrote(count);
      bytesOutsidePages += count;
    }
    bytesOutsidePages -= page.header_len + page.body_len;
    if (packets == null) {
      packets = new StreamState();
      packets.init(page.serialno());
    }
    if (packets.pagein(page) < 0) {
      throw new Decoder.UnsupportedException("an Ogg file of several streams");
    }
    return true;
  }

  static IOException damaged() {
    return new IOException("the Ogg data is damaged or cut short");
  }
}
