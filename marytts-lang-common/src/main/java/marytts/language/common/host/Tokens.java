package marytts.language.common.host;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Transcription;
import marytts.language.common.utterance.Word;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads and writes {@code t} elements. */
final class Tokens {
  static final String PHONES = "ph";
  static final String WORD_CLASS = "pos";
  static final String ACCENT = "accent";

  /** Marks a token that had no space before it. The schema leaves this attribute's values open. */
  static final String ATTACHMENT = "syn_attach";

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Tokens() {}

  /** A new token, placed before a node. */
  static Element insert(String text, Node before) {
    Element token = Dom.create(before, MaryXML.TOKEN);
    token.setTextContent(text);
    return (Element) before.getParentNode().insertBefore(token, before);
  }

  /** Removes a token, and the markup that held nothing else. */
  static void remove(Element token) {
    Node node = token;
    while (Dom.is(node.getParentNode(), MaryXML.MTU)
        && Dom.find(node.getParentNode(), MaryXML.TOKEN, MaryXML.BOUNDARY).size() == 1) {
      node = node.getParentNode();
    }
    Dom.remove(node);
  }

  /** The text as written, with single spaces. */
  static String text(Element token) {
    return SPACES.matcher(token.getTextContent().strip()).replaceAll(" ");
  }

  /** The text as the stages after normalisation expect it. */
  static String spoken(Element token) {
    return Normalizer.normalize(text(token).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  static boolean hasPhones(Element token) {
    return !token.getAttribute(PHONES).isBlank() || !Dom.find(token, MaryXML.SYLLABLE).isEmpty();
  }

  /** The word and its class. One that a user added without a class counts as a content word. */
  static TaggedWord tagged(Element token, Language language) {
    String text = spoken(token);
    String wordClass = token.getAttribute(WORD_CLASS);
    boolean mark =
        wordClass.equals(TaggedWord.PUNCTUATION) || text.isEmpty() || Token.isPunctuation(text);
    if (mark && !hasPhones(token)) {
      return new TaggedWord(text.isEmpty() ? "'" : text, TaggedWord.PUNCTUATION);
    }
    List<String> classes = language.wordClasses();
    if (mark || wordClass.isEmpty()) {
      wordClass = classes.stream().filter(language::isContentClass).findFirst().orElseThrow();
    } else if (!classes.contains(wordClass)) {
      throw new IllegalArgumentException(
          "unknown word class '" + wordClass + "'; known: " + String.join(", ", classes));
    }
    return new TaggedWord(text, wordClass);
  }

  /** The word with the phones that the token gives it, else with those of the language's rules. */
  static Word word(Element token, List<TaggedWord> sentence, int index, Language language) {
    TaggedWord tagged = sentence.get(index);
    boolean content =
        token.hasAttribute(ACCENT)
            ? !token.getAttribute(ACCENT).equals("none")
            : language.isContentClass(tagged.wordClass());
    List<Syllable> syllables =
        hasPhones(token)
            ? syllables(token, language.phoneSet())
            : language.pronounce(sentence, index);
    return new Word(tagged.text(), tagged.wordClass(), content, syllables);
  }

  /** As in the host, {@code syllable} elements overrule the token's {@code ph}. */
  private static List<Syllable> syllables(Element token, PhoneSet phoneSet) {
    List<Syllable> syllables = new ArrayList<>();
    for (Element element : Dom.find(token, MaryXML.SYLLABLE)) {
      List<String> phones = new ArrayList<>();
      for (Element phone : Dom.find(element, MaryXML.PHONE)) {
        String symbol = phone.getAttribute("p");
        if (!phoneSet.contains(symbol) || phoneSet.isSilent(symbol)) {
          throw new IllegalArgumentException(
              "unknown phone '" + symbol + "' in the word '" + text(token) + "'");
        }
        phones.add(symbol);
      }
      boolean stressed = element.getAttribute("stress").equals("1");
      syllables.add(new Syllable(phones, stressed, tone(element, phoneSet)));
    }
    return syllables.isEmpty()
        ? Transcription.parse(token.getAttribute(PHONES), phoneSet)
        : syllables;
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
  static void addSyllables(Element token, Word word) {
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
          element.setAttribute(ACCENT, "*");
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
