package marytts.cli.internal.http;

import io.netty.channel.ChannelHandler;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerExpectContinueHandler;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import marytts.cli.internal.net.Connection;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Session;

/**
 * HTTP on one connection.
 *
 * @param maxFormBytes the size of the largest address, and of the largest body
 * @param tooLarge the answer to a larger one
 */
public record HttpSession(
    Connection connection, int maxFormBytes, Supplier<Refusal> tooLarge, Handler handler)
    implements Session<Request> {

  /** Answers every request, a faulty one too. */
  public interface Handler {
    /** Sends a whole reply, or throws to break the connection off. */
    void handle(Request request, Reply reply) throws IOException;
  }

  private static final int MAX_HEADER_BYTES = 65_536;
  private static final int PATIENCE_SECONDS = 60;

  @Override
  public Class<Request> messageType() {
    return Request.class;
  }

  @Override
  public List<ChannelHandler> codecs() {
    HttpDecoderConfig config =
        new HttpDecoderConfig()
            .setMaxInitialLineLength(maxFormBytes)
            .setMaxHeaderSize(MAX_HEADER_BYTES)
            // Scripts end lines with a bare line feed, which the stock server takes.
            .setStrictLineParsing(false);
    return List.of(
        new HttpServerCodec(config),
        new HttpServerKeepAliveHandler(),
        new HttpServerExpectContinueHandler(),
        new RequestAssembler(maxFormBytes, tooLarge));
  }

  @Override
  public int patienceSeconds() {
    return PATIENCE_SECONDS;
  }

  @Override
  public void answer(Request request) throws IOException {
    handler.handle(request, new Reply(connection, request));
  }
}
