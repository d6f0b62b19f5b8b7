package marytts.language.common.internal.markup;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang.StringEscapeUtils;

/** Decodes HTML's character references, such as {@code &eacute;} and {@code &#233;}. */
final class Entities {
  /** Text that was escaped twice has {@code &amp;} for the ampersand. */
  private static final Pattern ENTITY =
      Pattern.compile(
          "&(?:amp;){0,3}(?:#(?<decimal>\\d{1,7})|#[xX](?<hex>\\p{XDigit}{1,6})|(?<name>[a-zA-Z]{2,8}\\d{0,2}));");

  /** The usual names that HTML 4, which the library knows, does not have. */
  private static final Map<String, String> NEWER =
      Map.of("apos", "'", "AMP", "&", "QUOT", "\"", "NBSP", " ", "check", "✓", "star", "☆");

  private Entities() {}

  /** Puts the character in the place of a reference that begins here, and gives its end. */
  static int decode(Line line, int start) {
    Matcher entity = Line.isSpace(line.at(start + 1)) ? null : line.match(ENTITY, start);
    if (entity == null) {
      return start;
    }
    String name = entity.group("name");
    String text =
        name != null
            ? NEWER.getOrDefault(name, StringEscapeUtils.unescapeHtml("&" + name + ";"))
            : entity.group("hex") != null
                ? character(Integer.parseInt(entity.group("hex"), 16))
                : character(Integer.parseInt(entity.group("decimal")));
    if (text.length() > 2) {
      return entity.group().startsWith("&amp;")
          ? line.replace(start, start + "&amp;".length(), "&")
          : start;
    }
    if (Line.isSpace(text.charAt(0)) || Drawing.isDrawn(text.charAt(0))) {
      return line.fill(start, entity.end(), Line.isSpace(text.charAt(0)) ? ' ' : Masks.PAUSE);
    }
    return line.replace(start, entity.end(), text);
  }

  /** Browsers read the numbers of the C1 controls as Windows-1252. */
  private static String character(int number) {
    if (number >= 0x80 && number < 0xA0) {
      return new String(new byte[] {(byte) number}, Charset.forName("windows-1252"));
    }
    return Character.isValidCodePoint(number) ? Character.toString(number) : " ";
  }
}
