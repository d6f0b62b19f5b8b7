package marytts.language.common.internal.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.internal.marks.Source;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * The source of an SSML or MaryXML document. Java's parsers do not tell where they found a node, so
 * this goes over the source once more, knowing that it is well formed.
 */
public final class XmlSource implements Source {
  private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
  private static final String COMMENT = "<!--.*?-->|<\\?.*?\\?>";
  private static final Pattern PIECE =
      Pattern.compile(
          COMMENT
              + "|<!\\[CDATA\\[(?<literal>.*?)]]>"
              // A document type is taken up to its inner declarations, and those one by one.
              + "|<!(?:[^>\\[\"']++|"
              + QUOTED
              + ")*+[>\\[]"
              + "|<(?<tag>(?:[^>\"']++|"
              + QUOTED
              + ")++)>"
              + "|&(?<reference>[^;]++);"
              + "|(?<text>[^<&]++)",
          Pattern.DOTALL);
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");

  /** Elements whose content is read as a whole. */
  private static final Set<String> ATOMS = Set.of("sub", "phoneme", "say-as", "t");

  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(s?).*");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final double USUAL_PAUSE_MS = 300;

  private final String xml;
  private final int[] starts;
  private final int[] ends;
  private final StringBuilder text = new StringBuilder();
  private final Queue<MatchResult> startTags = new ArrayDeque<>();
  private final List<Signal> signals = new ArrayList<>();

  /** The characters that follow a break, which parts words as a space does. */
  private final BitSet breaks = new BitSet();

  private int count;

  /** Gives {@link Places} to the nodes of a document that has just been parsed from this source. */
  public XmlSource(String xml, Document parsed) {
    this.xml = xml;
    starts = new int[xml.length()];
    ends = new int[xml.length()];
    scan();
    visit(parsed.getDocumentElement());
  }

  /** Finds the place of each start tag, and of each character inside the root element. */
  private void scan() {
    int depth = 0;
    for (Matcher piece = PIECE.matcher(xml); piece.find(); ) {
      String tag = piece.group("tag");
      String reference = piece.group("reference");
      if (tag != null && tag.startsWith("/")) {
        depth--;
      } else if (tag != null) {
        startTags.add(piece.toMatchResult());
        depth += tag.endsWith("/") ? 0 : 1;
      } else if (depth > 0 && reference != null) {
        for (int i = lengthOf(reference); i > 0; i--) {
          add(piece.start(), piece.end());
        }
      } else if (depth > 0) {
        addCharacters(piece.start("text"), piece.end("text"));
        addCharacters(piece.start("literal"), piece.end("literal"));
      }
    }
  }

  private static int lengthOf(String reference) {
    if (reference.startsWith("#x")) {
      return Character.charCount(Integer.parseInt(reference.substring(2), 16));
    } else if (reference.startsWith("#")) {
      return Character.charCount(Integer.parseInt(reference.substring(1)));
    } else if (!PREDEFINED.contains(reference)) {
      throw new IllegalArgumentException(
          "speech marks cannot place the text of the entity &" + reference + "; so write it out");
    }
    return 1;
  }

  /** A parser reads CR LF as one character. */
  private void addCharacters(int from, int to) {
    for (int at = from; at < to; at++) {
      if (!xml.startsWith("\r\n", at)) {
        add(at, at + 1);
      }
    }
  }

  private void add(int start, int end) {
    starts[count] = start;
    ends[count++] = end;
  }

  private void visit(Element element) {
    MatchResult tag = startTags.remove();
    int first = text.length();
    String name = element.getLocalName();
    if (name.equals("mark")) {
      signals.add(new Bookmark(tag.start(), tag.end(), element.getAttribute("name")));
    } else if (name.equals("break") || name.equals("boundary")) {
      breaks.set(first);
      signals.add(new Pause(tag.start(), milliseconds(element)));
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text node) {
        Places.set(node, new Places.Characters(starts, ends, text.length()));
        text.append(node.getData());
      } else if (child instanceof Element inner) {
        visit(inner);
      }
    }
    element.removeAttribute(Places.ATTRIBUTE);
    if (ATOMS.contains(name)) {
      String content = text.substring(first);
      int from = first + content.length() - content.stripLeading().length();
      int to = first + content.stripTrailing().length();
      Places.set(
          element, from < to ? starts[from] : tag.start(), from < to ? ends[to - 1] : tag.end());
    }
  }

  private static double milliseconds(Element pause) {
    Matcher time =
        TIME.matcher((pause.getAttribute("time") + pause.getAttribute("duration")).strip());
    return time.matches()
        ? Double.parseDouble(time.group(1)) * (time.group(2).isEmpty() ? 1 : 1000)
        : USUAL_PAUSE_MS;
  }

  @Override
  public String text(int start, int end) {
    int from = indexAt(start);
    StringBuilder part = new StringBuilder(text.substring(from, indexAt(end)));
    for (int at = breaks.previousSetBit(from + part.length() - 1);
        at > from;
        at = breaks.previousSetBit(at - 1)) {
      part.insert(at - from, ' ');
    }
    return SPACES.matcher(part).replaceAll(" ");
  }

  /** The first character that begins at this place or after it. */
  private int indexAt(int place) {
    int found = Arrays.binarySearch(starts, 0, text.length(), place);
    boolean secondOfPair = found > 0 && starts[found - 1] == place;
    return found < 0 ? -found - 1 : found - (secondOfPair ? 1 : 0);
  }

  @Override
  public List<Signal> signals() {
    return signals;
  }
}
