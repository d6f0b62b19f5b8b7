package marytts.language.common.host;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Reads the times of SSML, such as {@code 250ms} and {@code 1.5s}. */
final class Times {
  private static final Pattern TIME = Pattern.compile("\\+?(\\d+(?:\\.\\d*)?|\\.\\d+) ?(ms|s|)");

  private Times() {}

  static double milliseconds(Element element, String attribute) {
    Matcher time = TIME.matcher(element.getAttribute(attribute).strip());
    if (!time.matches()) {
      throw SsmlElements.wrongValue(element, attribute);
    }
    return Double.parseDouble(time.group(1)) * (time.group(2).equals("s") ? 1000 : 1);
  }
}
