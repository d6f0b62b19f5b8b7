package marytts.voicebuilder.internal.audio;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import marytts.language.common.internal.log.Log;

/** Has ffmpeg decode what no decoder here can, such as M4A and WebM. */
final class Ffmpeg implements Decoder, Closeable {
  static final String PROGRAM = "ffmpeg";

  private static final Log LOG = Log.of(Ffmpeg.class);

  /** A playlist that poses as audio must not make ffmpeg reach the network. */
  private static final String INPUT_OPTIONS =
      "-nostdin -v error -xerror -protocol_whitelist file -i";

  private static final String OUTPUT_OPTIONS = "-vn -c:a pcm_f32le -f wav -";

  private final Process process;
  private final String kind;
  private final FutureTask<Optional<String>> lastComplaint;
  private Decoder wav;

  private Ffmpeg(Process process, String kind) {
    this.process = process;
    this.kind = kind;
    // Unread complaints would fill their pipe and stop the program.
    lastComplaint =
        new FutureTask<>(() -> process.errorReader().lines().reduce((earlier, later) -> later));
    new Thread(lastComplaint).start();
  }

  /** Starts the program on a file of some kind, or says how to convert the file without it. */
  static Ffmpeg start(String program, Path file, String kind) throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(INPUT_OPTIONS.split(" ")));
    command.add("file:" + file.toAbsolutePath());
    command.addAll(List.of(OUTPUT_OPTIONS.split(" ")));
    LOG.debug("Decoding {}, which is {}, with ffmpeg", file, kind);
    try {
      return new Ffmpeg(new ProcessBuilder(command).start(), kind);
    } catch (IOException e) {
      throw new IOException(
          "it is "
              + kind
              + ", which needs ffmpeg; install that, or convert it elsewhere with: "
              + conversion(file),
          e);
    }
  }

  /** A shell command for the file and all like it. FLAC is then preferred to them. */
  private static String conversion(Path file) {
    String name = file.getFileName().toString();
    String folder = file.toAbsolutePath().normalize().getParent().toString().replace("'", "'\\''");
    String ending = name.substring(Math.max(0, name.lastIndexOf('.')));
    return "for f in '" + folder + "'/*" + ending + "; do ffmpeg -i \"$f\" \"${f%.*}.flac\"; done";
  }

  @Override
  public Sound next() throws IOException {
    if (wav == null) {
      try {
        wav = WavHeader.open(process.getInputStream());
      } catch (IOException e) {
        process.getInputStream().close();
        checkExit();
        throw e;
      }
    }
    Sound block = wav.next();
    if (block == null) {
      checkExit();
    }
    return block;
  }

  private void checkExit() throws IOException {
    try {
      if (process.waitFor() != 0) {
        String complaint = lastComplaint.get().orElse("no reason given").replaceFirst(".*: ", "");
        throw new IOException("it is " + kind + ", and ffmpeg cannot read it: " + complaint);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      throw new IOException("ffmpeg failed", e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
