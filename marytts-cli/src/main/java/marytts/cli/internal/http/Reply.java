package marytts.cli.internal.http;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DateFormatter;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Date;
import marytts.cli.internal.net.Connection;

/** Writes one answer. Each write goes to the client at once, and waits for it. */
public final class Reply extends OutputStream {
  /** The content type of plain text. */
  public static final String PLAIN_TEXT = "text/plain; charset=UTF-8";

  /** The length of an answer that is sent in chunks. */
  public static final long STREAMED = -1;

  /** The client has the send timeout to take this much. */
  private static final int BLOCK_BYTES = 1 << 16;

  private final Connection connection;
  private final Request request;
  private final HttpResponse head =
      new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
  private boolean started;

  Reply(Connection connection, Request request) {
    this.connection = connection;
    this.request = request;
  }

  /** The client's address, for the log. */
  public String client() {
    return connection.address();
  }

  /** Whether the status and the headers have gone. */
  public boolean isStarted() {
    return started;
  }

  /** False for {@code HEAD}, whose body is dropped and so need not be computed. */
  public boolean wantsBody() {
    return !request.head().method().equals(HttpMethod.HEAD);
  }

  /** The status that was sent. */
  public int status() {
    return head.status().code();
  }

  /** Sets a header, before the start. */
  public void header(String name, String value) {
    head.headers().set(name, value);
  }

  /** Sends the status and the headers. The length is in bytes, or {@link #STREAMED}. */
  public void start(int status, String contentType, long length) throws IOException {
    started = true;
    head.setStatus(HttpResponseStatus.valueOf(status));
    header("Date", DateFormatter.format(new Date()));
    header("Content-Type", contentType);
    // A browser must never take a user's text in an answer for a page.
    header("X-Content-Type-Options", "nosniff");
    // HTTP/1.0 has no chunks, and ends a stream by closing.
    boolean old = !request.head().protocolVersion().isKeepAliveDefault();
    if (length != STREAMED) {
      header("Content-Length", Long.toString(length));
    } else if (!old) {
      header("Transfer-Encoding", "chunked");
    }
    if (old || request.fault().isPresent()) {
      HttpUtil.setKeepAlive(head, false);
    }
    connection.send(head);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count && wantsBody(); done += BLOCK_BYTES) {
      int size = Math.min(BLOCK_BYTES, count - done);
      connection.send(new DefaultHttpContent(Unpooled.wrappedBuffer(bytes, offset + done, size)));
    }
  }

  /** Ends the answer. */
  public void finish() throws IOException {
    connection.send(LastHttpContent.EMPTY_LAST_CONTENT);
  }

  /** Sends a whole answer. */
  public void send(int status, String contentType, byte[] body) throws IOException {
    start(status, contentType, body.length);
    write(body);
    finish();
  }
}
