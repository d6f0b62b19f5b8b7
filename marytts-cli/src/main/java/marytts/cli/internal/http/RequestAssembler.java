package marytts.cli.internal.http;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import java.io.ByteArrayOutputStream;
import java.net.HttpURLConnection;
import java.util.function.Supplier;
import marytts.cli.internal.net.Refusal;

/**
 * Gathers the pieces of a request. A body that is too large is read to its end and dropped, since
 * closing on a client that is still sending would reset the connection and lose the error.
 */
final class RequestAssembler extends SimpleChannelInboundHandler<HttpObject> {
  private final int maxBodyBytes;
  private final Supplier<Refusal> tooLarge;
  private HttpRequest head;

  /** Null once the body is too large. */
  private ByteArrayOutputStream body;

  RequestAssembler(int maxBodyBytes, Supplier<Refusal> tooLarge) {
    this.maxBodyBytes = maxBodyBytes;
    this.tooLarge = tooLarge;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, HttpObject piece) {
    if (piece instanceof HttpRequest start) {
      head = start;
      body = new ByteArrayOutputStream();
    }
    if (head == null) {
      return;
    } else if (piece.decoderResult().isFailure()) {
      hand(context, malformed(piece.decoderResult().cause()));
      return;
    }
    if (piece instanceof HttpContent content && body != null) {
      if (content.content().readableBytes() > maxBodyBytes - body.size()) {
        body = null;
      } else {
        body.writeBytes(ByteBufUtil.getBytes(content.content()));
      }
    }
    if (piece instanceof LastHttpContent) {
      hand(context, body == null ? tooLarge.get() : null);
    }
  }

  private void hand(ChannelHandlerContext context, Refusal fault) {
    Request request = new Request(head, fault == null ? body.toByteArray() : new byte[0], fault);
    head = null;
    body = null;
    context.fireChannelRead(request);
  }

  private Refusal malformed(Throwable cause) {
    if (cause instanceof TooLongHttpLineException) {
      return tooLarge.get();
    } else if (cause instanceof TooLongHttpHeaderException) {
      return new Refusal(
          HttpResponseStatus.REQUEST_HEADER_FIELDS_TOO_LARGE.code(), "the headers are too long");
    }
    return new Refusal(
        HttpURLConnection.HTTP_BAD_REQUEST,
        "the request is not valid HTTP (a space in an address is written + or %20): "
            + cause.getMessage());
  }
}
