package marytts.cli.internal.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import marytts.language.common.internal.log.Log;

/**
 * The connections whose next message has not arrived whole. When they are too many or have sent too
 * much, one of them is closed, so that slow senders can neither fill the memory nor keep a new
 * client out. Only the network's thread uses it.
 */
@ChannelHandler.Sharable
final class Lobby extends ChannelInboundHandlerAdapter {
  private static final Log LOG = Log.of(Lobby.class);

  private final int maxConnections;
  private final long maxMessageBytes;
  private final long maxBytes;

  /** What each has sent of its message. The one that has waited longest comes first. */
  private final Map<Channel, Long> bytesByChannel = new LinkedHashMap<>();

  private long bytes;

  /**
   * An empty lobby.
   *
   * @param maxMessageBytes the most that a codec keeps of one message, however much is sent
   */
  Lobby(int maxConnections, long maxMessageBytes, long maxBytes) {
    this.maxConnections = maxConnections;
    this.maxMessageBytes = maxMessageBytes;
    this.maxBytes = maxBytes;
  }

  void enter(Channel channel) {
    bytesByChannel.put(channel, 0L);
    if (bytesByChannel.size() > maxConnections) {
      turnOut(bytesByChannel.keySet().iterator().next());
    }
  }

  void leave(Channel channel) {
    Long sent = bytesByChannel.remove(channel);
    bytes -= sent == null ? 0 : sent;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    Long before = bytesByChannel.get(context.channel());
    if (before != null && message instanceof ByteBuf arrived) {
      long now = Math.min(maxMessageBytes, before + arrived.readableBytes());
      bytesByChannel.put(context.channel(), now);
      bytes += now - before;
    }
    context.fireChannelRead(message);
    while (bytes > maxBytes) {
      turnOut(Collections.max(bytesByChannel.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  private void turnOut(Channel channel) {
    LOG.warn("Closing {}: too many requests are arriving slowly", channel.remoteAddress());
    leave(channel);
    channel.close();
  }
}
