package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import marytts.datatypes.MaryXML;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Word;
import org.apache.commons.lang.StringUtils;
import org.w3c.dom.Element;

/** Reads and writes a token's phones, which MaryXML holds twice: in {@code ph} and in elements. */
final class TokenPhones {
  static final String PHONES = "ph";

  private TokenPhones() {}

  static boolean present(Element token) {
    return !token.getAttribute(PHONES).isBlank() || !Dom.find(token, MaryXML.SYLLABLE).isEmpty();
  }

  /**
   * The token's syllables. Where its two copies disagree, the one further from the usual
   * pronunciation is the user's edit. If that is {@code ph}, the stale elements are removed.
   */
  static List<Syllable> read(Element token, PhoneSet phoneSet, Supplier<List<Syllable>> usual) {
    String attribute = token.getAttribute(PHONES);
    List<Syllable> elements = inElements(token, phoneSet);
    if (attribute.isBlank()) {
      return elements.isEmpty() ? usual.get() : elements;
    } else if (attribute.equals(Transcription.format(elements))) {
      return elements;
    }
    List<Syllable> written = Transcription.parse(attribute, phoneSet);
    if (!elements.isEmpty() && distance(written, usual.get()) <= distance(elements, usual.get())) {
      return elements;
    }
    Dom.find(token, MaryXML.SYLLABLE).forEach(Dom::remove);
    return written;
  }

  private static int distance(List<Syllable> one, List<Syllable> other) {
    return StringUtils.getLevenshteinDistance(
        Transcription.format(one), Transcription.format(other));
  }

  private static List<Syllable> inElements(Element token, PhoneSet phoneSet) {
    List<Syllable> syllables = new ArrayList<>();
    for (Element element : Dom.find(token, MaryXML.SYLLABLE)) {
      List<String> phones = new ArrayList<>();
      for (Element phone : Dom.find(element, MaryXML.PHONE)) {
        String symbol = phone.getAttribute("p");
        if (!phoneSet.contains(symbol) || phoneSet.isSilent(symbol)) {
          throw new IllegalArgumentException(
              "unknown phone '" + symbol + "' in the word '" + Tokens.text(token) + "'");
        }
        phones.add(symbol);
      }
      boolean stressed = element.getAttribute("stress").equals("1");
      syllables.add(new Syllable(phones, stressed, tone(element, phoneSet)));
    }
    return syllables;
  }

  private static int tone(Element syllable, PhoneSet phoneSet) {
    String tone = syllable.getAttribute("tone");
    if (tone.isEmpty()) {
      return phoneSet.tones().isEmpty() ? Syllable.NO_TONE : phoneSet.tones().get(0);
    } else if (tone.length() > 1 || !phoneSet.tones().contains(tone.charAt(0) - '0')) {
      throw new IllegalArgumentException("unknown tone '" + tone + "'");
    }
    return tone.charAt(0) - '0';
  }

  /** Gives a token its {@code syllable} and {@code ph} elements, unless it has some. */
  static void addElements(Element token, Word word) {
    if (!Dom.find(token, MaryXML.SYLLABLE).isEmpty()) {
      return;
    }
    token.setAttribute(PHONES, Transcription.format(word.syllables()));
    for (Syllable syllable : word.syllables()) {
      Element element = Dom.append(token, MaryXML.SYLLABLE);
      element.setAttribute(PHONES, String.join(" ", syllable.phones()));
      if (syllable.stressed()) {
        element.setAttribute("stress", "1");
        if (word.content()) {
          element.setAttribute(Tokens.ACCENT, "*");
        }
      }
      if (syllable.tone() != Syllable.NO_TONE) {
        element.setAttribute("tone", Integer.toString(syllable.tone()));
      }
      syllable
          .phones()
          .forEach(phone -> Dom.append(element, MaryXML.PHONE).setAttribute("p", phone));
    }
  }
}
