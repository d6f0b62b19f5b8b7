package marytts.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.audio.Destination;
import marytts.cli.host.EmbeddedHost;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.host.Audio;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Speakers;
import marytts.modules.synthesis.Voice;
import marytts.voicebuilder.internal.InOrder;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The speech of an SSML document, through the host. */
final class SsmlSpeech implements Destination.Speech {
  private static final int MAX_DEPTH = 200;
  private static final int ENTITY_ALLOWANCE_CHARS = 100_000;

  private final Job job;
  private final Job.Speech speech;
  private final PrintWriter err;
  private final int textChars;

  /**
   * Reads the document.
   *
   * @param prosody attributes for a {@code prosody} element around all of it
   */
  SsmlSpeech(String ssml, VoiceOptions voices, Map<String, String> prosody, PrintWriter err)
      throws Exception {
    Document document = new SafeXml(ssml.length() + ENTITY_ALLOWANCE_CHARS, MAX_DEPTH).parse(ssml);
    this.err = err;
    this.textChars = document.getDocumentElement().getTextContent().length();
    String voiceName = voices.voice().info().name();
    EmbeddedHost.start(voices.jars());
    Voice voice = Speakers.named(voiceName);
    MaryData input = new MaryData(MaryDataType.SSML, voice.getLocale());
    input.setDefaultVoice(voice);
    input.setDocument(document);
    MaryData raw = new Job(input).convert(MaryDataType.RAWMARYXML);
    Element root = raw.getDocument().getDocumentElement();
    Element around = Dom.create(root, MaryXML.PROSODY);
    prosody.forEach(around::setAttribute);
    while (root.hasChildNodes()) {
      around.appendChild(root.getFirstChild());
    }
    root.appendChild(around);
    job = new Job(raw);
    speech = job.speak();
  }

  int sampleRateHz() {
    return job.sampleRateHz();
  }

  @Override
  public void writeTo(OutputStream samples) throws IOException {
    List<Callable<AudioInputStream>> parts = new ArrayList<>();
    speech.parts().forEachRemaining(parts::add);
    Progress progress = new Progress(err, textChars);
    InOrder.run(
        parts,
        part -> Audio.bytes(plan(part)),
        bytes -> {
          samples.write(bytes);
          progress.advance(textChars / parts.size());
        });
    progress.finish();
  }

  /** One at a time, since even reading a DOM is not safe among threads. */
  private synchronized AudioInputStream plan(Callable<AudioInputStream> part) throws Exception {
    return part.call();
  }
}
