package marytts.language.common.host;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.text.SayAs;
import org.w3c.dom.Element;

/** What the {@code type} of MaryXML's {@code say-as} means. Other types are read as plain text. */
final class SayAsTypes {
  private static final Map<String, SayAs> KINDS =
      Map.of(
          "spell-out", SayAs.CHARACTERS,
          "acronym", SayAs.CHARACTERS,
          "number", SayAs.CARDINAL,
          "number:digits", SayAs.DIGITS,
          "number:ordinal", SayAs.ORDINAL,
          "date", SayAs.DATE,
          "time", SayAs.TIME,
          "telephone", SayAs.TELEPHONE,
          "currency", SayAs.CURRENCY);

  private SayAsTypes() {}

  static Optional<SayAs> kind(Element sayAs) {
    String type = sayAs.getAttribute("type");
    return Optional.ofNullable(KINDS.getOrDefault(type, KINDS.get(type.split(":", 2)[0])));
  }

  /** Rewrites a date of a type such as {@code date:mdy} as its language would write it. */
  static String inUsualOrder(Element sayAs, String text, Locale locale) {
    String type = sayAs.getAttribute("type");
    if (!type.startsWith("date")) {
      return text;
    }
    // Eight digits with no format can only be ISO 8601.
    String format =
        type.equals("date") && text.matches("[\\d?]{8}") ? "ymd" : type.replaceFirst("date:?", "");
    return StatedDate.read(format, text).map(date -> date.wording(locale)).orElse(text);
  }
}
