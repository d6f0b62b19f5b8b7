package marytts.language.common.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.text.TaggedWord;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** WORDS to PARTSOFSPEECH. The parts of a compound word become one token, if markup allows. */
public final class WordClassModule extends SentenceModule {
  /** The module for a language code. */
  public WordClassModule(String languageCode) {
    super("WordClasses", MaryDataType.WORDS, MaryDataType.PARTSOFSPEECH, languageCode);
  }

  @Override
  void process(Element sentence, Language language) {
    List<Element> tokens = new ArrayList<>();
    Set<Element> afterBoundary = new HashSet<>();
    boolean boundary = false;
    for (Element item : Dom.find(sentence, MaryXML.TOKEN, MaryXML.BOUNDARY)) {
      if (Dom.is(item, MaryXML.TOKEN) && !Tokens.text(item).isEmpty()) {
        List<Element> parts = singleWords(item);
        tokens.addAll(parts);
        afterBoundary.addAll(parts.subList(0, boundary ? 1 : 0));
      }
      boundary = Dom.is(item, MaryXML.BOUNDARY);
    }
    List<String> words = tokens.stream().map(t -> Tokens.spoken(t).replace(' ', '-')).toList();
    Iterator<Element> next = tokens.iterator();
    for (TaggedWord word : language.tag(words)) {
      Element head = null;
      for (int parts = word.text().split(" ").length; parts > 0; parts--) {
        Element token = next.next();
        if (head != null && !afterBoundary.contains(token) && canMerge(head, token)) {
          head.setTextContent(Tokens.text(head) + " " + Tokens.text(token));
          Tokens.remove(token);
        } else {
          head = isSettled(token) ? null : token;
          if (!token.hasAttribute(Tokens.WORD_CLASS)) {
            token.setAttribute(Tokens.WORD_CLASS, word.wordClass());
          }
        }
      }
    }
  }

  /** The token itself, unless a user has written several words into it. */
  private static List<Element> singleWords(Element token) {
    String text = Tokens.text(token);
    if (isSettled(token) || text.indexOf(' ') < 0) {
      return List.of(token);
    }
    List<Element> parts =
        Arrays.stream(text.split(" ")).map(part -> Tokens.insert(part, token)).toList();
    Dom.remove(token);
    return parts;
  }

  private static boolean isSettled(Element token) {
    return TokenPhones.present(token) || token.hasAttribute(Tokens.WORD_CLASS);
  }

  private static boolean canMerge(Element head, Element token) {
    return !isSettled(token) && markupAround(head) == markupAround(token);
  }

  private static Node markupAround(Element token) {
    Node parent = token.getParentNode();
    while (Dom.is(parent, MaryXML.MTU)) {
      parent = parent.getParentNode();
    }
    return parent;
  }
}
