package marytts.cli;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import marytts.MaryInterface;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.server.Limits;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.host.EngineVoice;
import marytts.language.common.FrontEnd;
import marytts.language.common.host.Speakers;
import marytts.language.common.utterance.Utterance;
import marytts.modules.synthesis.Voice;
import org.junit.Test;

/**
 * What the host and the server add to the engine's work, for docs/speed.md. It counts the processor
 * time of Java's threads, so that other load on the machine matters little. Run only when named.
 */
public class HostMeasurements {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int ROUNDS = Integer.getInteger("rounds", 30);
  private static final int LONG_CHARS = 99_000;
  private static final int WAV_HEADER_BYTES = 44;

  /** The median and the quartiles of the rounds after the first half, which warm the code up. */
  private static void report(String name, List<Double> rounds) {
    List<Double> late = rounds.stream().skip(rounds.size() / 2).sorted().toList();
    int count = late.size();
    System.out.printf(
        Locale.ROOT,
        "%-50s %.2f (%.2f to %.2f)%n",
        name,
        late.get(count / 2),
        late.get(count / 4),
        late.get(3 * count / 4));
  }

  private static double ownMs(Callable<?> work) throws Exception {
    long start = THREADS.getCurrentThreadCpuTime();
    work.call();
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
  }

  /** The time of all threads but the client's. */
  private static double serverMs(Callable<?> client) throws Exception {
    long start = othersNs();
    client.call();
    return (othersNs() - start) / 1e6;
  }

  private static long othersNs() {
    return Arrays.stream(THREADS.getAllThreadIds()).map(THREADS::getThreadCpuTime).sum()
        - THREADS.getCurrentThreadCpuTime();
  }

  @Test
  public void textToWavOverTheEnginesOwnSpeed() throws Exception {
    for (String voice : List.of("ptbr-m001-hsmm", "vi-vais-hsmm")) {
      MaryInterface host = TestHost.local(voice, "TEXT", "AUDIO");
      SpeechEngine engine = ((EngineVoice) Speakers.named(voice)).engine();
      List<String> lines = SharedText.sentences(engine.language().locale().getLanguage(), 20);
      String text = String.join("\n\n", lines);
      List<Utterance> utterances = new FrontEnd(engine.language()).analyse(text);
      Callable<Integer> alone =
          () ->
              utterances.stream()
                  .mapToInt(each -> engine.prepare(each).render().readAll().length)
                  .sum();
      Callable<Integer> local = () -> samples(lines, line -> wav(host, line));
      Callable<Integer> served =
          () -> samples(lines, line -> TestHost.CLIENT.process(line, "VOICE", voice).ok().body());
      // Only the host gives a sentence without words its silence.
      assertEquals(1, (double) local.call() / alone.call(), 0.02);
      assertEquals(local.call(), served.call());
      List<Double> localRatios = new ArrayList<>();
      List<Double> servedRatios = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        double engineMs = ownMs(alone);
        localRatios.add(engineMs / ownMs(local));
        servedRatios.add(engineMs / serverMs(served));
      }
      report(voice + ", LocalMaryInterface over the engine", localRatios);
      report(voice + ", the server over the engine", servedRatios);
    }
  }

  /** Makes the WAV file of a text. */
  private interface Speaker {
    byte[] wav(String text) throws Exception;
  }

  private static int samples(List<String> lines, Speaker speaker) throws Exception {
    int samples = 0;
    for (String line : lines) {
      samples += (speaker.wav(line).length - WAV_HEADER_BYTES) / Short.BYTES;
    }
    return samples;
  }

  private static byte[] wav(MaryInterface host, String text) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AudioSystem.write(host.generateAudio(text), AudioFileFormat.Type.WAVE, file);
    return file.toByteArray();
  }

  @Test
  public void millisecondsToTheFirstAudioOfALongInput() throws Exception {
    List<String> lines =
        SharedText.sentences("pt", 3000).stream()
            .map(line -> line.replaceAll("[<&]", "") + ". ")
            .toList();
    String[] dense = {
      "<prosody rate='90%%'>%s</prosody>",
      "%s<break time='300ms'/><mark name='m'/>",
      "<emphasis>%s</emphasis>",
      "<phoneme alphabet='ipa' ph='toˈmatʃi'>x</phoneme> %s",
      "<say-as interpret-as='date' format='yyyymmdd'>20240131</say-as> %s"
    };
    Map<String, String> inputs = new LinkedHashMap<>();
    inputs.put("plain text", filled(lines::get));
    inputs.put("SSML without markup", MarkupTest.ssml(filled(lines::get)));
    inputs.put(
        "SSML with a <p> for each sentence",
        MarkupTest.ssml(filled(i -> "<p>" + lines.get(i) + "</p>")));
    inputs.put(
        "SSML with markup of five kinds in turn",
        MarkupTest.ssml(filled(i -> dense[i % dense.length].formatted(lines.get(i)))));
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < 2 * ROUNDS; round++) {
      for (Map.Entry<String, String> input : inputs.entrySet()) {
        times
            .computeIfAbsent(input.getKey(), name -> new ArrayList<>())
            .add(ownMs(() -> firstAudio(input.getValue())));
      }
    }
    times.forEach(HostMeasurements::report);
  }

  private static String filled(IntFunction<String> pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; text.length() < LONG_CHARS; i++) {
      text.append(pieces.apply(i));
    }
    return text.toString();
  }

  /** What the server does between a request's form and its first block of samples. */
  private static Void firstAudio(String text) throws Exception {
    Limits limits = TestHost.LIMITS;
    Voice voice = Speakers.named("ptbr-m001-hsmm");
    boolean ssml = text.startsWith("<speak");
    MaryData input = new MaryData(ssml ? MaryDataType.SSML : MaryDataType.TEXT, voice.getLocale());
    input.setDefaultVoice(voice);
    if (ssml) {
      input.setDocument(new SafeXml(limits.maxChars(), limits.maxXmlDepth()).parse(text));
    } else {
      input.setPlainText(text);
    }
    byte[] block = new byte[4096];
    assertEquals(
        block.length,
        new Job(input).speak().parts().next().call().readNBytes(block, 0, block.length));
    return null;
  }
}
