package marytts.hsmm.host;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marytts.datatypes.MaryXML;
import marytts.hsmm.prosody.Rendition;
import marytts.hsmm.prosody.Silence;
import marytts.language.common.host.Boundaries;
import marytts.language.common.host.Dom;
import org.w3c.dom.Element;

/** Writes a rendition's durations and F0 into its sentence. */
final class AcousticMarkup {
  /** A break index that adds nothing to the phrasing at the edge of a sentence. */
  private static final String EDGE_INDEX = "2";

  private AcousticMarkup() {}

  /** Fills in attributes, but adds and removes no element: the voice import tools count them. */
  static void predict(List<List<Element>> segments, Rendition rendition) {
    int[] endsMs = rendition.endsMs();
    for (int i = 0; i < endsMs.length; i++) {
      List<Element> elements = segments.get(i);
      int durationMs = durationMs(endsMs, i);
      if (elements.size() == 1 && Dom.is(elements.get(0), MaryXML.PHONE)) {
        Element phone = elements.get(0);
        phone.setAttribute("d", Integer.toString(durationMs));
        phone.setAttribute("end", Double.toString(endsMs[i] / 1000.0));
        String f0 = rendition.f0Targets(i);
        if (!f0.isEmpty()) {
          phone.setAttribute("f0", f0);
        }
      } else if (elements.size() == 1 && durationMs > 0) {
        elements.get(0).setAttribute(Boundaries.DURATION, Integer.toString(durationMs));
      }
    }
  }

  /** Makes the phones and boundaries add up to the audio, the opening silence included. */
  static void realise(Element sentence, List<List<Element>> segments, Rendition rendition) {
    predict(segments, rendition);
    Set<Element> unused = new HashSet<>(Dom.find(sentence, MaryXML.BOUNDARY));
    int[] endsMs = rendition.endsMs();
    for (int i = 0; i < endsMs.length; i++) {
      List<Element> elements = segments.get(i);
      boolean pause = elements.isEmpty() || Dom.is(elements.get(0), MaryXML.BOUNDARY);
      if (pause && durationMs(endsMs, i) > 0) {
        Element boundary = elements.isEmpty() ? addEdge(sentence, i == 0) : withTone(elements);
        unused.remove(boundary);
        setPause(boundary, durationMs(endsMs, i));
      }
    }
    unused.forEach(Dom::remove);
  }

  /** Gives a sentence without words one pause, and returns its length. */
  static int realiseWordless(Element sentence) {
    int totalMs = 0;
    for (Element boundary : Dom.find(sentence, MaryXML.BOUNDARY)) {
      if (boundary.hasAttribute(Boundaries.DURATION)) {
        totalMs += (int) Boundaries.milliseconds(boundary, Boundaries.DURATION);
        totalMs = Math.min(totalMs, Silence.MAX_MS);
      }
      Dom.remove(boundary);
    }
    int pauseMs = totalMs > 0 ? totalMs : Silence.WORDLESS_MS;
    setPause(addEdge(sentence, false), pauseMs);
    return pauseMs;
  }

  private static int durationMs(int[] endsMs, int segment) {
    return endsMs[segment] - (segment == 0 ? 0 : endsMs[segment - 1]);
  }

  private static Element withTone(List<Element> boundaries) {
    return boundaries.stream()
        .filter(boundary -> boundary.hasAttribute("tone"))
        .findFirst()
        .orElse(boundaries.get(0));
  }

  private static Element addEdge(Element sentence, boolean opening) {
    Element boundary = Dom.create(sentence, MaryXML.BOUNDARY);
    boundary.setAttribute(Boundaries.INDEX, EDGE_INDEX);
    return (Element) sentence.insertBefore(boundary, opening ? sentence.getFirstChild() : null);
  }

  /** A pause that is too long for one boundary takes several. */
  private static void setPause(Element boundary, int durationMs) {
    int restMs = durationMs;
    for (; restMs > Boundaries.MAX_MS; restMs -= Boundaries.MAX_MS) {
      boundary.setAttribute(Boundaries.DURATION, Integer.toString(Boundaries.MAX_MS));
      boundary.getParentNode().insertBefore(boundary.cloneNode(false), boundary);
    }
    boundary.setAttribute(Boundaries.DURATION, Integer.toString(restMs));
  }
}
