package marytts.hsmm.host;

import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.host.Boundaries;
import marytts.language.common.host.DocumentModule;
import marytts.language.common.host.Dom;
import org.w3c.dom.Element;

/** AUDIO to REALISED_DURATIONS. The host's own module counts each earlier sentence again. */
public final class DurationsModule extends DocumentModule {
  /** The module for a language code. */
  public DurationsModule(String languageCode) {
    super("Durations", MaryDataType.AUDIO, MaryDataType.REALISED_DURATIONS, languageCode);
  }

  @Override
  public MaryData process(MaryData input) {
    StringBuilder labels = new StringBuilder("#\n");
    double endMs = 0;
    for (Element element : Dom.find(input.getDocument(), MaryXML.PHONE, MaryXML.BOUNDARY)) {
      boolean phone = Dom.is(element, MaryXML.PHONE);
      String attribute = phone ? "d" : Boundaries.DURATION;
      if (element.hasAttribute(attribute)) {
        endMs += Boundaries.milliseconds(element, attribute);
        // The middle column is the colour field of the XWaves label format.
        labels.append(endMs / 1000).append(" 125 ");
        labels.append(phone ? element.getAttribute("p") : "_").append('\n');
      }
    }
    MaryData result = new MaryData(getOutputType(), input.getLocale());
    result.setPlainText(labels.toString());
    return result;
  }
}
