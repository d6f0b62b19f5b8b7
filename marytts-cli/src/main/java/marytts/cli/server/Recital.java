package marytts.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.host.Job;
import marytts.cli.internal.audio.Encoder;
import marytts.cli.internal.audio.Format;
import marytts.cli.internal.http.Reply;
import marytts.cli.internal.net.Refusal;
import marytts.cli.internal.net.Workers;

/**
 * Sends speech as it is computed, so that no answer is held in memory and the work ends when the
 * client hangs up. A file's length comes from a first pass that predicts only durations and F0.
 */
final class Recital {
  /** Takes the next little-endian samples while the request has its turn. */
  interface Listener {
    void hear(byte[] samples, int count) throws IOException;
  }

  /** A stream of a shorter text is measured first too, which costs it a few milliseconds. */
  static final int MEASURED_STREAM_CHARS = 300;

  /** The first pass keeps this many sentences for the second. */
  private static final int KEPT_PARTS = 32;

  /** Blocks start small, for an early first sound, and double. */
  private static final int FIRST_BLOCK_BYTES = 1 << 12;

  private static final int BLOCK_BYTES = 1 << 16;

  private final Job.Speech speech;
  private final int sampleRateHz;
  private final Limits limits;
  private final Workers.Ticket ticket;
  private final Queue<AudioInputStream> planned = new ArrayDeque<>();

  Recital(Job.Speech speech, int sampleRateHz, Limits limits, Workers.Ticket ticket) {
    this.speech = speech;
    this.sampleRateHz = sampleRateHz;
    this.limits = limits;
    this.ticket = ticket;
  }

  /** Answers with a file, which starts once all of its durations are known. */
  void sendFile(Format format, Reply reply) throws Exception {
    send(format, plan(Integer.MAX_VALUE), reply);
  }

  /** Answers with a stream, which starts after its first sentence. */
  void sendStream(Format format, int textChars, Reply reply) throws Exception {
    planStream(textChars);
    send(format, Format.UNKNOWN, reply);
  }

  /** Meets the errors that a stream can meet before it begins. */
  void planStream(int textChars) throws Exception {
    plan(textChars <= MEASURED_STREAM_CHARS ? Integer.MAX_VALUE : 1);
  }

  private void send(Format format, long samples, Reply reply) throws Exception {
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    Encoder encoder = format.open(encoded, sampleRateHz, samples);
    long bytes = format.bytes(sampleRateHz, samples);
    ticket.rest();
    reply.start(
        HttpURLConnection.HTTP_OK,
        format.mediaType(),
        bytes == Format.UNKNOWN ? Reply.STREAMED : bytes);
    if (reply.wantsBody()) {
      play(
          0,
          (block, count) -> {
            encoder.write(block, 0, count);
            passOn(encoded, reply);
          });
      encoder.finish();
      passOn(encoded, reply);
    }
    reply.finish();
  }

  private void passOn(ByteArrayOutputStream encoded, Reply reply) throws IOException {
    ticket.rest();
    encoded.writeTo(reply);
    encoded.reset();
  }

  /**
   * Computes the speech, and returns the samples of the answer so far.
   *
   * @param samplesBefore what the same answer has had already, which counts towards its limit
   * @param listener must give up the turn before it waits for the client
   */
  long play(long samplesBefore, Listener listener) throws Exception {
    byte[] block = new byte[BLOCK_BYTES];
    long samples = samplesBefore;
    int wanted = FIRST_BLOCK_BYTES;
    ticket.work();
    for (Iterator<Callable<AudioInputStream>> parts = speech.parts(); parts.hasNext(); ) {
      Callable<AudioInputStream> next = parts.next();
      AudioInputStream part = planned.isEmpty() ? next.call() : planned.remove();
      samples = checked(samples + part.getFrameLength());
      for (long left = Short.BYTES * part.getFrameLength(); left > 0; ) {
        int count = (int) Math.min(left, wanted);
        Arrays.fill(block, part.readNBytes(block, 0, count), count, (byte) 0);
        listener.hear(block, count);
        ticket.work();
        left -= count;
        wanted = Math.min(BLOCK_BYTES, 2 * wanted);
      }
    }
    return samples;
  }

  /** Plans some parts, and returns their samples. Other requests get a turn in between. */
  private long plan(int mostParts) throws Exception {
    long samples = 0;
    ticket.work();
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
    if (samples > (long) limits.maxAudioSeconds() * sampleRateHz) {
      throw Refusal.tooLarge(
          "the audio", limits.maxAudioSeconds(), "seconds", "--max-audio-seconds");
    }
    return samples;
  }
}
