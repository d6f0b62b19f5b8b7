package marytts.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import marytts.cli.internal.marks.MarkFormat;
import marytts.cli.internal.marks.MarkOutput;
import marytts.cli.internal.speech.MarkedInput;
import marytts.cli.internal.speech.Part;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.engine.SpeechEngine;
import marytts.hsmm.internal.marks.Passage;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.VoiceEffects;
import marytts.hsmm.voice.Narrator;
import marytts.language.common.internal.marks.Source;
import marytts.language.common.text.Token;
import marytts.voicebuilder.packaging.AtomicFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The option {@code --marks} of {@code say}. Marks need no samples, so they are written first. */
final class MarksOption {
  /** Adds every passage of an input to an output. */
  private interface Passages {
    void addTo(MarkOutput marks) throws Exception;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description =
          "Write the times of sentences, words and phones as .json, or captions as .srt or .vtt.")
  private Path file;

  boolean isGiven() {
    return file != null;
  }

  /** Refuses what cannot work before any time is spent. */
  void check() throws IOException {
    if (!isGiven()) {
      return;
    }
    format();
    ParseResult given = command.commandLine().getParseResult();
    if (given.hasMatchedOption("--corpus")) {
      throw new ParameterException(command.commandLine(), "--corpus takes no --marks");
    }
    for (String option : List.of("-i", "-o")) {
      Path other = given.matchedOptionValue(option, null);
      if (other != null
          && other.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new ParameterException(
            command.commandLine(), "--marks and " + option + " name the same file");
      }
    }
    AtomicFile.checkWritable(file);
  }

  private MarkFormat format() {
    String name = file.toString();
    return MarkFormat.named(name.substring(name.lastIndexOf('.') + 1))
        .orElseThrow(
            () ->
                new ParameterException(
                    command.commandLine(),
                    "--marks writes a .json, .srt or .vtt file, not " + file));
  }

  /** Writes the marks of plain text, if they are wanted. */
  void write(String text, SpeechEngine engine, Prosody prosody) throws IOException {
    if (isGiven()) {
      int rateHz = engine.sampleRateHz();
      write(
          text::substring,
          rateHz,
          marks -> {
            for (List<Token> sentence :
                new Narrator(engine, prosody, VoiceEffects.NONE).sentences(text)) {
              Passage passage = Passage.of(sentence, engine, prosody, VoiceEffects.NONE);
              marks.add(
                  passage, passage.samples(rateHz).stream().mapToLong(SampleStream::length).sum());
            }
          });
    }
  }

  /** Writes the marks of a document. */
  void write(MarkedInput input, int sampleRateHz) throws IOException {
    write(
        input.source(),
        sampleRateHz,
        marks -> {
          for (Callable<Part> part : input.parts()) {
            part.call().markIn(marks);
          }
        });
  }

  private void write(Source source, int sampleRateHz, Passages passages) throws IOException {
    AtomicFile.write(
        file,
        target -> {
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Channels.newOutputStream(target), StandardCharsets.UTF_8));
          MarkOutput marks = new MarkOutput(format(), out, source, sampleRateHz);
          try {
            passages.addTo(marks);
          } catch (IOException | RuntimeException e) {
            throw e;
          } catch (Exception e) {
            throw new IOException(e);
          }
          marks.finish();
        });
  }
}
