package marytts.language.common.internal.markup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Masks the tags, comments, scripts and styles of one text. They may span lines. */
final class Html {
  private static final int MAX_TAG_CHARS = 4000;

  /** Built when a text first has something like a tag. */
  private static final class Syntax {
    /** A tag's first attribute has a value, so that {@code a<b e c>d} is none. */
    static final Pattern TAG =
        Pattern.compile(
            "<(?<closing>/)?(?<name>[a-zA-Z][\\w:-]*+)(?<attributes>\\s++(?:(?:controls|open|async|defer)\\b|[\\w:@-]++\\s*+=)"
                + "(?:[^<>\"]++|\"[^\"]*+\"){0,99}+)?\\s*+(?<empty>/)?>"
                + "|<(?:!(?i:doctype)|\\?xml)[^<>]*+>");

    static final Pattern BRACKETED =
        Pattern.compile(
            "<(?:[a-z]++://[^\\s<>]++|[\\w.+-]++@[\\w.-]++|\\p{L}[\\p{L}\\d_-]++)>"
                + "|(?<![\\p{L}\\d])<\\p{L}[\\p{L}\\d_ -]{0,60}+(?<! )>(?![\\p{L}\\d])");
    static final Pattern ALT = Pattern.compile("\\salt=\"(?<text>[^\"]*+)\"");
    static final Pattern RAISED = Pattern.compile("<sup>(?<text>[23oaºª])</sup>");
    static final Map<String, Character> MASKS = new HashMap<>();

    static {
      add(
          Masks.NOTHING,
          "a abbr b big cite code del em font i ins kbd mark nobr q s samp small span strike strong sub time tt u var wbr");
      add(' ', "audio center iframe img input link meta picture source speak sup svg video");
      add(Masks.PAUSE, "br button dd label option td th");
      add(
          Masks.BREAK,
          "address article aside blockquote body caption details div dl dt figcaption figure footer form h1 h2 h3"
              + " h4 h5 h6 head header hr html li main nav ol p pre script section select style summary table tbody tfoot thead title tr ul");
    }

    private static void add(char mask, String names) {
      for (String name : names.split(" ")) {
        MASKS.put(name, mask);
      }
    }
  }

  private final CharSequence source;

  /** Ends that the rest of the text was searched for in vain, which is done only once. */
  private final Set<String> missingEnds = new HashSet<>();

  /** Where the markup that was masked last ends in the source. */
  private int maskedUntil;

  Html(CharSequence source) {
    this.source = source;
  }

  /** Hides the rest of what began on an earlier line, and tells where this line's text starts. */
  int continueOn(Line line) {
    return line.hide(0, Math.max(0, Math.min(line.length(), maskedUntil - line.offset())));
  }

  /** Masks any markup that begins at this {@code <}, and tells how far the line is settled. */
  int maskTag(Line line, int start) {
    if (!Character.isLetter(line.at(start + 1)) && "/!?".indexOf(line.at(start + 1)) < 0) {
      return start;
    }
    int from = line.offset() + start;
    if (startsAt(from, "<!--")) {
      int end = endOf("-->", from);
      return maskUntil(line, start, end < 0 ? from + "<!--".length() : end, ' ');
    }
    Matcher raised = line.match(Syntax.RAISED, start);
    if (raised != null) {
      int sign = "23oaºª".indexOf(raised.group("text"));
      return line.replace(start, raised.end(), "²³ºªºª".substring(sign, sign + 1));
    }
    Matcher tag =
        Syntax.TAG.matcher(source).region(from, Math.min(source.length(), from + MAX_TAG_CHARS));
    if (tag.lookingAt() && isMarkup(tag, line)) {
      return maskElement(line, start, tag);
    }
    // An address, a type's parameter or a blank to fill in keeps its text.
    Matcher bracketed = line.match(Syntax.BRACKETED, start);
    if (bracketed != null) {
      line.fill(start, start + 1, ' ');
      line.hide(bracketed.end() - 1, bracketed.end());
    }
    return start;
  }

  private static String nameOf(Matcher tag) {
    return Objects.requireNonNullElse(tag.group("name"), "html").toLowerCase(Locale.ROOT);
  }

  /** A bare name that HTML does not have may be text, unless the line closes it. */
  private static boolean isMarkup(Matcher tag, Line line) {
    return Syntax.MASKS.containsKey(nameOf(tag))
        || Stream.of("closing", "attributes", "empty").anyMatch(part -> tag.start(part) >= 0)
        || line.text().toString().contains("</" + tag.group("name") + ">");
  }

  private int maskElement(Line line, int start, Matcher tag) {
    String name = nameOf(tag);
    int end = tag.end();
    if (tag.start("closing") < 0 && (name.equals("script") || name.equals("style"))) {
      end = Math.max(end, endOf("</" + name + ">", end));
    }
    Matcher alt = Syntax.ALT.matcher(tag.group());
    char mask = Syntax.MASKS.getOrDefault(name, ' ');
    if (name.equals("img") && alt.find() && end <= line.offset() + line.length()) {
      line.fill(start + alt.end("text"), end - line.offset(), Masks.PAUSE);
      return line.fill(start, start + alt.start("text"), Masks.PAUSE);
    }
    // Two links in a row are two items.
    boolean nextLink =
        name.equals("a") && tag.start("closing") < 0 && startsAt(tag.start() - 4, "</a>");
    return maskUntil(line, start, end, nextLink ? Masks.PAUSE : mask);
  }

  private int maskUntil(Line line, int start, int sourceEnd, char mask) {
    maskedUntil = sourceEnd;
    return line.fill(start, Math.min(line.length(), sourceEnd - line.offset()), mask);
  }

  /** The index after the next such text in the source, or -1. */
  private int endOf(String closer, int from) {
    for (int i = from; i < source.length() && !missingEnds.contains(closer); i++) {
      if (startsAt(i, closer)) {
        return i + closer.length();
      }
    }
    missingEnds.add(closer);
    return -1;
  }

  private boolean startsAt(int index, String lowerCase) {
    boolean same = index >= 0 && index + lowerCase.length() <= source.length();
    for (int i = 0; same && i < lowerCase.length(); i++) {
      same = Character.toLowerCase(source.charAt(index + i)) == lowerCase.charAt(i);
    }
    return same;
  }
}
