package marytts.cli.internal.wyoming;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SSML that arrives in pieces. Whole sentences are taken as a document of their own: the elements
 * that are open are closed after them, and opened again before the rest. This only finds the places
 * to cut, which no parser tells of a document that is not yet whole; the parts are parsed as usual.
 */
public final class ArrivingSsml extends ArrivingText {
  private record Tag(String name, String text) {}

  /** A place to cut, and the elements that are open there. */
  private record Cut(int at, List<Tag> open) {}

  private static final Pattern MARKUP =
      Pattern.compile(
          "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>"
              + "|<(?<closes>/?)(?<name>[^\\s/<>!?]++)(?:[^'\"<>]++|\"[^\"<]*+\"|'[^'<]*+')*+>",
          Pattern.DOTALL);

  /** Elements that say the same of each half when they are cut in two. */
  private static final Pattern DIVISIBLE =
      Pattern.compile(
          "<(?:speak|p|voice|lang|emphasis|prosody(?![^>]*(?:duration|contour)))[\\s>]");

  /** What cuts leave between two end tags. */
  private static final Pattern NOTHING =
      Pattern.compile("(?:\\s++|</?(?:speak|p|voice|lang|emphasis|prosody)(?:\\s[^>]*+)?>)*+");

  /** Nothing is cut once elements nest deeper, which bounds the work of a search. */
  private static final int MAX_DEPTH = 16;

  private boolean waitsForTheEnd;

  /** SSML, with nothing in it yet. */
  public ArrivingSsml() {}

  /** A document for SSML whose sender may have left the root element out. */
  public static String asDocument(String ssml) {
    return ssml.contains("<speak") || ssml.contains(":speak")
        ? ssml
        : "<speak>" + ssml + "</speak>";
  }

  /** The text of some SSML, as far as the choice of a language needs it. */
  public static String wordsOf(String ssml) {
    return ssml.replaceAll("<(?!!\\[)[^<>]*+>?", " ");
  }

  @Override
  public String words() {
    return wordsOf(pending.toString());
  }

  @Override
  public String takeWhole(Splitter splitter, boolean paused) {
    String taken = waitsForTheEnd ? "" : takeDocument(splitter, paused);
    while (!taken.isEmpty() && NOTHING.matcher(taken).matches()) {
      taken = takeDocument(splitter, paused);
    }
    return taken;
  }

  private String takeDocument(Splitter splitter, boolean paused) {
    Cut cut = lastCut(pending.toString(), splitter, paused);
    waitsForTheEnd = cut.at() == 0 && pending.length() > LONGEST_WAIT_CHARS;
    StringBuilder taken = new StringBuilder(take(cut.at()));
    for (int i = cut.open().size() - 1; i >= 0; i--) {
      taken.append("</").append(cut.open().get(i).name()).append('>');
      pending.insert(0, cut.open().get(i).text());
    }
    return taken.toString();
  }

  @Override
  public String takeRest() {
    String rest = super.takeRest();
    return NOTHING.matcher(rest).matches() ? "" : rest;
  }

  private static Cut lastCut(String ssml, Splitter splitter, boolean paused) {
    List<Tag> open = new ArrayList<>();
    Cut cut = new Cut(0, List.of());
    Matcher markup = MARKUP.matcher(ssml);
    int at = 0;
    while (true) {
      int next = ssml.indexOf('<', at);
      String text = ssml.substring(at, next < 0 ? ssml.length() : next);
      int end = isDivisible(open) ? wholeEnd(text, splitter, paused && next < 0) : 0;
      cut = end > 0 ? new Cut(at + end, List.copyOf(open)) : cut;
      if (next < 0 || !markup.region(next, ssml.length()).lookingAt() || !follow(markup, open)) {
        return cut;
      }
      at = markup.end();
      String closed = "/".equals(markup.group("closes")) ? markup.group("name") : "";
      if (closed.equals("speak")) {
        return new Cut(at, List.copyOf(open));
      } else if ((closed.equals("s") || closed.equals("p")) && isDivisible(open)) {
        cut = new Cut(at, List.copyOf(open));
      }
    }
  }

  /** Notes the element that a tag opens or closes. False if it closes the wrong one. */
  private static boolean follow(Matcher markup, List<Tag> open) {
    String name = markup.group("name");
    if (name == null || markup.group().endsWith("/>")) {
      return true;
    } else if (markup.group("closes").isEmpty()) {
      return open.add(new Tag(name, markup.group())) && open.size() <= MAX_DEPTH;
    }
    return !open.isEmpty() && open.remove(open.size() - 1).name().equals(name);
  }

  private static boolean isDivisible(List<Tag> open) {
    return open.stream().allMatch(tag -> DIVISIBLE.matcher(tag.text()).lookingAt());
  }
}
