package marytts.hsmm.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marytts.datatypes.MaryXML;
import marytts.hsmm.prosody.Prosody;
import marytts.hsmm.prosody.Script;
import marytts.language.common.host.Boundaries;
import marytts.language.common.host.Dom;
import marytts.language.common.utterance.Utterance;
import org.w3c.dom.Element;

/** Collects what markup says about a sentence's durations, F0 and loudness. */
final class ScriptReader {
  /** The multiple of the voice's own pause that each break index stands for. */
  private static final double[] INSIDE_SENTENCE = {0, 0, 0, 0.5, 1, 2, 3};

  private static final double[] AT_EDGE = {1, 1, 1, 1, 1, 1, 3};

  private ScriptReader() {}

  static Script read(Utterance utterance, List<List<Element>> segments) {
    Script script = new Script(utterance);
    int last = segments.size() - 1;
    for (int i = 0; i <= last; i++) {
      List<Element> elements = segments.get(i);
      if (!script.segments().get(i).isSilent()) {
        readPhone(elements.get(0), i, script);
      } else if (!elements.isEmpty()) {
        readPause(elements, i, i == 0 || i == last ? AT_EDGE : INSIDE_SENTENCE, script);
      }
    }
    // Prosody that reaches the first or last phone takes in the silence beside it.
    prosodySpans(segments)
        .forEach(
            (element, span) ->
                script.addProsody(
                    span[0] == 1 ? 0 : span[0],
                    span[1] == last - 1 ? last + 1 : span[1] + 1,
                    Prosody.parse(element::getAttribute)));
    return script;
  }

  private static void readPhone(Element phone, int segment, Script script) {
    if (phone.hasAttribute("d")) {
      script.setDuration(segment, 0, Boundaries.milliseconds(phone, "d"));
    }
    script.setF0Targets(segment, phone.getAttribute("f0"));
  }

  private static void readPause(
      List<Element> boundaries, int segment, double[] multiples, Script script) {
    double multiple = 0;
    double fixedMs = 0;
    for (Element boundary : boundaries) {
      if (boundary.hasAttribute(Boundaries.DURATION)) {
        fixedMs += Boundaries.milliseconds(boundary, Boundaries.DURATION);
      } else {
        multiple += multiples[Boundaries.index(boundary)];
      }
    }
    script.setDuration(segment, multiple, fixedMs);
  }

  /** The first and last segment inside each prosody element, outer elements first. */
  private static Map<Element, int[]> prosodySpans(List<List<Element>> segments) {
    Map<Element, int[]> spans = new LinkedHashMap<>();
    for (int i = 1; i < segments.size() - 1; i++) {
      List<Element> around = Dom.lineage(segments.get(i).get(0));
      for (int level = around.size() - 1; level >= 0; level--) {
        if (Dom.is(around.get(level), MaryXML.PROSODY)) {
          spans.putIfAbsent(around.get(level), new int[] {i, i});
          spans.get(around.get(level))[1] = i;
        }
      }
    }
    return spans;
  }
}
