package marytts.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import marytts.cli.audio.Destination;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.hsmm.voice.InstalledVoice;
import marytts.hsmm.voice.Narrator;
import marytts.hsmm.voice.SampleBytes;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.Token;
import marytts.voicebuilder.corpus.Corpus;
import marytts.voicebuilder.corpus.Problem;
import marytts.voicebuilder.corpus.Recording;
import marytts.voicebuilder.corpus.Transcript;
import marytts.voicebuilder.internal.InOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Speaks a text or a corpus, on all cores and in bounded memory. */
@Command(name = "say", description = "Speak a text, or write it to an audio file.")
final class SayCommand implements Callable<Void> {
  /** The speech of one sentence, and how much of the text it stands for. */
  private record Spoken(List<byte[]> utterances, int chars) {
    void writeTo(OutputStream out) throws IOException {
      for (byte[] samples : utterances) {
        out.write(samples);
      }
    }
  }

  @Spec private CommandSpec command;
  @Mixin private VoiceOptions voiceOptions = new VoiceOptions();
  @Mixin private TextSource source = new TextSource();
  @Mixin private MarksOption marks = new MarksOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write this .wav, .mp3, .opus, .ogg or .flac file, or standard output for -. Default: play.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "ENDING",
      description = "The format for -o or --out-dir, such as mp3. Default: by the name, or wav.")
  private String format;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "The speed, as in SSML: 1.5, +50%% or fast. From 0.25 to 4.")
  private String rate = "";

  @Option(
      names = "--pitch",
      paramLabel = "P",
      description = "The pitch, as in SSML: +2st, -10%%, +20Hz, 150Hz or high; or a ratio, 1.2.")
  private String pitch = "";

  @Option(names = "--ssml", description = "The text is an SSML document.")
  private boolean ssml;

  @Option(names = "--corpus", paramLabel = "DIR", description = "Speak each line of a corpus.")
  private Path corpus;

  @Option(names = "--out-dir", paramLabel = "DIR", description = "Where --corpus writes ID.wav.")
  private Path outputFolder;

  private PrintWriter err;

  /** Speaks as if picocli had read the same command line. */
  static void run(PlainSay plain, PrintWriter err) throws Exception {
    SayCommand say = new SayCommand();
    say.voiceOptions.choose(plain.locale(), plain.voice(), plain.voiceJar());
    say.source.choose(plain.input(), plain.words());
    say.output = plain.output();
    say.err = err;
    say.speak();
  }

  @Override
  public Void call() throws Exception {
    err = command.commandLine().getErr();
    speak();
    return null;
  }

  private void speak() throws Exception {
    Map<String, String> attributes = Map.of("rate", rate, "pitch", pitch);
    Prosody prosody = Prosody.parse(name -> attributes.getOrDefault(name, ""));
    checkOptions(prosody);
    marks.check();
    if (ssml) {
      SsmlSpeech speech =
          new SsmlSpeech(source.read(), voiceOptions, attributes, marks, command.commandLine());
      deliver(speech, speech.sampleRateHz());
      return;
    }
    InstalledVoice voice = voiceOptions.voice();
    if (Runtime.getRuntime().availableProcessors() > 1) {
      // The language loads its data on one core while the voice loads on another.
      String sample = source.sample();
      Thread language =
          new Thread(new FutureTask<>(() -> new FrontEnd(voice.language()).analyse(sample)));
      language.setDaemon(true);
      language.start();
    }
    int sampleRateHz = voice.info().sampleRateHz();
    if (corpus != null) {
      sayCorpus(new Narrator(voice.engine(), prosody, VoiceEffects.NONE), sampleRateHz);
      return;
    }
    String text = source.read();
    marks.write(text, voice.engine(), prosody);
    Narrator narrator = new Narrator(voice.engine(), prosody, VoiceEffects.NONE);
    deliver(out -> sayText(narrator, text, out), sampleRateHz);
  }

  private void deliver(Destination.Speech speech, int sampleRateHz) throws IOException {
    if (output == null) {
      Destination.play(speech, sampleRateHz);
    } else if (format == null) {
      Destination.save(speech, sampleRateHz, output);
    } else {
      Destination.save(speech, sampleRateHz, output, format);
    }
  }

  private void checkOptions(Prosody prosody) {
    if ((corpus == null) != (outputFolder == null)) {
      throw new ParameterException(command.commandLine(), "--corpus and --out-dir go together");
    } else if (corpus != null && (output != null || ssml || source.isGiven())) {
      throw new ParameterException(
          command.commandLine(), "--corpus takes no text, -i, -o or --ssml");
    } else if (format != null && output == null && corpus == null) {
      throw new ParameterException(command.commandLine(), "--format needs -o or --out-dir");
    } else if (!prosody.hasReachableRate()) {
      throw new ParameterException(
          command.commandLine(), "--rate is from 0.25 to 4 times the voice's own, not " + rate);
    }
  }

  private void sayText(Narrator narrator, String text, OutputStream out) throws IOException {
    Progress progress = new Progress(err, text.length());
    InOrder.run(
        narrator.sentences(text),
        sentence -> say(narrator, sentence),
        spoken -> {
          spoken.writeTo(out);
          progress.advance(spoken.chars());
        });
    progress.finish();
  }

  private static Spoken say(Narrator narrator, List<Token> sentence) throws IOException {
    List<byte[]> utterances = new ArrayList<>();
    for (SampleStream speech : narrator.speak(sentence)) {
      byte[] bytes = new byte[Math.multiplyExact(Short.BYTES, speech.length())];
      new SampleBytes(speech).readNBytes(bytes, 0, bytes.length);
      utterances.add(bytes);
    }
    int chars = 0;
    for (Token token : sentence) {
      chars += token.text().length() + (token.spaceBefore() ? 1 : 0);
    }
    return new Spoken(utterances, chars);
  }

  private void sayCorpus(Narrator narrator, int sampleRateHz) throws IOException {
    Corpus lines = Corpus.open(corpus, source.encoding());
    lines.problems().stream()
        .filter(
            problem ->
                problem.kind() == Problem.Kind.BAD_ROW || problem.kind() == Problem.Kind.DUPLICATE)
        .forEach(problem -> err.println("mary: " + problem));
    Files.createDirectories(outputFolder);
    for (Recording recording : lines.recordings()) {
      if (Files.isSameFile(recording.audio().toAbsolutePath().getParent(), outputFolder)) {
        throw new IOException("--out-dir holds the corpus's own recordings; name another folder");
      }
    }
    String ending = format == null ? "wav" : format;
    List<Transcript> transcripts = lines.transcripts();
    Progress progress =
        new Progress(err, transcripts.stream().mapToLong(line -> line.text().length()).sum());
    InOrder.run(
        transcripts,
        line -> {
          Destination.Speech speech =
              out -> {
                for (List<Token> sentence : narrator.sentences(line.text())) {
                  say(narrator, sentence).writeTo(out);
                }
              };
          Destination.save(
              speech, sampleRateHz, outputFolder.resolve(line.id() + "." + ending), ending);
          return (long) line.text().length();
        },
        progress::advance);
    progress.finish();
  }
}
