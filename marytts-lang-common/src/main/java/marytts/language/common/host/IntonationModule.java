package marytts.language.common.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marytts.datatypes.MaryDataType;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** PHONEMES to INTONATION: phrases, their boundaries, and an accent on each content word. */
public final class IntonationModule extends SentenceModule {
  /** The module for a language code. */
  public IntonationModule(String languageCode) {
    super("Intonation", MaryDataType.PHONEMES, MaryDataType.INTONATION, languageCode);
  }

  @Override
  void process(Element sentence, Language language) {
    Dom.find(sentence, MaryXML.PHRASE).forEach(IntonationModule::replaceByBoundary);
    SentenceWords words = new SentenceWords(sentence, language);
    List<SentenceWords.Entry> entries = words.entries();
    for (SentenceWords.Entry entry : entries) {
      if (entry.word().content() && !entry.token().hasAttribute(Tokens.ACCENT)) {
        entry.token().setAttribute(Tokens.ACCENT, "*");
      }
    }
    List<Utterance> utterances = words.phrased();
    Map<Integer, SentenceType> tunesByEnd = new HashMap<>();
    BoundaryTones.byPunctuation(words, language)
        .forEach(scope -> tunesByEnd.put(scope.endWord(), scope.type()));
    List<List<Element>> phrasesByUtterance = new ArrayList<>();
    int next = 0;
    for (Utterance utterance : utterances) {
      List<Element> phrases = new ArrayList<>();
      for (Phrase phrase : utterance.phrases()) {
        Element first = next == 0 ? firstToken(sentence) : entries.get(next).token();
        next += phrase.words().size();
        boolean last = phrases.size() == utterance.phrases().size() - 1;
        SentenceWords.Entry end = entries.get(next - 1);
        Optional<SentenceType> tune = Optional.ofNullable(tunesByEnd.get(next));
        Element boundary =
            last ? endSentence(end, tune.orElse(SentenceType.STATEMENT)) : endPhrase(end, tune);
        phrases.add(Dom.enclose(first, boundary, MaryXML.PHRASE));
      }
      phrasesByUtterance.add(phrases);
    }
    if (utterances.size() > 1) {
      split(sentence, phrasesByUtterance);
    }
  }

  private static Element firstToken(Element sentence) {
    return Dom.find(sentence, MaryXML.TOKEN).get(0);
  }

  /** A user's own phrase keeps its end, and may still be divided if it is long. */
  private static void replaceByBoundary(Element phrase) {
    List<Element> items = Dom.find(phrase, MaryXML.TOKEN, MaryXML.BOUNDARY);
    if (!items.isEmpty() && Dom.is(items.get(items.size() - 1), MaryXML.TOKEN)) {
      addBoundary(items.get(items.size() - 1), Boundaries.PHRASE_END);
    }
    Dom.unwrap(phrase);
  }

  /** Returns the last element of the phrase. A user's break takes the place of the usual one. */
  private static Element endPhrase(SentenceWords.Entry end, Optional<SentenceType> tune) {
    if (!end.boundaries().isEmpty()) {
      return end.last();
    }
    Element boundary = addBoundary(end.last(), Boundaries.PHRASE_END);
    boundary.setAttribute(
        Boundaries.TONE, tune.map(Boundaries.TONES::get).orElse(Boundaries.CONTINUATION_TONE));
    return boundary;
  }

  /** Returns the last element of the sentence. A user's timed break adds to the usual silence. */
  private static Element endSentence(SentenceWords.Entry end, SentenceType type) {
    Optional<Element> given =
        end.boundaries().stream().filter(b -> !b.hasAttribute(Boundaries.DURATION)).findFirst();
    Element boundary = given.orElseGet(() -> addBoundary(end.last(), Boundaries.SENTENCE_END));
    if (Boundaries.sentenceType(end.boundaries()).isEmpty()) {
      boundary.setAttribute(Boundaries.TONE, Boundaries.TONES.get(type));
    }
    return given.isPresent() ? end.last() : boundary;
  }

  private static Element addBoundary(Element after, int index) {
    Node place = after;
    while (Dom.is(place.getParentNode(), MaryXML.MTU) && place.getNextSibling() == null) {
      place = place.getParentNode();
    }
    Element boundary = Dom.create(after, MaryXML.BOUNDARY);
    boundary.setAttribute(Boundaries.INDEX, Integer.toString(index));
    return (Element) place.getParentNode().insertBefore(boundary, place.getNextSibling());
  }

  /** Makes a sentence of each utterance. */
  private static void split(Element sentence, List<List<Element>> phrasesByUtterance) {
    Element first = Dom.find(sentence, MaryXML.PHRASE, MaryXML.BOUNDARY).get(0);
    for (List<Element> phrases : phrasesByUtterance) {
      Element start = phrases == phrasesByUtterance.get(0) ? first : phrases.get(0);
      Element part = Dom.enclose(start, phrases.get(phrases.size() - 1), MaryXML.SENTENCE);
      if (sentence.hasAttribute(Speakers.LANG)) {
        part.setAttribute(Speakers.LANG, sentence.getAttribute(Speakers.LANG));
      }
    }
    Dom.unwrap(sentence);
  }
}
