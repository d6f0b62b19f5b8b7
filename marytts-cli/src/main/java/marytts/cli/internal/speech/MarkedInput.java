package marytts.cli.internal.speech;

import java.util.Locale;
import java.util.concurrent.Callable;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.host.EngineVoice;
import marytts.hsmm.prosody.Prosody;
import marytts.language.common.internal.host.XmlSource;
import marytts.language.common.internal.marks.Source;

/** The speech of an input, with the source in which its marks have their places. */
public record MarkedInput(Source source, Iterable<Callable<Part>> parts) {
  /**
   * Prepares an input that no module has touched.
   *
   * @param text the plain text, or the XML from which the input's document was parsed
   */
  public static MarkedInput of(MaryData input, String text) throws Exception {
    MaryDataType type = input.getType();
    if (type == MaryDataType.TEXT && input.getDefaultVoice() instanceof EngineVoice voice) {
      return new MarkedInput(text::substring, new TextParts(input, voice, Prosody.NONE));
    } else if (type == MaryDataType.TEXT) {
      throw Part.unmarkable();
    } else if (type != MaryDataType.SSML && type != MaryDataType.RAWMARYXML) {
      throw new IllegalArgumentException("speech marks need TEXT, SSML or RAWMARYXML, not " + type);
    }
    Source source = new XmlSource(text, input.getDocument());
    return of(source, Documents.asMaryXml(input));
  }

  /** Prepares RAWMARYXML whose nodes have their places in a source. */
  public static MarkedInput of(Source source, MaryData raw) {
    Locale locale = Documents.ourLocale(raw).orElseThrow(Part::unmarkable);
    return new MarkedInput(source, new DocumentParts(raw, locale));
  }
}
