package marytts.cli.host;

import java.io.ByteArrayInputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.StreamSupport;
import javax.sound.sampled.AudioInputStream;
import marytts.cli.internal.speech.DocumentParts;
import marytts.cli.internal.speech.Documents;
import marytts.cli.internal.speech.Part;
import marytts.cli.internal.speech.TextParts;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.host.Audio;
import marytts.hsmm.host.EngineVoice;
import marytts.hsmm.prosody.Prosody;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Pipeline;
import marytts.language.common.host.Speakers;
import marytts.language.common.internal.locale.Locales;
import marytts.modules.synthesis.Voice;
import marytts.server.Request;
import org.w3c.dom.Element;

/**
 * One input on its way through the host's modules.
 *
 * <p>Input with any part in a language of ours is spoken sentence by sentence, so that its first
 * audio comes at once and its memory does not grow with its length. Other input goes to the host as
 * it is.
 */
public final class Job {
  /** Speech in parts, each of known length. It can be gone through more than once. */
  public interface Speech {
    /** The parts, each planned when it is asked for and computed when it is read. */
    Iterator<Callable<AudioInputStream>> parts();
  }

  private final MaryData input;

  /**
   * A job for the running host.
   *
   * @param input its text or document, with the voice, effects and other settings
   */
  public Job(MaryData input) {
    this(input, false);
  }

  /**
   * A job for the running host.
   *
   * @param voiceNamed whether the caller chose the voice by name. It then reads a document that
   *     claims a language which no voice speaks, and which would otherwise be refused.
   */
  public Job(MaryData input, boolean voiceNamed) {
    this.input = input;
    Voice voice = input.getDefaultVoice();
    float rateHz = (voice == null ? Voice.AF16000 : voice.dbAudioFormat()).getSampleRate();
    Pipeline.setFormat(input, Audio.format((int) rateHz));
    if (input.getType().isXMLType()) {
      Element root = input.getDocument().getDocumentElement();
      checkRoot(root);
      String claimed = root.getAttribute("xml:lang");
      if (!claimed.isBlank() && !Speakers.isSpoken(Locales.parse(claimed))) {
        if (voiceNamed || namesVoice(root)) {
          Speakers.overrule(root, voice);
        } else {
          Speakers.parse(claimed);
        }
      }
    }
  }

  private static boolean namesVoice(Element root) {
    return root.getElementsByTagNameNS("*", "voice").item(0) instanceof Element first
        && first.hasAttribute("name");
  }

  private void checkRoot(Element root) {
    String expected = input.getType().rootElement();
    if (!expected.equals(input.getType().isMaryXML() ? root.getTagName() : root.getLocalName())) {
      throw new IllegalArgumentException(
          input.getType() + " starts with <" + expected + ">, not <" + root.getTagName() + ">");
    } else if (input.getType().isMaryXML()
        && !MaryXML.getNamespace().equals(root.getNamespaceURI())) {
      throw new IllegalArgumentException("MaryXML needs xmlns=\"" + MaryXML.getNamespace() + "\"");
    }
  }

  /** The input with its settings. */
  public MaryData input() {
    return input;
  }

  /** The rate of all of its speech. */
  public int sampleRateHz() {
    return (int) input.getAudioFileFormat().getFormat().getSampleRate();
  }

  /** The input as a type other than audio. */
  public MaryData convert(MaryDataType target) throws Exception {
    MaryData data = Documents.asMaryXml(input);
    Optional<Locale> ours = Documents.ourLocale(data);
    if (ours.isEmpty()) {
      return stockRequest(data, target);
    }
    // The host lists the features of the default voice, whatever the document's language.
    if (target.name().endsWith("TARGETFEATURES")) {
      Speakers.voiceOf(data.getDocument().getDocumentElement(), data.getDefaultVoice())
          .ifPresent(data::setDefaultVoice);
    }
    return Pipeline.run(data, target, ours.get());
  }

  /** The input as speech. */
  public Speech speak() throws Exception {
    if (input.getType() == MaryDataType.TEXT && input.getDefaultVoice() instanceof EngineVoice) {
      return speak(Prosody.NONE);
    }
    MaryData data = Documents.asMaryXml(input);
    Optional<Locale> ours = Documents.ourLocale(data);
    if (ours.isEmpty()) {
      byte[] samples = Audio.bytes(stockRequest(data, MaryDataType.AUDIO).getAudio());
      return () -> List.<Callable<AudioInputStream>>of(() -> asAudio(samples)).iterator();
    }
    return audioOf(new DocumentParts(data, ours.get()));
  }

  /** Plain text as speech in a voice of this plugin, with the same prosody throughout. */
  public Speech speak(Prosody prosody) {
    if (input.getType() == MaryDataType.TEXT
        && input.getDefaultVoice() instanceof EngineVoice voice) {
      return audioOf(new TextParts(input, voice, prosody));
    }
    throw new IllegalArgumentException(
        "a rate or pitch needs plain text and a voice of this plugin");
  }

  private static Speech audioOf(Iterable<Callable<Part>> parts) {
    return () ->
        StreamSupport.stream(parts.spliterator(), false)
            .<Callable<AudioInputStream>>map(part -> () -> part.call().audio())
            .iterator();
  }

  private AudioInputStream asAudio(byte[] samples) {
    return new AudioInputStream(
        new ByteArrayInputStream(samples),
        Audio.format(sampleRateHz()),
        samples.length / Short.BYTES);
  }

  private static MaryData stockRequest(MaryData data, MaryDataType target) throws Exception {
    if (data.getType() == MaryDataType.RAWMARYXML) {
      Element root = data.getDocument().getDocumentElement();
      if (root.getTextContent().isBlank()) {
        // The host fails on a document without a paragraph.
        Dom.append(root, MaryXML.PARAGRAPH);
      }
    }
    // The host keeps a logger for each request number for good, so all get the same.
    int number = 0;
    Request request =
        new Request(
            data.getType(),
            target,
            data.getLocale(),
            data.getDefaultVoice(),
            data.getDefaultEffects(),
            data.getDefaultStyle(),
            number,
            data.getAudioFileFormat(),
            false,
            data.getOutputParams());
    request.setInputData(data);
    request.process();
    return request.getOutputData();
  }
}
