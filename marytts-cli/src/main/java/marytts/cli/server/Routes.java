package marytts.cli.server;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import marytts.cli.internal.http.AllowedOrigins;
import marytts.cli.internal.http.HttpSession;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Workers;
import marytts.language.common.internal.log.Log;

/** Sends each HTTP request to its route, and turns every failure into a short answer. */
final class Routes implements HttpSession.Handler {
  /** A route that computes next to nothing. */
  interface Plain {
    void answer(Request request, Reply reply) throws Exception;
  }

  /** A route that needs a place among the admitted requests, and a turn to compute. */
  interface Speaking {
    void answer(Request request, Workers.Ticket ticket, Reply reply) throws Exception;
  }

  private static final Log LOG = Log.of(Routes.class);
  private static final List<String> METHODS = List.of("GET", "HEAD", "POST", "OPTIONS");

  /** The first that matches answers. A path that ends in a star matches all that start so. */
  private final Map<String, Plain> byPath = new LinkedHashMap<>();

  private final Workers workers;
  private final AllowedOrigins origins;
  private final Faults faults;

  Routes(Limits limits, Workers workers, Voices voices, AllowedOrigins origins, Faults faults) {
    this.workers = workers;
    this.origins = origins;
    this.faults = faults;
    speaking("/marks", new MarksRoute(limits)::answer);
    speaking("/process", new ProcessRoute(limits)::answer);
    PageRoutes page = new PageRoutes();
    plain("/", page::answer);
    plain("/page/*", page::answer);
    OpenAiRoutes openAi = new OpenAiRoutes(limits, voices);
    speaking(OpenAiRoutes.PREFIX + "audio/speech", openAi::speech);
    plain(OpenAiRoutes.PREFIX + "*", openAi::describe);
    plain("/*", new InfoRoutes()::answer);
  }

  private void plain(String path, Plain route) {
    byPath.put(path, route);
  }

  private void speaking(String path, Speaking route) {
    plain(
        path,
        (request, reply) -> {
          try (Workers.Ticket ticket = workers.admit()) {
            route.answer(request, ticket, reply);
          }
        });
  }

  @Override
  public void handle(Request request, Reply reply) throws IOException {
    long startNs = System.nanoTime();
    Refusal refusal = faults.of(() -> answer(request, reply));
    boolean brokenOff = refusal != null && reply.isStarted();
    if (refusal != null && !brokenOff) {
      refuse(refusal, request, reply);
    }
    LOG.info(
        "{} {} {}: {} in {} ms",
        reply.client(),
        request.method(),
        request.path().replaceAll("[^!-~]", "?").replaceFirst("(?<=^.{100}).+", "..."),
        brokenOff ? "broken off" : reply.status(),
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs));
    if (brokenOff) {
      throw new IOException(refusal.isOurFault() ? refusal.line() : "status " + refusal.status());
    }
  }

  private void answer(Request request, Reply reply) throws Exception {
    origins.grant(request, reply);
    if (request.fault().isPresent()) {
      throw request.fault().get();
    } else if (!METHODS.contains(request.method())) {
      reply.header("Allow", String.join(", ", METHODS));
      throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "use GET or POST");
    } else if (request.method().equals("OPTIONS")) {
      reply.header("Allow", String.join(", ", METHODS));
      reply.send(HttpURLConnection.HTTP_OK, Reply.PLAIN_TEXT, new byte[0]);
    } else {
      routeOf(request.path()).answer(request, reply);
    }
  }

  private Plain routeOf(String path) {
    for (Map.Entry<String, Plain> route : byPath.entrySet()) {
      String key = route.getKey();
      if (key.endsWith("*") ? path.startsWith(key.replace("*", "")) : path.equals(key)) {
        return route.getValue();
      }
    }
    throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "there is no route " + path);
  }

  private static void refuse(Refusal refusal, Request request, Reply reply) throws IOException {
    if (refusal.status() == HttpURLConnection.HTTP_UNAVAILABLE) {
      reply.header("Retry-After", "1");
    }
    if (request.path().startsWith(OpenAiRoutes.PREFIX)) {
      OpenAiRoutes.refuse(refusal, reply);
    } else {
      byte[] line = (refusal.line() + "\n").getBytes(StandardCharsets.UTF_8);
      reply.send(refusal.status(), Reply.PLAIN_TEXT, line);
    }
  }
}
