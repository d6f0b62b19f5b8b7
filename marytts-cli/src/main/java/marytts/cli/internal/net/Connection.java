package marytts.cli.internal.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;

/** A client, as the thread that answers it sees it. */
public final class Connection {
  private final Channel channel;
  private final int sendTimeoutSeconds;
  private final String address;

  Connection(Channel channel, int sendTimeoutSeconds) {
    this.channel = channel;
    this.sendTimeoutSeconds = sendTimeoutSeconds;
    this.address =
        channel.remoteAddress() instanceof InetSocketAddress at ? at.getHostString() : "";
  }

  /** The client's address, for the log. */
  public String address() {
    return address;
  }

  /** Returns once the system has taken the message, so that a slow client slows its own answer. */
  public void send(Object message) throws IOException {
    ChannelFuture sent = channel.writeAndFlush(message);
    try {
      if (!sent.await(sendTimeoutSeconds, TimeUnit.SECONDS)) {
        breakOff();
        throw new IOException("the client stopped reading (--send-timeout)");
      } else if (!sent.isSuccess()) {
        throw new IOException("the client hung up", sent.cause());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the server is stopping");
    }
  }

  /** Hands a message to this connection's session later, as if the client had sent it. */
  public void remind(Object message, int delayMs) {
    Runnable deliver = () -> channel.pipeline().fireChannelRead(message);
    channel.eventLoop().schedule(deliver, delayMs, TimeUnit.MILLISECONDS);
  }

  /** Resets the connection, so that the client cannot take a part of an answer for the whole. */
  void breakOff() {
    if (channel.isActive()) {
      channel.eventLoop().execute(this::reset);
    }
  }

  private void reset() {
    if (channel.isActive()) {
      channel.config().setOption(ChannelOption.SO_LINGER, 0);
      channel.close();
    }
  }
}
