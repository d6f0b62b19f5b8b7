package marytts.cli.server;

import java.io.ByteArrayOutputStream;
import java.net.HttpURLConnection;
import java.util.concurrent.Semaphore;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.net.Workers;
import marytts.datatypes.MaryDataType;

/** Answers {@code /process}. */
final class ProcessRoute {
  /** A document takes about 2 KB a character, so only one longer than this is built at a time. */
  private static final int LARGE_DOCUMENT_CHARS = 5_000;

  private final Limits limits;
  private final SafeXml parser;
  private final Semaphore largeDocument = new Semaphore(1, true);

  ProcessRoute(Limits limits) {
    this.limits = limits;
    this.parser = new SafeXml(limits.maxChars(), limits.maxXmlDepth());
  }

  void answer(Request http, Workers.Ticket ticket, Reply reply) throws Exception {
    ProcessRequest request = new ProcessRequest(http.form(), limits);
    if (request.outputType() == MaryDataType.AUDIO) {
      ticket.work();
      Job job = request.job(parser);
      Recital recital = new Recital(job.speak(), job.sampleRateHz(), limits, ticket);
      if (request.isStream()) {
        recital.sendStream(request.format(), request.textLength(), reply);
      } else {
        recital.sendFile(request.format(), reply);
      }
    } else {
      int permits = request.textLength() > LARGE_DOCUMENT_CHARS ? 1 : 0;
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      if (permits > 0) {
        largeDocument.acquire();
      }
      try {
        ticket.work();
        request.job(parser).convert(request.outputType()).writeTo(text);
      } finally {
        ticket.rest();
        largeDocument.release(permits);
      }
      reply.send(HttpURLConnection.HTTP_OK, Reply.PLAIN_TEXT, text.toByteArray());
    }
  }
}
