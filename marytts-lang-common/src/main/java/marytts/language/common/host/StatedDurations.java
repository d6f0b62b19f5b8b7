package marytts.language.common.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.modules.synthesis.Voice;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The sentences of a raw document, with each {@code prosody duration} turned into the rate that
 * gives it. Later stages cut such an element apart and see one sentence at a time, so its content
 * is timed here, once, in its context.
 */
final class StatedDurations implements Iterator<Element> {
  static final String DURATION = "duration";

  /** Numbers the elements until they are resolved. It outlives their being cut apart. */
  private static final String NUMBER = "timed";

  private static final String RATE = "rate";
  private static final double MIN_RATE = 0.25;
  private static final double MAX_RATE = 4;

  /** One element. Its times leave out the breaks of fixed length and the elements inside it. */
  private static final class Timed {
    private Timed outer;
    private double wantedMs;
    private double startMs = Double.NaN;
    private double endMs;
    private double innerMs;

    double rate() {
      double naturalMs = endMs - startMs - innerMs;
      return naturalMs > 0
          ? Math.max(MIN_RATE, Math.min(MAX_RATE, naturalMs / Math.max(1, wantedMs)))
          : 1;
    }
  }

  private final MaryData raw;
  private final List<Timed> timed = new ArrayList<>();
  private final Iterator<Element> sentences;
  private final Queue<Element> ready = new ArrayDeque<>();
  private Element ahead;

  StatedDurations(MaryData raw) {
    this.raw = raw;
    number(raw.getDocument().getDocumentElement(), null);
    sentences = new RawSentences(raw);
    ahead = sentences.hasNext() ? sentences.next() : null;
    tidy();
  }

  private void number(Element element, Timed outer) {
    Timed around = outer;
    boolean prosody = Dom.is(element, MaryXML.PROSODY);
    if (element.hasAttribute(DURATION) && (prosody || Dom.is(element, MaryXML.BOUNDARY))) {
      double ms =
          prosody
              ? Times.milliseconds(element, DURATION)
              : Boundaries.milliseconds(element, DURATION);
      if (outer != null) {
        outer.wantedMs -= ms;
      }
      if (prosody) {
        around = new Timed();
        around.outer = outer;
        around.wantedMs = ms;
        element.removeAttribute(DURATION);
        element.removeAttribute(RATE);
        element.setAttribute(NUMBER, Integer.toString(timed.size()));
        timed.add(around);
      }
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        inner.removeAttribute(NUMBER);
        number(inner, around);
      }
    }
  }

  @Override
  public boolean hasNext() {
    return ahead != null || !ready.isEmpty();
  }

  @Override
  public Element next() {
    if (ready.isEmpty() && ahead != null) {
      Set<Timed> open = new LinkedHashSet<>();
      do {
        open.addAll(timedIn(ahead));
        ready.add(ahead);
        ahead = sentences.hasNext() ? sentences.next() : null;
      } while (ahead != null && !Collections.disjoint(open, timedIn(ahead)));
      if (!open.isEmpty()) {
        resolve(open);
      }
      tidy();
    }
    return ready.remove();
  }

  /** After the last sentence, takes the numbers off the elements that held no speech. */
  private void tidy() {
    if (ahead == null && !timed.isEmpty()) {
      numbered(raw.getDocument().getDocumentElement())
          .forEach(rest -> rest.removeAttribute(NUMBER));
    }
  }

  private List<Timed> timedIn(Element sentence) {
    return timed.isEmpty() ? List.of() : numbered(sentence).stream().map(this::timed).toList();
  }

  private Timed timed(Element element) {
    return timed.get(Integer.parseInt(element.getAttribute(NUMBER)));
  }

  /** The numbered elements around an element and inside it. */
  private static List<Element> numbered(Element element) {
    List<Element> found = new ArrayList<>(Dom.lineage(element));
    Node end = Dom.following(element, false);
    for (Node node = Dom.following(element, true); node != end; node = Dom.following(node, true)) {
      if (node instanceof Element inner) {
        found.add(inner);
      }
    }
    found.removeIf(each -> !each.hasAttribute(NUMBER));
    return found;
  }

  private void resolve(Set<Timed> open) {
    double nowMs = 0;
    for (Element sentence : ready) {
      nowMs = measure(sentence, nowMs);
    }
    for (Timed each : open) {
      if (each.outer != null && each.endMs > each.startMs) {
        each.outer.innerMs += each.endMs - each.startMs;
      }
    }
    for (Element sentence : ready) {
      for (Element element : numbered(sentence)) {
        Timed each = timed(element);
        double rate = each.rate() / (each.outer == null ? 1 : each.outer.rate());
        element.setAttribute(RATE, String.format(Locale.ROOT, "%+.2f%%", 100 * (rate - 1)));
        element.removeAttribute(NUMBER);
      }
    }
  }

  /** Plans the speech of a copy of a sentence, and returns the time of its end. */
  private double measure(Element sentence, double startMs) {
    Optional<Voice> voice = Speakers.voiceOf(sentence, raw.getDefaultVoice());
    if (voice.isEmpty()) {
      return startMs;
    }
    MaryData copy = new MaryData(MaryDataType.TOKENS, voice.get().getLocale());
    copy.setDocument(Sentences.isolate(sentence));
    copy.setDefaultVoice(voice.get());
    Pipeline.setFormat(copy, voice.get().dbAudioFormat());
    for (Element boundary : Dom.find(copy.getDocument(), MaryXML.BOUNDARY)) {
      if (boundary.hasAttribute(Boundaries.DURATION)) {
        boundary.setAttribute(Boundaries.DURATION, "1");
      }
    }
    Document spoken =
        Pipeline.unchecked(() -> Pipeline.run(copy, MaryDataType.AUDIO, copy.getLocale()))
            .getDocument();
    double nowMs = startMs;
    for (Element segment : Dom.find(spoken, MaryXML.PHONE, MaryXML.BOUNDARY)) {
      boolean phone = Dom.is(segment, MaryXML.PHONE);
      String attribute = phone ? "d" : Boundaries.DURATION;
      double ms = segment.hasAttribute(attribute) ? Boundaries.milliseconds(segment, attribute) : 0;
      for (Timed each : phone ? timedIn(segment) : List.<Timed>of()) {
        each.startMs = Double.isNaN(each.startMs) ? nowMs : each.startMs;
        each.endMs = nowMs + ms;
      }
      nowMs += ms;
    }
    return nowMs;
  }
}
