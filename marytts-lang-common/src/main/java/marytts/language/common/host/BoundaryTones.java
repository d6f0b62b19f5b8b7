package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import marytts.datatypes.MaryXML;
import marytts.language.common.Language;
import marytts.language.common.internal.prosody.ScopeFinder;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Word;
import org.w3c.dom.Element;

/**
 * The tunes of a sentence element. A tone on a boundary ends a tune and names it, so that a user
 * can change it. Punctuation tells the rest.
 */
final class BoundaryTones {
  private BoundaryTones() {}

  static List<TuneScope> scopes(SentenceWords sentence, Language language) {
    List<SentenceWords.Entry> entries = sentence.entries();
    List<TuneScope> written = byPunctuation(sentence, language);
    List<TuneScope> scopes = new ArrayList<>();
    int from = 0;
    for (int end = 1; end <= entries.size(); end++) {
      List<Element> boundaries = entries.get(end - 1).boundaries();
      Optional<SentenceType> type =
          end == entries.size()
              ? Boundaries.sentenceType(boundaries)
              : Boundaries.innerTune(boundaries);
      int first = from;
      for (TuneScope scope : written) {
        if (scope.endWord() == end) {
          type = type.or(() -> Optional.of(scope.type()));
          first = Math.max(from, scope.firstWord());
        }
      }
      if (type.isPresent()) {
        if (type.get() != SentenceType.STATEMENT) {
          scopes.add(new TuneScope(type.get(), first, end));
        }
        from = end;
      }
    }
    return scopes;
  }

  /** Boundaries play no part here: a pause before a name does not make it a vocative. */
  static List<TuneScope> byPunctuation(SentenceWords sentence, Language language) {
    List<Word> words = new ArrayList<>();
    List<String> marks = new ArrayList<>(List.of(marksAmong(sentence.opening())));
    for (SentenceWords.Entry entry : sentence.entries()) {
      words.add(entry.word());
      marks.add(marksAmong(entry.after()));
    }
    return ScopeFinder.find(words, marks, language::tuneScope);
  }

  private static String marksAmong(List<Element> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .filter(item -> Dom.is(item, MaryXML.TOKEN))
            .map(Tokens::text)
            .collect(Collectors.joining());
  }
}
