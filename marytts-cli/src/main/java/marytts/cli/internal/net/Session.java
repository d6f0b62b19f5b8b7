package marytts.cli.internal.net;

import io.netty.channel.ChannelHandler;
import java.io.IOException;
import java.util.List;

/**
 * One protocol on one connection.
 *
 * @param <M> a whole message from the client
 */
public interface Session<M> {
  /** The class of the messages that the codecs give. */
  Class<M> messageType();

  /** The handlers that turn bytes into whole messages, and answers into bytes. */
  List<ChannelHandler> codecs();

  /** How long the client may take to send its next message. */
  int patienceSeconds();

  /**
   * Answers a message, and may block. The next one waits until this returns.
   *
   * @throws IOException to break the connection off
   */
  void answer(M message) throws IOException;
}
