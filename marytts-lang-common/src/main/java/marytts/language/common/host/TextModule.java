package marytts.language.common.host;

import java.util.regex.Pattern;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** TEXT to RAWMARYXML. Unlike the host's own, it keeps every mark, and it takes an empty text. */
public final class TextModule extends DocumentModule {
  /** Stands for an empty text, since the host passes over a paragraph with none. */
  static final String NO_WORDS = ".";

  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|[\\f\\x85\\u2028\\u2029]");
  private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t]*+\\n");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\uFFFE\\uFFFF]");

  /** XML allows this noncharacter, and it is read like those that XML forbids. */
  private static final String UNASSIGNED = "\uFDD0";

  /** The module for a language code. */
  public TextModule(String languageCode) {
    super("Text", MaryDataType.TEXT, MaryDataType.RAWMARYXML, languageCode);
  }

  @Override
  public MaryData process(MaryData input) {
    Document document = MaryXML.newDocument();
    Element root = document.getDocumentElement();
    root.setAttribute(Speakers.LANG, Speakers.languageTagOf(input));
    String text = LINE_END.matcher(input.getPlainText()).replaceAll("\n");
    text = NOT_IN_XML.matcher(text).replaceAll(UNASSIGNED);
    for (String paragraph : BLANK_LINE.split(CONTROL.matcher(text).replaceAll(" "))) {
      if (!paragraph.isBlank()) {
        Dom.append(root, MaryXML.PARAGRAPH).setTextContent(paragraph);
      }
    }
    if (!root.hasChildNodes()) {
      Dom.append(root, MaryXML.PARAGRAPH).setTextContent(NO_WORDS);
    }
    return result(input, document);
  }
}
