package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.util.dom.DomUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A phrased sentence element as an utterance, with the elements that stand for its segments. */
public final class SpokenSentence {
  private final SentenceWords words;
  private final Utterance utterance;

  private SpokenSentence(SentenceWords words, Language language) {
    this.words = words;
    List<SentenceWords.Entry> entries = words.entries();
    List<Phrase> phrases = new ArrayList<>();
    List<Word> phrase = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      SentenceWords.Entry entry = entries.get(i);
      phrase.add(entry.word());
      if (i == entries.size() - 1
          || entry.boundaries().stream().anyMatch(Boundaries::endsPhrase)
          || phraseOf(entry) != phraseOf(entries.get(i + 1))) {
        phrases.add(new Phrase(phrase, i == entries.size() - 1 || !pauses(entry).isEmpty()));
        phrase.clear();
      }
    }
    utterance = Utterance.of(phrases, BoundaryTones.scopes(words, language));
  }

  /** Reads a sentence, unless it has no words. */
  public static Optional<SpokenSentence> read(Element sentence, Language language) {
    SentenceWords words = new SentenceWords(sentence, language);
    return words.entries().isEmpty()
        ? Optional.empty()
        : Optional.of(new SpokenSentence(words, language));
  }

  private static Node phraseOf(SentenceWords.Entry entry) {
    return DomUtils.getAncestor(entry.token(), MaryXML.PHRASE);
  }

  private static List<Element> pauses(SentenceWords.Entry entry) {
    return entry.boundaries().stream().filter(Boundaries::pauses).toList();
  }

  /** What the sentence says. */
  public Utterance utterance() {
    return utterance;
  }

  /** The token of each word. */
  List<Element> tokens() {
    return words.entries().stream().map(SentenceWords.Entry::token).toList();
  }

  /**
   * The elements of each of the utterance's segments: one {@code ph} for a phone, and any number of
   * boundaries for a pause or silence. A word that lacks {@code ph} elements gets them.
   */
  public List<List<Element>> segmentElements() {
    List<List<Element>> segments = new ArrayList<>();
    segments.add(SentenceWords.boundariesAmong(words.opening()));
    SentenceWords.Entry last = words.entries().get(words.entries().size() - 1);
    for (SentenceWords.Entry entry : words.entries()) {
      TokenPhones.addElements(entry.token(), entry.word());
      for (Element syllable : Dom.find(entry.token(), MaryXML.SYLLABLE)) {
        Dom.find(syllable, MaryXML.PHONE).forEach(phone -> segments.add(List.of(phone)));
      }
      List<Element> silence = entry == last ? entry.boundaries() : pauses(entry);
      if (entry == last || !silence.isEmpty()) {
        segments.add(silence);
      }
    }
    return segments;
  }
}
