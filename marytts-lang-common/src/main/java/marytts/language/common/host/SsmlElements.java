package marytts.language.common.host;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.datatypes.MaryXML;
import marytts.language.common.internal.host.Places;
import marytts.language.common.internal.locale.Locales;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The MaryXML for each element of SSML. One that has none is replaced by its content. */
final class SsmlElements {
  private static final Set<String> UNSPOKEN = Set.of("desc", "lexicon", "meta", "metadata");

  private static final Map<String, String> BREAK_INDICES =
      Map.of(
          "none",
          "none",
          "x-weak",
          "2",
          "weak",
          "3",
          "medium",
          "4",
          "",
          "4",
          "strong",
          "5",
          "x-strong",
          "6");

  /** The host's own choice of prosody for each level. */
  private static final Map<String, Map<String, String>> EMPHASES =
      Map.of(
          "strong", Map.of("pitch", "+30%", "rate", "-20%"),
          "moderate", Map.of("pitch", "+10%", "rate", "-10%"),
          "", Map.of("pitch", "+10%", "rate", "-10%"),
          "none", Map.of(),
          "reduced", Map.of("range", "-30%", "rate", "+20%"));

  private static final Map<String, String> SAY_AS_TYPES =
      Map.ofEntries(
          Map.entry("characters", "spell-out"),
          Map.entry("spell-out", "spell-out"),
          Map.entry("verbatim", "spell-out"),
          Map.entry("digits", "number:digits"),
          Map.entry("cardinal", "number:cardinal"),
          Map.entry("number", "number"),
          Map.entry("ordinal", "number:ordinal"),
          Map.entry("date", "date"),
          Map.entry("time", "time"),
          Map.entry("telephone", "telephone"),
          Map.entry("currency", "currency"));

  private static final Pattern DECIBELS = Pattern.compile("([+-]?\\d{1,3}(?:\\.\\d+)?) ?dB");

  private SsmlElements() {}

  static String name(Node node) {
    return node.getNodeName().substring(node.getNodeName().indexOf(':') + 1);
  }

  static void convert(Node node, Element parent) {
    if (node instanceof Text text) {
      Places.copy(text, addText(text.getData(), parent));
    } else if (node instanceof Element element && !UNSPOKEN.contains(name(element))) {
      switch (name(element)) {
        case "break" -> pause(element, Dom.append(parent, MaryXML.BOUNDARY));
        case "sub" -> substitute(element, parent);
        case "phoneme" -> phoneme(element, parent);
        case "say-as" -> sayAs(element, parent);
        default -> convertContent(element, wrapper(element, parent));
      }
    }
  }

  static void convertContent(Element element, Element target) {
    Element parent = target;
    if (element.hasAttribute(Speakers.LANG)
        && !name(element).equals("voice")
        && !name(element).equals("lang")) {
      parent = copy(element, Dom.append(target, MaryXML.VOICE), Speakers.LANG);
    }
    for (Node child : Dom.children(element)) {
      convert(child, parent);
    }
  }

  private static Element wrapper(Element element, Element parent) {
    return switch (name(element)) {
      case "p", "s" -> Dom.append(parent, MaryXML.SENTENCE);
      case "voice", "lang" -> voice(element, Dom.append(parent, MaryXML.VOICE));
      case "prosody" -> prosody(element, Dom.append(parent, MaryXML.PROSODY));
      case "emphasis" -> {
        Element prosody = Dom.append(parent, MaryXML.PROSODY);
        lookUp(element, "level", EMPHASES).forEach(prosody::setAttribute);
        yield prosody;
      }
      case "mark" -> {
        copy(element, Dom.append(parent, MaryXML.MARK), "name");
        yield parent;
      }
      default -> parent;
    };
  }

  /** Of a list of names or languages, the host's own modules could use none: one is chosen here. */
  private static Element voice(Element element, Element voice) {
    copy(element, voice, "name", "gender", Speakers.LANG);
    Speakers.namedBy(voice).ifPresent(chosen -> voice.setAttribute("name", chosen.getName()));
    for (String language : element.getAttribute("languages").split(" ")) {
      String tag = language.split(":", -1)[0];
      if (!tag.isEmpty()
          && !voice.hasAttribute(Speakers.LANG)
          && Speakers.isSpoken(Locales.parse(tag))) {
        voice.setAttribute(Speakers.LANG, tag.replace('_', '-'));
      }
    }
    return voice;
  }

