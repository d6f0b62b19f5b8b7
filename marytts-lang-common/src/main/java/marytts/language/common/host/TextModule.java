package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.text.Token;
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
    String clean = CONTROL.matcher(text).replaceAll(" ");
    Optional<FrontEnd> frontEnd = Speakers.languageOf(Speakers.localeOf(root)).map(FrontEnd::new);
    List<List<Token>> sentences =
        frontEnd.isEmpty() ? List.of() : listed(frontEnd.get().sentences(text));
    if (frontEnd.isEmpty() || sentences.equals(listed(frontEnd.get().sentencesAsWritten(clean)))) {
      for (String paragraph : BLANK_LINE.split(clean)) {
        if (!paragraph.isBlank()) {
          Dom.append(root, MaryXML.PARAGRAPH).setTextContent(paragraph);
        }
      }
    } else {
      addTokens(sentences, text, root);
    }
    if (!root.hasChildNodes()) {
      Dom.append(root, MaryXML.PARAGRAPH).setTextContent(NO_WORDS);
    }
    return result(input, document);
  }

  private static List<List<Token>> listed(Iterable<List<Token>> sentences) {
    List<List<Token>> all = new ArrayList<>();
    sentences.forEach(all::add);
    return all;
  }

  /** Text inside MaryXML is read as written, so plain text that has Markdown goes in as tokens. */
  private static void addTokens(List<List<Token>> sentences, String text, Element root) {
    Element paragraph = null;
    int end = 0;
    for (List<Token> tokens : sentences) {
      int start = Math.max(end, tokens.get(0).start());
      if (paragraph == null || BLANK_LINE.matcher(text).region(end, start).find()) {
        paragraph = Dom.append(root, MaryXML.PARAGRAPH);
      }
      Element sentence = Dom.append(paragraph, MaryXML.SENTENCE);
      for (Token token : tokens) {
        Element element = Dom.append(sentence, MaryXML.TOKEN);
        element.setTextContent(token.text());
        if (!token.spaceBefore() && element.getPreviousSibling() != null) {
          element.setAttribute(Tokens.ATTACHMENT, "previous");
        }
        end = Math.max(end, token.end());
      }
    }
  }
}
