package marytts.voicebuilder.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A piece of markup. Any other value that goes into one is escaped. */
record Html(String markup) {
  static final Html EMPTY = new Html("");

  /** Fills a template as {@link String#format} does. Its attributes must use double quotes. */
  static Html of(String template, Object... values) {
    return new Html(
        String.format(Locale.ROOT, template, Arrays.stream(values).map(Html::safe).toArray()));
  }

  static Html join(List<Html> pieces) {
    return new Html(pieces.stream().map(Html::markup).collect(Collectors.joining("\n")));
  }

  /** Columns of numbers are set flush right by the class {@code numbers}. */
  static Html table(String cssClass, List<String> headings, List<? extends List<?>> rows) {
    return of(
        "<div class=\"scroll\"><table"
            + " class=\"%s\"><thead>%s</thead><tbody>%s</tbody></table></div>",
        cssClass, row("th", headings), join(rows.stream().map(cells -> row("td", cells)).toList()));
  }

  private static Html row(String tag, List<?> cells) {
    return of(
        "<tr>%s</tr>", join(cells.stream().map(cell -> of("<%s>%s</%1$s>", tag, cell)).toList()));
  }

  private static Object safe(Object value) {
    if (value instanceof Html html) {
      return html.markup;
    } else if (value instanceof Number) {
      return value;
    }
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
