package marytts.voicebuilder.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.text.Reading;
import marytts.language.common.text.Token;
import marytts.voicebuilder.internal.Quantiles;
import marytts.voicebuilder.internal.matching.Term.Break;

/** Parts a text into terms, each pronounced as if alone. Safe for many threads. */
public final class TermReader {
  /** In wrapped text, most lines have no room left for the next word within this much width. */
  private static final double WRAPPED_WIDTH_SHARE = 0.98;

  private static final int WIDEST_WRAPPED_LINE = 132;

  private final Language language;
  private final FrontEnd frontEnd;
  private final Map<String, int[]> phonesByWord = new ConcurrentHashMap<>();

  /** A reader for one language. */
  public TermReader(Language language) {
    this.language = language;
    frontEnd = new FrontEnd(language);
  }

  /** The terms in order. A line end ends a sentence, unless an editor has wrapped the lines. */
  public List<Term> read(String text) {
    List<Term> terms = new ArrayList<>();
    for (String part : isWrapped(text) ? List.of(text) : text.lines().toList()) {
      frontEnd.sentences(part).forEach(sentence -> add(sentence, terms));
    }
    return terms;
  }

  private static boolean isWrapped(String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    double width = Quantiles.of(lines.stream().mapToDouble(String::length), 0.95);
    int balance = 0;
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i - 1);
      if (!line.isEmpty() && !lines.get(i).isEmpty()) {
        int withNextWord = line.length() + 1 + lines.get(i).split(" ", 2)[0].length();
        balance += withNextWord > WRAPPED_WIDTH_SHARE * width ? 1 : -2;
      }
    }
    return balance > 0 && width <= WIDEST_WRAPPED_LINE;
  }

  private void add(List<Token> sentence, List<Term> terms) {
    Iterator<Token> tokens = sentence.iterator();
    int first = terms.size();
    StringBuilder written = new StringBuilder(" ");
    Break before = Break.SENTENCE;
    for (Reading reading : language.normalise(sentence)) {
      for (int i = 0; i < reading.tokenCount(); i++) {
        Token token = tokens.next();
        written.append(token.spaceBefore() ? " " : "").append(token.text());
      }
      int[] phones =
          reading.words().stream().flatMapToInt(word -> Arrays.stream(phones(word))).toArray();
      if (phones.length > 0) {
        terms.add(new Term(written.toString(), phones, before));
        written.setLength(0);
        before = Break.NONE;
      } else if (terms.size() > first) {
        before = Break.COMMA;
        if (written.charAt(0) != ' '
            || ",;:.!?".indexOf(written.charAt(written.length() - 1)) >= 0) {
          appendToLast(written, terms);
        }
      }
    }
    if (terms.size() > first) {
      appendToLast(written, terms);
    }
  }

  private static void appendToLast(StringBuilder marks, List<Term> terms) {
    Term last = terms.remove(terms.size() - 1);
    terms.add(new Term(last.written() + marks, last.phones(), last.before()));
    marks.setLength(0);
  }

  private int[] phones(String word) {
    return phonesByWord.computeIfAbsent(
        word,
        w ->
            frontEnd.pronounce(language.tag(List.of(w))).stream()
                .flatMap(pronounced -> pronounced.syllables().stream())
                .flatMap(syllable -> syllable.phones().stream())
                .mapToInt(language.phoneSet().phones()::indexOf)
                .toArray());
  }
}
