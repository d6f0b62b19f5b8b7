package marytts.cli.internal.wyoming;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import marytts.cli.internal.json.Json;
import marytts.cli.internal.net.Refusal;

/** What a session is told: an event from the client, or the lack of one. */
public sealed interface Event {
  /** An event that was read. Its payload is left out, since no request for speech has one. */
  record Whole(String type, Json data) implements Event {}

  /** An event that is malformed or too large. */
  record Unreadable(Refusal fault) implements Event {}

  /** The client has sent no text for a moment, if its stream still has this many characters. */
  record Pause(int streamChars) implements Event {}

  /** An event for the client, with no payload. */
  static ByteBuf encode(String type, Map<String, ?> data) {
    return encode(type, data, new byte[0], 0, 0);
  }

  /** An event for the client: a line of JSON, the data as more JSON, and the payload. */
  static ByteBuf encode(
      String type, Map<String, ?> data, byte[] payload, int offset, int payloadBytes) {
    byte[] dataBytes = Json.bytes(data);
    String payloadLength = payloadBytes == 0 ? "" : ",\"payload_length\":" + payloadBytes;
    String line =
        "{\"type\":\"" + type + "\",\"data_length\":" + dataBytes.length + payloadLength + "}\n";
    return Unpooled.buffer(line.length() + dataBytes.length + payloadBytes)
        .writeBytes(line.getBytes(StandardCharsets.US_ASCII))
        .writeBytes(dataBytes)
        .writeBytes(payload, offset, payloadBytes);
  }
}
