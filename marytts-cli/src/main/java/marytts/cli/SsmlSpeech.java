package marytts.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import marytts.cli.audio.Destination;
import marytts.cli.host.EmbeddedHost;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.internal.speech.DocumentParts;
import marytts.cli.internal.speech.Documents;
import marytts.cli.internal.speech.MarkedInput;
import marytts.cli.internal.speech.Part;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.host.Audio;
import marytts.hsmm.internal.marks.Passage;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Speakers;
import marytts.language.common.internal.host.XmlSource;
import marytts.language.common.internal.marks.Source;
import marytts.modules.synthesis.Voice;
import marytts.voicebuilder.internal.InOrder;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import picocli.CommandLine;

/** The speech of an SSML document, through the host. */
final class SsmlSpeech implements Destination.Speech {
  /** The samples of one sentence, and how much of the text it stands for. */
  private record Spoken(byte[] samples, int chars) {}

  private static final int MAX_DEPTH = 200;
  private static final int ENTITY_ALLOWANCE_CHARS = 100_000;

  private final Job job;
  private final Iterable<Callable<Part>> parts;
  private final PrintWriter err;
  private final int textChars;

  /**
   * Reads the document, and writes its marks if they are wanted.
   *
   * @param prosody attributes for a {@code prosody} element around all of it
   */
  SsmlSpeech(
      String ssml,
      VoiceOptions voices,
      Map<String, String> prosody,
      MarksOption marks,
      CommandLine command)
      throws Exception {
    Document document = new SafeXml(ssml.length() + ENTITY_ALLOWANCE_CHARS, MAX_DEPTH).parse(ssml);
    this.err = command.getErr();
    this.textChars = document.getDocumentElement().getTextContent().length();
    String voiceName = voices.voice().info().name();
    EmbeddedHost.start(voices.jars());
    Voice voice = Speakers.named(voiceName);
    MaryData input = new MaryData(MaryDataType.SSML, voice.getLocale());
    input.setDefaultVoice(voice);
    input.setDocument(document);
    Job whole = new Job(input, command.getParseResult().hasMatchedOption("--voice"));
    Source source = marks.isGiven() ? new XmlSource(ssml, document) : null;
    MaryData raw = Documents.asMaryXml(whole.input());
    Element root = raw.getDocument().getDocumentElement();
    Element around = Dom.create(root, MaryXML.PROSODY);
    prosody.forEach(around::setAttribute);
    while (root.hasChildNodes()) {
      around.appendChild(root.getFirstChild());
    }
    root.appendChild(around);
    job = new Job(raw);
    if (marks.isGiven()) {
      MarkedInput marked = MarkedInput.of(source, raw);
      marks.write(marked, job.sampleRateHz());
      parts = marked.parts();
    } else {
      parts = speak(job);
    }
  }

  private static Iterable<Callable<Part>> speak(Job job) throws Exception {
    Optional<Locale> ours = Documents.ourLocale(job.input());
    if (ours.isPresent()) {
      return new DocumentParts(job.input(), ours.get());
    }
    return List.of(() -> new Part(job.speak().parts().next().call(), Optional.empty()));
  }

  int sampleRateHz() {
    return job.sampleRateHz();
  }

  @Override
  public void writeTo(OutputStream samples) throws IOException {
    Progress progress = new Progress(err, textChars);
    InOrder.run(
        parts,
        next -> {
          Part part = next.call();
          return new Spoken(
              Audio.bytes(part.audio()), part.passage().map(SsmlSpeech::chars).orElse(0));
        },
        spoken -> {
          samples.write(spoken.samples());
          progress.advance(spoken.chars());
        });
    progress.finish();
  }

  /** About as many characters as the sentence had. */
  private static int chars(Passage passage) {
    return passage.renditions().stream()
        .flatMap(rendition -> rendition.utterance().words().stream())
        .mapToInt(word -> word.text().length() + 1)
        .sum();
  }
}
