package marytts.cli.server;

import emotionml.Checker;
import emotionml.exceptions.ConfigurationException;
import emotionml.exceptions.NotValidEmotionmlException;
import java.util.List;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks EmotionML before the host does, which would fetch any vocabulary that it names. */
final class EmotionMl {
  /** The host's jar has a copy of these. */
  private static final String STANDARD_VOCABULARIES = "http://www.w3.org/TR/emotion-voc/xml#";

  private static final List<String> VOCABULARY_ATTRIBUTES =
      List.of("category-set", "dimension-set", "appraisal-set", "action-tendency-set");

  private EmotionMl() {}

  /** One at a time, since the checker shares a parser. */
  static synchronized void check(Document document) {
    NodeList elements = document.getElementsByTagName("*");
    for (int i = 0, count = elements.getLength(); i < count; i++) {
      for (String attribute : VOCABULARY_ATTRIBUTES) {
        String address = ((Element) elements.item(i)).getAttribute(attribute);
        if (!address.replace(STANDARD_VOCABULARIES, "#").matches("|#[^#]*")) {
          throw new IllegalArgumentException(
              attribute
                  + " must start with # or "
                  + STANDARD_VOCABULARIES
                  + "; nothing is fetched");
        }
      }
    }
    try {
      new Checker().validate(document);
    } catch (ConfigurationException e) {
      throw new IllegalStateException("the host cannot check EmotionML", e);
    } catch (NotValidEmotionmlException e) {
      String detail = e.getCause() == null ? "" : ": " + e.getCause().getMessage();
      throw new IllegalArgumentException("bad EmotionML: " + e.getMessage() + detail, e);
    }
  }
}
