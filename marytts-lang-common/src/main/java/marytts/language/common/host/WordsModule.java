package marytts.language.common.host;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.internal.host.Places;
import marytts.language.common.text.Reading;
import marytts.language.common.text.SayAs;
import marytts.language.common.text.Token;
import marytts.util.dom.DomUtils;
import org.w3c.dom.Element;

/** TOKENS to WORDS. What is not read as written becomes an {@code mtu} that keeps the original. */
public final class WordsModule extends SentenceModule {
  private static final String SOUNDS_LIKE = "sounds_like";

  /** The module for a language code. */
  public WordsModule(String languageCode) {
    super("Words", MaryDataType.TOKENS, MaryDataType.WORDS, languageCode);
  }

  /** Loads the user's lexicon, so that a bad line stops the start and not every request. */
  @Override
  public void startup() throws Exception {
    for (Language language : Language.installed()) {
      if (language.locale().getLanguage().equals(getLocale().getLanguage())) {
        language.normalise(List.of());
      }
    }
    super.startup();
  }

  @Override
  void process(Element sentence, Language language) {
    List<Element> run = new ArrayList<>();
    for (Element item : Dom.find(sentence, MaryXML.TOKEN, MaryXML.BOUNDARY)) {
      Element sayAs = (Element) DomUtils.getAncestor(item, MaryXML.SAYAS);
      Optional<SayAs> kind = Optional.ofNullable(sayAs).flatMap(SayAsTypes::kind);
      EnglishTokens.pronounce(item, language);
      boolean settled = Dom.is(item, MaryXML.BOUNDARY) || TokenPhones.present(item);
      if (!settled && kind.isEmpty()) {
        run.addAll(singleTokens(item, language));
        continue;
      }
      normalise(run, language);
      run.clear();
      if (!settled) {
        String text = SayAsTypes.inUsualOrder(sayAs, Tokens.text(item), language.locale());
        replace(List.of(item), text.isEmpty() ? List.of() : language.normaliseAs(kind.get(), text));
      }
    }
    normalise(run, language);
  }

  /** The token itself, unless a user has respelled it or written several words into it. */
  private static List<Element> singleTokens(Element token, Language language) {
    String text = Tokens.text(token);
    if (!token.hasAttribute(SOUNDS_LIKE) && !text.isEmpty() && text.indexOf(' ') < 0) {
      return List.of(token);
    }
    List<Element> parts = new ArrayList<>();
    String spoken = token.hasAttribute(SOUNDS_LIKE) ? token.getAttribute(SOUNDS_LIKE) : text;
    for (List<Token> sentence : new FrontEnd(language).sentencesAsWritten(spoken)) {
      sentence.forEach(part -> parts.add(Tokens.insert(part.text(), token)));
    }
    parts.forEach(part -> Places.span(part, token, token));
    Tokens.remove(token);
    return parts;
  }

  private static void normalise(List<Element> run, Language language) {
    List<Token> tokens = new ArrayList<>();
    for (Element element : run) {
      String text = Normalizer.normalize(Tokens.text(element), Normalizer.Form.NFC);
      tokens.add(new Token(text, !element.hasAttribute(Tokens.ATTACHMENT)));
      element.removeAttribute(Tokens.ATTACHMENT);
    }
    int next = 0;
    for (Reading reading : language.normalise(tokens)) {
      replace(run.subList(next, next + reading.tokenCount()), reading.words());
      next += reading.tokenCount();
    }
  }

  private static void replace(List<Element> written, List<String> words) {
    if (isReadAsWritten(written, words)) {
      return;
    }
    Element first = written.get(0);
    Element unit = Dom.create(first, MaryXML.MTU);
    unit.setAttribute("orig", written.stream().map(Tokens::text).collect(Collectors.joining(" ")));
    for (String word : words) {
      Element token = Dom.append(unit, MaryXML.TOKEN);
      token.setTextContent(word);
      Places.span(token, first, written.get(written.size() - 1));
    }
    first.getParentNode().insertBefore(unit, first);
    written.forEach(Tokens::remove);
  }

  private static boolean isReadAsWritten(List<Element> written, List<String> words) {
    boolean same = written.size() == words.size();
    for (int i = 0; same && i < words.size(); i++) {
      same = Tokens.spoken(written.get(i)).equals(words.get(i));
    }
    return same;
  }
}
