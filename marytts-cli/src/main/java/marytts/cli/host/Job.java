package marytts.cli.host;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.sound.sampled.AudioInputStream;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.engine.SampleStream;
import marytts.hsmm.host.Audio;
import marytts.hsmm.host.Effects;
import marytts.hsmm.host.EngineVoice;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.voice.Narrator;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Pipeline;
import marytts.language.common.host.Sentences;
import marytts.language.common.host.Speakers;
import marytts.language.common.text.Token;
import marytts.modules.synthesis.Voice;
import marytts.server.Request;
import marytts.util.data.audio.SequenceAudioInputStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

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
    this.input = input;
    Voice voice = input.getDefaultVoice();
    float rateHz = (voice == null ? Voice.AF16000 : voice.dbAudioFormat()).getSampleRate();
    Pipeline.setFormat(input, Audio.format((int) rateHz));
    if (input.getType().isXMLType()) {
      checkRoot(input.getDocument().getDocumentElement());
    }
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

  /** The rate of all of its speech. */
  public int sampleRateHz() {
    return (int) input.getAudioFileFormat().getFormat().getSampleRate();
  }

  /** The input as a type other than audio. */
  public MaryData convert(MaryDataType target) throws Exception {
    MaryData data = asMaryXml();
    Optional<Locale> ours = ourLocale(data);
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
    if (input.getType() == MaryDataType.TEXT
        && input.getDefaultVoice() instanceof EngineVoice voice) {
      return narrate(voice);
    }
    MaryData data = asMaryXml();
    Optional<Locale> ours = ourLocale(data);
    if (ours.isEmpty()) {
      byte[] samples = Audio.bytes(stockRequest(data, MaryDataType.AUDIO).getAudio());
      return () -> parts(Stream.of(samples), this::asAudio);
    }
    MaryData whole =
        data.getType() == MaryDataType.RAWMARYXML
            ? Pipeline.run(data, MaryDataType.TOKENS, ours.get())
            : data;
    List<Element> sentences = Sentences.atLeastOne(whole.getDocument());
    return () ->
        parts(
            sentences.stream(),
            sentence -> {
              MaryData one = Pipeline.withDocument(whole, Sentences.isolate(sentence), ours.get());
              return Pipeline.run(one, MaryDataType.AUDIO, ours.get()).getAudio();
            });
  }

  /** Plain text needs no document. */
  private Speech narrate(EngineVoice voice) {
    Effects effects = Effects.parse(input.getDefaultEffects());
    Narrator narrator = new Narrator(voice.engine(), Prosody.NONE, effects.onVoice());
    Iterable<List<Token>> sentences = narrator.sentences(input.getPlainText());
    return () ->
        parts(
            StreamSupport.stream(sentences.spliterator(), false),
            sentence -> {
              List<AudioInputStream> utterances = new ArrayList<>();
              for (SampleStream samples : narrator.speak(sentence)) {
                utterances.add(effects.apply(Audio.of(samples, sampleRateHz())));
              }
              return new SequenceAudioInputStream(Audio.format(sampleRateHz()), utterances);
            });
  }

  /** Turns a piece of the input into its speech. */
  private interface Speaker<T> {
    AudioInputStream speak(T piece) throws Exception;
  }

  private static <T> Iterator<Callable<AudioInputStream>> parts(
      Stream<T> pieces, Speaker<T> speaker) {
    return pieces.<Callable<AudioInputStream>>map(piece -> () -> speaker.speak(piece)).iterator();
  }

  private AudioInputStream asAudio(byte[] samples) {
    return new AudioInputStream(
        new ByteArrayInputStream(samples),
        Audio.format(sampleRateHz()),
        samples.length / Short.BYTES);
  }

  private MaryData asMaryXml() throws Exception {
    MaryDataType type = input.getType();
    boolean beforeMaryXml = type == MaryDataType.TEXT || type.isXMLType() && !type.isMaryXML();
    MaryData data =
        beforeMaryXml ? Pipeline.run(input, MaryDataType.RAWMARYXML, input.getLocale()) : input;
    if (data.getType().isMaryXML()) {
      Element root = data.getDocument().getDocumentElement();
      if (root.getAttribute("xml:lang").isBlank()) {
        root.setAttribute("xml:lang", input.getLocale().toLanguageTag());
      }
    }
    return data;
  }

  /** The first locale of ours in a document. Every voice and locale in it must be installed. */
  private static Optional<Locale> ourLocale(MaryData data) {
    List<Locale> locales = new ArrayList<>();
    if (data.getType().isMaryXML()) {
      collectLocales(data.getDocument().getDocumentElement(), locales);
    }
    return locales.stream().filter(locale -> Speakers.languageOf(locale).isPresent()).findFirst();
  }

  private static void collectLocales(Element element, List<Locale> locales) {
    if (element.hasAttribute("xml:lang") || Dom.is(element, MaryXML.VOICE)) {
      locales.add(Speakers.localeOf(element));
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        collectLocales(inner, locales);
      }
    }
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
