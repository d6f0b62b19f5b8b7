package marytts.cli.internal.http;

import io.netty.handler.codec.http.HttpRequest;
import java.util.Optional;
import marytts.cli.internal.net.Refusal;

/** A request that has arrived whole. */
public final class Request {
  private final HttpRequest head;
  private final byte[] body;
  private final Refusal fault;

  /** The fault is null unless the request could not be read. */
  Request(HttpRequest head, byte[] body, Refusal fault) {
    this.head = head;
    this.body = body;
    this.fault = fault;
  }

  HttpRequest head() {
    return head;
  }

  /** Why the request cannot be answered, if it was malformed or too large. */
  public Optional<Refusal> fault() {
    return Optional.ofNullable(fault);
  }

  /** The method, such as {@code GET}. */
  public String method() {
    return head.method().name();
  }

  /** The address without its query, and without the scheme and host that a proxy may send. */
  public String path() {
    String path = head.uri().split("\\?", 2)[0].replaceFirst("^(?i)https?://[^/]*", "");
    // A base address that ends in a slash doubles the first one.
    return ("/" + path).replaceAll("/{2,}", "/");
  }

  /** The header's value, or "" if there is none. */
  public String header(String name) {
    return head.headers().get(name, "");
  }

  /** The body, which the caller must not change. */
  public byte[] body() {
    return body;
  }

  /** Reads the parameters in the address and the body. */
  public Form form() {
    return FormReader.read(this);
  }
}
