package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import marytts.datatypes.MaryXML;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.text.TaggedWord;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.w3c.dom.Element;

/** The pronounced words of a sentence element, and what stands between them. */
final class SentenceWords {
  /**
   * A word and its element.
   *
   * @param after the punctuation tokens and boundaries up to the next word
   */
  record Entry(Word word, Element token, List<Element> after) {
    List<Element> boundaries() {
      return boundariesAmong(after);
    }

    Element last() {
      return after.isEmpty() ? token : after.get(after.size() - 1);
    }
  }

  private final Language language;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Element> opening = new ArrayList<>();
  private final List<TaggedWord> withBreaks = new ArrayList<>();

  SentenceWords(Element sentence, Language language) {
    this.language = language;
    List<Element> items = Dom.find(sentence, MaryXML.TOKEN, MaryXML.BOUNDARY);
    List<TaggedWord> tagged =
        items.stream()
            .filter(item -> Dom.is(item, MaryXML.TOKEN))
            .map(token -> Tokens.tagged(token, language))
            .toList();
    List<Element> between = opening;
    int index = -1;
    for (Element item : items) {
      boolean token = Dom.is(item, MaryXML.TOKEN);
      if (token) {
        withBreaks.add(tagged.get(++index));
      } else if (Boundaries.endsPhrase(item)) {
        withBreaks.add(new TaggedWord(",", TaggedWord.PUNCTUATION));
      }
      if (token && !tagged.get(index).isPunctuation()) {
        between = new ArrayList<>();
        entries.add(new Entry(Tokens.word(item, tagged, index, language), item, between));
      } else {
        between.add(item);
      }
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** The punctuation tokens and boundaries before the first word. */
  List<Element> opening() {
    return opening;
  }

  /** How the front end would phrase the words, given the boundaries that are there. */
  List<Utterance> phrased() {
    return new FrontEnd(language).phrase(withBreaks, entries.stream().map(Entry::word).toList());
  }

  static List<Element> boundariesAmong(List<Element> items) {
    return items.stream().filter(item -> Dom.is(item, MaryXML.BOUNDARY)).toList();
  }
}
