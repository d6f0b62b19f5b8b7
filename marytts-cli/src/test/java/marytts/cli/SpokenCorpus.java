package marytts.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import marytts.hsmm.engine.PreparedUtterance;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/** A corpus in the host's layout, spoken by the Portuguese voice. No sentence has the phone L. */
final class SpokenCorpus {
  /** Its speech starts with the file, so its take starts before it. */
  static final String ABRUPT = "s01";

  /** It starts with two seconds of digital silence, and is 20 dB quieter. */
  static final String LATE = "s02";

  /** It says something else than its text. */
  static final String MISREAD = "misread";

  /** Another such, whose name has a digest that gets it set aside. */
  static final String MISREAD_ASIDE = "wrong2";

  static final String MISREAD_TEXT =
      "Só <i>isso</i> & \"aquilo\" chegaram de avião na sexta-feira.";

  /** A phone, and where it truly ends. */
  record Phone(String name, double endSeconds) {}

  private final SpeechEngine engine;
  private final Path folder;
  private final Map<String, List<Phone>> phones = new LinkedHashMap<>();

  SpokenCorpus(Path folder) throws IOException {
    this.folder = folder;
    engine = VoiceCatalog.installed().named("ptbr-m001-hsmm").engine();
    Files.createDirectories(folder.resolve("wav"));
    Files.createDirectories(folder.resolve("text"));
    try (InputStream prompts = SpokenCorpus.class.getResourceAsStream("prompts.txt")) {
      for (String text : new String(prompts.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        record(String.format(Locale.ROOT, "s%02d", phones.size() + 1), text, text);
      }
    }
    record(
        MISREAD,
        MISREAD_TEXT,
        "Um grupo de alunos montou uma banda de rock no ano passado, no sul do país.");
    record(
        MISREAD_ASIDE,
        "O avião pousou antes da hora marcada.",
        "Faz muito frio na serra quando chega o mês de junho.");
  }

  private void record(String id, String text, String spoken) throws IOException {
    Utterance utterance = new FrontEnd(engine.language()).analyse(spoken).get(0);
    PreparedUtterance prepared = engine.prepare(utterance);
    int[] frames = prepared.predictFrames(1);
    frames[0] = id.equals(ABRUPT) ? 0 : frames[0];
    short[] speech = prepared.render(frames, prepared.predictF0Hz(frames)).readAll();
    int lead = id.equals(LATE) ? 2 * engine.sampleRateHz() : 0;
    short[] samples = new short[lead + speech.length];
    for (int n = 0; n < speech.length; n++) {
      samples[lead + n] = (short) (speech[n] / (id.equals(LATE) ? 10 : 1));
    }
    writeWav(folder.resolve("wav/" + id + ".wav"), samples);
    Files.writeString(folder.resolve("text/" + id + ".txt"), text);

    List<Phone> truth = new ArrayList<>();
    List<Segment> segments = utterance.segments();
    for (int i = 0; i < frames.length; i++) {
      double end = lead + Arrays.stream(frames, 0, i + 1).sum() * engine.frameShiftSamples();
      if (!segments.get(i).isSilent()) {
        truth.add(new Phone(segments.get(i).phone(), end / engine.sampleRateHz()));
      }
    }
    phones.put(id, truth);
  }

  private void writeWav(Path file, short[] samples) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * samples.length);
    bytes.asShortBuffer().put(samples);
    AudioFormat format = new AudioFormat(engine.sampleRateHz(), Short.SIZE, 1, true, true);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, samples.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
  }

  Path folder() {
    return folder;
  }

  List<String> ids() {
    return List.copyOf(phones.keySet());
  }

  List<Phone> phones(String id) {
    return phones.get(id);
  }

  /** Copies some of the recordings to a new corpus. */
  Path copy(List<String> ids, Path target) throws IOException {
    for (String kind : List.of("wav/%s.wav", "text/%s.txt")) {
      for (String id : ids) {
        String name = String.format(Locale.ROOT, kind, id);
        Files.createDirectories(target.resolve(name).getParent());
        Files.copy(folder.resolve(name), target.resolve(name));
      }
    }
    return target;
  }

  /** The phones of a label file, without its silences. */
  static List<Phone> readLab(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .dropWhile(line -> !line.equals("#"))
        .skip(1)
        .map(line -> line.split(" "))
        .map(cells -> new Phone(cells[2], Double.parseDouble(cells[0])))
        .filter(phone -> !phone.name().equals("_"))
        .toList();
  }
}