  /** Rewrites the volumes that the schema of MaryXML lacks. */
  private static Element prosody(Element element, Element prosody) {
    copy(element, prosody, "rate", "pitch", "range", "contour", "volume");
    if (element.hasAttribute(StatedDurations.DURATION)) {
      long ms = Math.round(Times.milliseconds(element, StatedDurations.DURATION));
      prosody.setAttribute(StatedDurations.DURATION, ms + "ms");
    }
    String volume = prosody.getAttribute("volume").strip();
    Matcher decibels = DECIBELS.matcher(volume);
    if (decibels.matches()) {
      double gain = Math.pow(10, Math.min(60, Double.parseDouble(decibels.group(1))) / 20);
      prosody.setAttribute("volume", String.format(Locale.ROOT, "%+.2f%%", 100 * (gain - 1)));
    } else if (volume.equals("x-soft") || volume.equals("x-loud")) {
      prosody.setAttribute("volume", volume.equals("x-soft") ? "15" : "100");
    }
    return prosody;
  }

  private static void sayAs(Element element, Element parent) {
    String type = SAY_AS_TYPES.get(element.getAttribute("interpret-as"));
    if (type == null) {
      convertContent(element, parent);
      return;
    }
    Element sayAs = copy(element, Dom.append(parent, MaryXML.SAYAS), Places.ATTRIBUTE);
    String format = element.getAttribute("format");
    Optional<StatedDate> date =
        type.equals("date") ? StatedDate.read(format, Tokens.text(element)) : Optional.empty();
    if (date.isPresent()) {
      sayAs.setAttribute("type", "date:" + date.get().fields());
      addText(date.get().text(), sayAs);
    } else {
      boolean known =
          type.equals("number") && (format.equals("ordinal") || format.equals("digits"));
      sayAs.setAttribute("type", known ? type + ":" + format : type);
      convertContent(element, sayAs);
    }
  }

  private static void pause(Element element, Element boundary) {
    boundary.setAttribute(Boundaries.INDEX, lookUp(element, "strength", BREAK_INDICES));
    if (element.hasAttribute("time")) {
      double ms = Times.milliseconds(element, "time");
      long bounded = Math.round(Math.min(ms, Boundaries.MAX_MS));
      if (bounded > 0) {
        boundary.setAttribute(Boundaries.DURATION, Long.toString(bounded));
      } else {
        boundary.setAttribute(Boundaries.INDEX, "none");
      }
    }
  }

  private static void substitute(Element element, Element parent) {
    if (element.hasAttribute("alias")) {
      Element unit = copy(element, Dom.append(parent, MaryXML.MTU), Places.ATTRIBUTE);
      unit.setAttribute("orig", element.getTextContent().strip());
      addText(element.getAttribute("alias"), unit);
    } else {
      convertContent(element, parent);
    }
  }

  private static void phoneme(Element element, Element parent) {
    Optional<String> phones = SsmlPhoneme.phones(element, Speakers.localeOf(parent));
    if (phones.isEmpty()) {
      convertContent(element, parent);
    } else {
      Element token = copy(element, Dom.append(parent, MaryXML.TOKEN), Places.ATTRIBUTE);
      token.setAttribute(TokenPhones.PHONES, phones.get());
      addText(Dom.hasText(element) ? element.getTextContent() : element.getAttribute("ph"), token);
    }
  }

  private static Text addText(String text, Element parent) {
    return (Text)
        parent.appendChild(parent.getOwnerDocument().createTextNode(TextRun.onOneLine(text)));
  }

  private static Element copy(Element from, Element to, String... attributes) {
    for (String attribute : attributes) {
      if (from.hasAttribute(attribute)) {
        String value = from.getAttribute(attribute);
        to.setAttribute(
            attribute, attribute.equals(Speakers.LANG) ? value.replace('_', '-') : value);
      }
    }
    return to;
  }

  private static <T> T lookUp(Element element, String attribute, Map<String, T> values) {
    T value = values.get(element.getAttribute(attribute).strip());
    if (value == null) {
      throw wrongValue(element, attribute);
    }
    return value;
  }

  static IllegalArgumentException wrongValue(Element element, String attribute) {
    return new IllegalArgumentException(
        "'" + element.getAttribute(attribute) + "' is not a value for " + attribute);
  }
}
