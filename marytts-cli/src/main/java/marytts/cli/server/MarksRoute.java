package marytts.cli.server;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.internal.http.Form;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.http.Request;
import marytts.cli.internal.marks.MarkFormat;
import marytts.cli.internal.marks.MarkOutput;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Workers;
import marytts.cli.internal.speech.MarkedInput;
import marytts.cli.internal.speech.Part;

/** Answers {@code /marks}: the speech marks of the audio that {@code /process} would give. */
final class MarksRoute {
  /** An answer shorter than this is sent whole, so that a fault in it can still be refused. */
  private static final int BLOCK_BYTES = 1 << 16;

  private static final Map<String, String> DEFAULTS =
      Map.of("INPUT_TYPE", "TEXT", "OUTPUT_TYPE", "AUDIO", "AUDIO", "WAVE_FILE", "FORMAT", "json");

  private final Limits limits;
  private final SafeXml parser;

  MarksRoute(Limits limits) {
    this.limits = limits;
    this.parser = new SafeXml(limits.maxChars(), limits.maxXmlDepth());
  }

  void answer(Request request, Workers.Ticket ticket, Reply reply) throws Exception {
    Form form = request.form().withDefaults(DEFAULTS);
    String name = form.required("FORMAT");
    MarkFormat format =
        MarkFormat.named(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException("FORMAT is json, srt or vtt, not '" + name + "'"));
    ProcessRequest checked = new ProcessRequest(form, limits);
    ticket.work();
    Job job = checked.job(parser);
    MarkedInput input = MarkedInput.of(job.input(), form.required("INPUT_TEXT"));
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    Writer text = new BufferedWriter(new OutputStreamWriter(block, StandardCharsets.UTF_8));
    MarkOutput marks = new MarkOutput(format, text, input.source(), job.sampleRateHz());
    for (Callable<Part> part : input.parts()) {
      part.call().markIn(marks);
      if (marks.durationMs() > TimeUnit.SECONDS.toMillis(limits.maxAudioSeconds())) {
        throw Refusal.tooLarge(
            "the audio", limits.maxAudioSeconds(), "seconds", "--max-audio-seconds");
      }
      ticket.rest();
      if (block.size() >= BLOCK_BYTES) {
        stream(block, format, reply);
      }
      ticket.work();
    }
    marks.finish();
    ticket.rest();
    if (reply.isStarted()) {
      stream(block, format, reply);
      reply.finish();
    } else {
      reply.send(HttpURLConnection.HTTP_OK, format.mediaType(), block.toByteArray());
    }
  }

  private static void stream(ByteArrayOutputStream block, MarkFormat format, Reply reply)
      throws IOException {
    if (!reply.isStarted()) {
      reply.start(HttpURLConnection.HTTP_OK, format.mediaType(), Reply.STREAMED);
    }
    reply.write(block.toByteArray());
    block.reset();
  }
}
