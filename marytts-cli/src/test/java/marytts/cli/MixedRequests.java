package marytts.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Requests of every kind for the real voices, sent alone and then together. */
final class MixedRequests {
  private static final List<String> OUTPUTS =
      List.of(
          "TOKENS",
          "PHONEMES",
          "ACOUSTPARAMS",
          "TARGETFEATURES",
          "REALISED_DURATIONS",
          "PRAAT_TEXTGRID");
  private static final List<String> FORMATS =
      List.of(
          "WAVE_FILE",
          "AU_FILE",
          "WAVE_STREAM",
          "AU_STREAM",
          "MP3_STREAM",
          "OPUS_FILE",
          "FLAC_FILE");
  private static final List<String> EFFECTS =
      List.of("Rate", "F0Add", "F0Scale", "Volume", "Chorus");

  private MixedRequests() {}

  static List<String> of(List<String> portuguese, List<String> vietnamese, int count) {
    Random random = new Random(3);
    List<String> forms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean first = random.nextBoolean();
      String text = pick(first ? portuguese : vietnamese, random);
      List<String> changes =
          new ArrayList<>(List.of("VOICE", first ? "ptbr-m001-hsmm" : "vi-vais-hsmm"));
      changes.addAll(List.of("AUDIO", pick(FORMATS, random)));
      if (random.nextInt(3) == 0) {
        changes.addAll(List.of("OUTPUT_TYPE", pick(OUTPUTS, random)));
      }
      if (random.nextInt(3) == 0) {
        changes.addAll(List.of("effect_" + pick(EFFECTS, random) + "_selected", "on"));
      }
      if (random.nextInt(3) == 0) {
        changes.addAll(List.of("INPUT_TYPE", "SSML"));
        text =
            "<speak><prosody rate='"
                + (80 + random.nextInt(60))
                + "%'><![CDATA["
                + text
                + "]]></prosody></speak>";
      }
      forms.add(Client.form(text, changes.toArray(String[]::new)));
    }
    return forms;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Requests to OpenAI's route, to {@code /marks}, and to Wyoming, whole and streamed. */
  static List<Callable<byte[]>> ofOtherProtocols(
      Client client, int wyomingPort, List<String> texts, int count) {
    Random random = new Random(4);
    List<Callable<byte[]>> requests = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String text = pick(texts, random);
      String format = pick(List.of("mp3", "opus", "flac", "wav", "pcm"), random);
      Map<String, ?> body =
          Map.of(
              "input",
              text,
              "voice",
              "alloy",
              "response_format",
              format,
              "speed",
              1 + random.nextInt(4) / 4.0);
      boolean streamed = random.nextBoolean();
      if (i % 4 == 0) {
        byte[] form =
            Client.form(text, "FORMAT", pick(List.of("json", "srt", "vtt"), random))
                .getBytes(StandardCharsets.UTF_8);
        requests.add(
            () -> client.post("/marks", "application/x-www-form-urlencoded", form).ok().body());
      }
      requests.add(
          i % 2 == 0
              ? () -> client.speech(body).ok().body()
              : () -> wyoming(wyomingPort, text, streamed));
    }
    return requests;
  }

  private static byte[] wyoming(int port, String text, boolean streamed) throws IOException {
    try (WyomingClient client = new WyomingClient(port)) {
      Sound sound =
          streamed ? client.stream(Map.of(), text, 5) : client.synthesize(Map.of("text", text));
      ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * sound.samples().length);
      bytes.asShortBuffer().put(sound.samples());
      return bytes.array();
    }
  }

  static List<Callable<byte[]>> posts(Client client, List<String> forms) {
    return forms.stream()
        .<Callable<byte[]>>map(form -> () -> client.post(form).ok().body())
        .toList();
  }

  /** How many answers to concurrent clients differ from those given alone. Any failure throws. */
  static int differences(List<Callable<byte[]>> requests, int clients) throws Exception {
    List<Callable<Boolean>> repeats = new ArrayList<>();
    for (Callable<byte[]> request : requests) {
      byte[] alone = digest(request);
      repeats.add(() -> Arrays.equals(alone, digest(request)));
    }
    Collections.shuffle(repeats, new Random(5));
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      int differences = 0;
      for (Future<Boolean> same : threads.invokeAll(repeats)) {
        differences += same.get() ? 0 : 1;
      }
      return differences;
    } finally {
      threads.shutdown();
    }
  }

  private static byte[] digest(Callable<byte[]> request) throws Exception {
    return MessageDigest.getInstance("SHA-256").digest(request.call());
  }
}
