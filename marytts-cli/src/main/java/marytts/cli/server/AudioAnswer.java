package marytts.cli.server;

import java.net.HttpURLConnection;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.audio.Container;
import marytts.cli.host.Job;

/**
 * Sends speech as it is computed, so that no answer is held in memory and the work ends when the
 * client hangs up. A file's length comes from a first pass that predicts only durations and F0.
 */
final class AudioAnswer {
  /** A stream of a shorter text is measured first too, which costs it a few milliseconds. */
  private static final int MEASURED_STREAM_CHARS = 300;

  /** The first pass keeps this many sentences for the second. */
  private static final int KEPT_PARTS = 32;

  private static final int FIRST_BLOCK_BYTES = 1 << 12;
  private static final int BLOCK_BYTES = 1 << 16;

  private final ProcessRequest request;
  private final Job job;
  private final Limits limits;
  private final Queue<AudioInputStream> planned = new ArrayDeque<>();

  AudioAnswer(ProcessRequest request, Job job, Limits limits) {
    this.request = request;
    this.job = job;
    this.limits = limits;
  }

  void send(Workers.Ticket ticket, Reply reply) throws Exception {
    Job.Speech speech = job.speak();
    boolean measure = !request.isStream() || request.textLength() <= MEASURED_STREAM_CHARS;
    long dataBytes = Short.BYTES * plan(speech, measure ? Integer.MAX_VALUE : 1, ticket);
    Container container = request.container();
    byte[] header =
        container.header(
            job.sampleRateHz(), request.isStream() ? Container.UNKNOWN_LENGTH : dataBytes);
    ticket.rest();
    reply.start(
        HttpURLConnection.HTTP_OK,
        container.mediaType(),
        request.isStream() ? Reply.STREAMED : header.length + dataBytes);
    reply.write(header, 0, header.length);
    byte[] block = new byte[BLOCK_BYTES];
    long samples = 0;
    ticket.work();
    for (Iterator<Callable<AudioInputStream>> parts = speech.parts(); parts.hasNext(); ) {
      Callable<AudioInputStream> next = parts.next();
      AudioInputStream part = planned.isEmpty() ? next.call() : planned.remove();
      int wanted = samples == 0 ? FIRST_BLOCK_BYTES : BLOCK_BYTES;
      samples = checked(samples + part.getFrameLength());
      for (long left = Short.BYTES * part.getFrameLength(); left > 0; wanted = BLOCK_BYTES) {
        int count = (int) Math.min(left, wanted);
        Arrays.fill(block, part.readNBytes(block, 0, count), count, (byte) 0);
        container.reorder(block, count);
        ticket.rest();
        reply.write(block, 0, count);
        ticket.work();
        left -= count;
      }
    }
    ticket.rest();
    reply.finish();
  }

  /** Plans some parts, and returns their samples. Other requests get a turn in between. */
  private long plan(Job.Speech speech, int mostParts, Workers.Ticket ticket) throws Exception {
    long samples = 0;
    Iterator<Callable<AudioInputStream>> parts = speech.parts();
    for (int i = 0; i < mostParts && parts.hasNext(); i++) {
      AudioInputStream part = parts.next().call();
      samples = checked(samples + part.getFrameLength());
      if (i < KEPT_PARTS) {
        planned.add(part);
      } else {
        ticket.rest();
        ticket.work();
      }
    }
    return samples;
  }

  private long checked(long samples) {
    if (samples > (long) limits.maxAudioSeconds() * job.sampleRateHz()) {
      throw Refusal.tooLarge(
          "the audio", limits.maxAudioSeconds(), "seconds", "--max-audio-seconds");
    }
    return samples;
  }
}
