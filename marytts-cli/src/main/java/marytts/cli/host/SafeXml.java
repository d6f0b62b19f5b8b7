package marytts.cli.host;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Parses XML from a stranger. It opens no file and no address, and entities cannot make the
 * document larger than a text may be.
 *
 * @param maxChars the most text and attribute values, once entities are expanded
 * @param maxDepth how deep elements may nest
 */
public record SafeXml(int maxChars, int maxDepth) {
  private static final int MAX_ENTITY_EXPANSIONS = 5_000;
  private static final int MAX_ATTRIBUTE_CHARS = 10_000;
  private static final Pattern LEAD = Pattern.compile("[\\uFEFF\\s]++(?=<\\?xml)|\\uFEFF");
  private static final String XERCES = "http://apache.org/xml/features/";

  /** The document, or an {@link IllegalArgumentException} that says what is wrong and where. */
  public Document parse(String xml) {
    try {
      // Editors add a byte-order mark, and scripts a line end, before the declaration.
      Matcher lead = LEAD.matcher(xml);
      String text = lead.lookingAt() ? xml.substring(lead.end()) : xml;
      Document document = builder().parse(new InputSource(new StringReader(text)));
      if (size(document.getDocumentElement()) > maxChars) {
        throw new IllegalArgumentException("the XML expands beyond " + maxChars + " characters");
      }
      return document;
    } catch (SAXParseException e) {
      String place = "line " + e.getLineNumber() + ", column " + e.getColumnNumber();
      throw new IllegalArgumentException("bad XML at " + place + ": " + e.getMessage(), e);
    } catch (SAXException | IOException e) {
      throw new IllegalArgumentException("bad XML: " + e.getMessage(), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("this Java cannot parse XML safely", e);
    }
  }

  private DocumentBuilder builder() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setCoalescing(true);
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature(XERCES + "nonvalidating/load-external-dtd", false);
    factory.setFeature(XERCES + "dom/defer-node-expansion", false);
    factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setAttribute("jdk.xml.entityExpansionLimit", Integer.toString(MAX_ENTITY_EXPANSIONS));
    factory.setAttribute("jdk.xml.totalEntitySizeLimit", Integer.toString(maxChars));
    factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(maxDepth));
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setErrorHandler(new DefaultHandler());
    builder.setEntityResolver(
        (publicId, systemId) -> {
          throw new SAXException("external entities are not allowed");
        });
    return builder;
  }

  /** Counts default values too, which a DOCTYPE can give to every element. */
  private static long size(Node node) {
    long chars = node instanceof Text text ? text.getLength() : 0;
    for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
      Node attribute = node.getAttributes().item(i);
      if (attribute.getNodeValue().length() > MAX_ATTRIBUTE_CHARS) {
        throw new IllegalArgumentException(
            attribute.getNodeName() + " is longer than " + MAX_ATTRIBUTE_CHARS + " characters");
      }
      chars += attribute.getNodeValue().length();
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      chars += size(child);
    }
    return chars;
  }
}
