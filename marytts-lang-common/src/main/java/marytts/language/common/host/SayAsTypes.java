package marytts.language.common.host;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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

  /** Rewrites a date of a type such as {@code date:mdy} as day, month and year. */
  static String inUsualOrder(Element sayAs, String text) {
    String type = sayAs.getAttribute("type");
    if (!type.matches("date:(mdy|ymd|md|ym)") || !text.matches("\\d+([-/.]\\d+){1,2}")) {
      return text;
    }
    String order = type.substring("date:".length());
    String[] fields = text.split("\\D");
    return fields.length != order.length()
        ? text
        : "dmy"
            .chars()
            .map(order::indexOf)
            .filter(index -> index >= 0)
            .mapToObj(index -> fields[index])
            .collect(Collectors.joining("/"));
  }
}
