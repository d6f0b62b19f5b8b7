package marytts.cli.internal.wyoming;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import marytts.cli.internal.json.Json;
import marytts.cli.internal.net.Refusal;

/**
 * Reads events: a line of JSON, then {@code data_length} bytes of JSON that are merged over its
 * {@code data}, then {@code payload_length} bytes. A faulty one is reported at once and passed
 * over, so that the next can be read.
 */
public final class EventDecoder extends ByteToMessageDecoder {
  private final int maxBytes;

  /** The event whose line has been read, until its data has been too. */
  private Event.Whole begun;

  private int dataBytes;
  private long payloadBytes;
  private long bytesToSkip;
  private boolean skippingLine;

  /** How much of an unfinished line is known to hold no line end. */
  private int searchedBytes;

  /** The line, the data and the payload may each have this size. */
  public EventDecoder(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    try {
      if (bytesToSkip > 0) {
        int count = (int) Math.min(bytesToSkip, in.readableBytes());
        in.skipBytes(count);
        bytesToSkip -= count;
      } else if (begun == null) {
        readLine(in);
      }
      if (begun != null && in.readableBytes() >= dataBytes) {
        out.add(readData(in));
      }
    } catch (IllegalArgumentException | Refusal e) {
      out.add(new Event.Unreadable(Refusal.of(e)));
    }
  }

  private void readLine(ByteBuf in) {
    int end = in.indexOf(in.readerIndex() + searchedBytes, in.writerIndex(), (byte) '\n');
    int length = end < 0 ? in.readableBytes() : end + 1 - in.readerIndex();
    searchedBytes = 0;
    if (skippingLine || length > maxBytes) {
      boolean reported = skippingLine;
      in.skipBytes(length);
      skippingLine = end < 0;
      if (!reported) {
        throw tooLarge();
      }
    } else if (end < 0) {
      searchedBytes = length;
    } else {
      byte[] line = take(in, length);
      if (!new String(line, StandardCharsets.ISO_8859_1).isBlank()) {
        begin(Json.parse(line, "the event"));
      }
    }
  }

  private void begin(Json header) {
    long data = length(header, "data_length");
    payloadBytes = length(header, "payload_length");
    // If the event is refused below, what it announced is passed over.
    bytesToSkip = data + payloadBytes;
    if (data > maxBytes || payloadBytes > maxBytes) {
      throw tooLarge();
    }
    begun = new Event.Whole(header.requiredText("type"), header.object("data"));
    dataBytes = (int) data;
    bytesToSkip = 0;
  }

  private static long length(Json header, String name) {
    double length = header.number(name).orElse(0.0);
    if (length < 0 || length != Math.rint(length)) {
      throw new Json.BadMember(name, "must be a count of bytes");
    }
    return (long) Math.min(length, Long.MAX_VALUE / 4);
  }

  private Event readData(ByteBuf in) {
    Event.Whole event = begun;
    begun = null;
    bytesToSkip = payloadBytes;
    if (dataBytes > 0) {
      Json more = Json.parse(take(in, dataBytes), "the event's data");
      event.data().members().asMap().putAll(more.members().asMap());
    }
    return event;
  }

  private static byte[] take(ByteBuf in, int count) {
    byte[] bytes = new byte[count];
    in.readBytes(bytes);
    return bytes;
  }

  private Refusal tooLarge() {
    return new Refusal(
        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
        "the event is larger than " + maxBytes + " bytes, the most that --max-chars allows");
  }
}
