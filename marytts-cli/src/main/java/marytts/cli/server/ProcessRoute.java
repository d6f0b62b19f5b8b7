package marytts.cli.server;

import java.io.ByteArrayOutputStream;
import java.net.HttpURLConnection;
import java.util.concurrent.Semaphore;
import marytts.cli.host.SafeXml;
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

  void answer(Form form, Workers.Ticket ticket, Reply reply) throws Exception {
    ProcessRequest request = new ProcessRequest(form, limits);
    if (request.outputType() == MaryDataType.AUDIO) {
      ticket.work();
      new AudioAnswer(request, request.job(parser), limits).send(ticket, reply);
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
