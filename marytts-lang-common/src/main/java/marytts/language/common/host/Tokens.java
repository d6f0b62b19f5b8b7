package marytts.language.common.host;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.text.Token;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Word;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads and writes {@code t} elements. */
final class Tokens {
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
    String text = token.getTextContent().strip();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ') {
        return SPACES.matcher(text).replaceAll(" ");
      }
    }
    return text;
  }

  /** The text as the stages after normalisation expect it. */
  static String spoken(Element token) {
    return Normalizer.normalize(text(token).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** The word and its class. One that a user added without a class counts as a content word. */
  static TaggedWord tagged(Element token, Language language) {
    String text = spoken(token);
    String wordClass = token.getAttribute(WORD_CLASS);
    boolean mark =
        wordClass.equals(TaggedWord.PUNCTUATION) || text.isEmpty() || Token.isPunctuation(text);
    if (mark && !TokenPhones.present(token)) {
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
        TokenPhones.read(token, language.phoneSet(), () -> language.pronounce(sentence, index));
    return new Word(tagged.text(), tagged.wordClass(), content, syllables);
  }
}
