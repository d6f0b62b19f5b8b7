package marytts.cli;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
      List.of("WAVE_FILE", "AU_FILE", "WAVE_STREAM", "AU_STREAM");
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

  /** How many answers to concurrent clients differ from those given alone. Any failure throws. */
  static int differences(Client client, List<String> forms, int clients) throws Exception {
    List<Callable<Boolean>> repeats = new ArrayList<>();
    for (String form : forms) {
      byte[] alone = digest(client, form);
      repeats.add(() -> Arrays.equals(alone, digest(client, form)));
    }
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

  private static byte[] digest(Client client, String form) throws Exception {
    return MessageDigest.getInstance("SHA-256").digest(client.post(form).ok().body());
  }
}
