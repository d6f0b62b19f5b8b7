package marytts.cli.internal.http;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The sites whose pages a browser lets read our answers (CORS).
 *
 * @param origins each like {@code https://example.org}, or {@code *} for all
 */
public record AllowedOrigins(List<String> origins) {
  private static final Pattern ORIGIN = Pattern.compile("\\*|null|[a-z][a-z0-9+.-]*://[^/\\s?#*]+");
  private static final String PREFLIGHT_CACHE_SECONDS = "3600";

  /** Writes the origins as browsers do, and refuses one that no browser would send. */
  public AllowedOrigins {
    origins = origins.stream().map(AllowedOrigins::canonical).toList();
  }

  private static String canonical(String given) {
    String origin =
        given
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(http://.*):80$", "$1")
            .replaceFirst("^(https://.*):443$", "$1");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException(
          "'" + given + "' is not an origin such as https://example.org, nor *");
    }
    return origin;
  }

  /** Adds the headers that let the request's page read the reply, if its site is allowed. */
  public void grant(Request request, Reply reply) {
    String origin = request.header("Origin");
    if (!origins.isEmpty()) {
      reply.header("Vary", "Origin");
    }
    if (origin.isEmpty() || !origins.contains("*") && !origins.contains(origin)) {
      return;
    }
    reply.header("Access-Control-Allow-Origin", origins.contains("*") ? "*" : origin);
    reply.header("Access-Control-Expose-Headers", "Retry-After");
    if (request.method().equals("OPTIONS")) {
      reply.header("Access-Control-Allow-Methods", "GET, HEAD, POST");
      reply.header(
          "Access-Control-Allow-Headers", request.header("Access-Control-Request-Headers"));
      reply.header("Access-Control-Max-Age", PREFLIGHT_CACHE_SECONDS);
    }
  }
}
