package marytts.cli.internal.speech;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.hsmm.prosody.Prosody;
import marytts.language.common.host.Dom;
import marytts.language.common.host.Pipeline;
import marytts.language.common.host.Speakers;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Makes MaryXML of an input, and finds its faults before any of it is spoken. */
public final class Documents {
  private static final String LANG = "xml:lang";
  private static final List<String> PROSODY =
      List.of("rate", "pitch", "range", "contour", "volume");

  private Documents() {}

  /** The input as MaryXML with a language, unless it is of a type that cannot be made so. */
  public static MaryData asMaryXml(MaryData input) throws Exception {
    MaryDataType type = input.getType();
    boolean beforeMaryXml = type == MaryDataType.TEXT || type.isXMLType() && !type.isMaryXML();
    MaryData data =
        beforeMaryXml ? Pipeline.run(input, MaryDataType.RAWMARYXML, input.getLocale()) : input;
    if (data.getType().isMaryXML()) {
      Element root = data.getDocument().getDocumentElement();
      if (root.getAttribute(LANG).isBlank()) {
        root.setAttribute(LANG, input.getLocale().toLanguageTag());
      }
    }
    return data;
  }

  /**
   * The first locale of ours in a document. Refuses a voice that is not installed and a value of
   * {@code prosody} that cannot be read, which would otherwise break off a stream in its middle.
   */
  public static Optional<Locale> ourLocale(MaryData data) {
    if (!data.getType().isMaryXML()) {
      return Optional.empty();
    }
    Set<Locale> ours = new LinkedHashSet<>();
    check(data.getDocument().getDocumentElement(), false, ours, new HashSet<>());
    return ours.stream().findFirst();
  }

  private static void check(
      Element element, boolean inOurs, Set<Locale> ours, Set<List<String>> checked) {
    boolean isOurs = inOurs;
    if (element.hasAttribute(LANG) || Dom.is(element, MaryXML.VOICE)) {
      Locale locale = Speakers.localeOf(element);
      isOurs = ours.contains(locale) || Speakers.languageOf(locale).isPresent();
      if (isOurs) {
        ours.add(locale);
      }
    }
    if (isOurs
        && Dom.is(element, MaryXML.PROSODY)
        && checked.add(PROSODY.stream().map(element::getAttribute).toList())) {
      Prosody.parse(element::getAttribute);
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        check(inner, isOurs, ours, checked);
      }
    }
  }
}
