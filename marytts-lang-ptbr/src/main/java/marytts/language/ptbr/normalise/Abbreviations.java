package marytts.language.ptbr.normalise;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.ptbr.lexicon.Tables;

/** Expands the short forms of abbreviations.tsv. */
final class Abbreviations implements ReadingRule {
  private static final int LONGEST = 12;

  /** The words for a short form, and the condition under which they apply. */
  private record Entry(String words, String condition) {}

  private final Map<String, Entry> entries = new HashMap<>();

  Abbreviations() {
    for (LexiconTable.Row row : Tables.load("abbreviations").rows()) {
      for (String form : row.cell(0).split(" ")) {
        if (entries.put(form, new Entry(row.cell(1), row.cellOr(2, ""))) != null) {
          throw row.error("'" + form + "' is listed twice");
        }
      }
    }
  }

  /** Whether a dot after this text is that of an abbreviation, an initial, or E.U.A. */
  boolean ownsDot(String text) {
    boolean initials = text.length() % 2 == 1;
    for (int i = 0; i < text.length() && initials; i++) {
      char c = text.charAt(i);
      initials = i % 2 == 1 ? c == '.' : c >= 'A' && c <= 'Z';
    }
    return initials || find(text.concat(".")) != null;
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    if (start > 0 && Character.isLetterOrDigit(sentence.charAt(start - 1))) {
      return Optional.empty();
    }
    int limit = sentence.indexOf(' ', start);
    limit = Math.min(limit < 0 ? sentence.length() : limit, start + LONGEST);
    for (int end = limit; end > start; end--) {
      Entry entry = endsForm(sentence, end) ? find(sentence.substring(start, end)) : null;
      if (entry != null && applies(entry, sentence, start, end)) {
        boolean closes = entry.condition().equals("final") && sentenceFollows(sentence, end);
        return Optional.of(new Result(end, closes ? entry.words() + " ." : entry.words()));
      }
    }
    return Optional.empty();
  }

  /** A form in lower case fits any case, but two or three capitals are an acronym: TB, SR. */
  private Entry find(String form) {
    Entry exact = entries.get(form);
    if (exact != null) {
      return exact;
    }
    String lower = form.toLowerCase(Locale.ROOT);
    boolean capitals = form.equals(form.toUpperCase(Locale.ROOT));
    boolean initial = form.length() == 2 && form.endsWith(".");
    boolean letters = form.length() <= 3 && form.chars().allMatch(c -> c >= 'A' && c <= 'Z');
    return capitals && (initial || letters) ? null : entries.get(lower);
  }

  private static boolean endsForm(String sentence, int end) {
    if (end == sentence.length()) {
      return true;
    }
    char last = sentence.charAt(end - 1);
    char next = sentence.charAt(end);
    if (Character.isDigit(next)) {
      return "º°.".indexOf(last) >= 0;
    }
    return !Character.isLetter(next) && (next != '-' && next != '\'' || last == '.');
  }

  private static boolean applies(Entry entry, String sentence, int start, int end) {
    String rest = entry.condition().isEmpty() ? "" : sentence.substring(end).stripLeading();
    char next = rest.isEmpty() ? ' ' : rest.charAt(0);
    return switch (entry.condition()) {
      case "number" -> Character.isDigit(next) || "IVX".indexOf(next) >= 0;
      case "name" -> Character.isUpperCase(next) && !followsName(sentence, start);
      case "word" -> Character.isLetter(next) && !WordRules.followsLetterLabel(sentence, start);
      default -> true;
    };
  }

  /** In "João D. Silva" the D is an initial. */
  private static boolean followsName(String sentence, int start) {
    int previous = sentence.lastIndexOf(' ', start - 2) + 1;
    return sentence.substring(previous, start).matches("\\p{Lu}\\p{Ll}{2,} ");
  }

  private static boolean sentenceFollows(String sentence, int end) {
    return sentence.charAt(end - 1) == '.'
        && (end + 1 >= sentence.length() || Character.isUpperCase(sentence.charAt(end + 1)));
  }
}
