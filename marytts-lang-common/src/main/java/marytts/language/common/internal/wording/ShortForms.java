package marytts.language.common.internal.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.normalise.ReadingRule;

/**
 * Expands abbreviations by a table of forms, their words, and any number of conditions.
 *
 * <p>A form may have several rows; the first whose conditions all hold is used. A form that is
 * listed with a dot keeps it, so that the dot ends no sentence. The conditions are:
 *
 * <ul>
 *   <li>{@code number}, {@code name}, {@code word}: a number, a capital or any word follows;
 *   <li>{@code final}: always holds, and the dot also closes the phrase before a capital;
 *   <li>{@code exact}: the form is in the very case in which it is listed;
 *   <li>{@code <regex} and {@code >regex}: the text before ends, or the text after begins, with
 *       this, spaces at the form aside; {@code !} in front turns either round;
 *   <li>any that the language names.
 * </ul>
 */
public final class ShortForms implements ReadingRule {
  private static final int LONGEST_FORM = 12;
  private static final int CONTEXT_CHARS = 60;

  /** Where a form stands in its sentence. */
  public record Place(String sentence, int start, int end) {
    /** The nearest text before the form. */
    public String before() {
      return sentence.substring(Math.max(0, start - CONTEXT_CHARS), start).stripTrailing();
    }

    /** The nearest text after the form. */
    public String after() {
      return sentence
          .substring(end, Math.min(sentence.length(), end + CONTEXT_CHARS))
          .stripLeading();
    }
  }

  private record Entry(String words, List<String> conditions) {}

  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();
  private final Map<String, Predicate<Place>> ownConditions;

  /** Reads a table, which may use the language's own conditions by their names. */
  public ShortForms(LexiconTable table, Map<String, Predicate<Place>> ownConditions) {
    this.ownConditions = Map.copyOf(ownConditions);
    for (LexiconTable.Row row : table.rows()) {
      Entry entry = new Entry(row.cell(1), row.cells().subList(2, row.cells().size()));
      for (String condition : entry.conditions()) {
        if (!isKnown(condition)) {
          throw row.error("'" + condition + "' is no condition");
        }
      }
      for (String form : row.cell(0).split(" ")) {
        entries.putIfAbsent(form, new ArrayList<>());
        if (entries.get(form).stream().anyMatch(earlier -> earlier.conditions().isEmpty())) {
          throw row.error("'" + form + "' is listed twice");
        }
        entries.get(form).add(entry);
      }
    }
  }

  private boolean isKnown(String condition) {
    return Stream.of("<", ">", "!<", "!>").anyMatch(condition::startsWith)
        || List.of("number", "name", "word", "final", "exact").contains(condition)
        || ownConditions.containsKey(condition);
  }

  /** Whether a dot after this text is that of an abbreviation, an initial, or E.U.A. */
  public boolean ownsDot(String text) {
    boolean initials = text.length() % 2 == 1;
    for (int i = 0; i < text.length() && initials; i++) {
      char c = text.charAt(i);
      initials = i % 2 == 1 ? c == '.' : c >= 'A' && c <= 'Z';
    }
    return initials || !find(text.concat(".")).isEmpty();
  }

  @Override
  public Optional<Result> read(String sentence, int start) {
    if (start > 0 && Character.isLetterOrDigit(sentence.charAt(start - 1))) {
      return Optional.empty();
    }
    int limit = sentence.indexOf(' ', start);
    limit = Math.min(limit < 0 ? sentence.length() : limit, start + LONGEST_FORM);
    for (int end = limit; end > start; end--) {
      if (endsForm(sentence, end)) {
        Place place = new Place(sentence, start, end);
        for (Entry entry : find(sentence.substring(start, end))) {
          if (entry.conditions().stream().allMatch(condition -> holds(condition, place))) {
            boolean closes = entry.conditions().contains("final") && sentenceFollows(sentence, end);
            return Optional.of(
                new Result(end, closes ? entry.words().concat(" .") : entry.words()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A form in lower case fits any case, but two or three capitals are an acronym: TB, CF. */
  private List<Entry> find(String form) {
    List<Entry> exact = entries.getOrDefault(form, List.of());
    String lower = form.toLowerCase(Locale.ROOT);
    if (lower.equals(form) || !entries.containsKey(lower)) {
      return exact;
    }
    boolean initial = form.length() == 2 && form.endsWith(".");
    boolean letters =
        form.length() <= 3 && form.chars().allMatch(c -> c >= 'A' && c <= 'Z' || c == '.');
    if (initial || letters) {
      return exact;
    }
    List<Entry> all = new ArrayList<>(exact);
    entries.get(lower).stream()
        .filter(entry -> !entry.conditions().contains("exact"))
        .forEach(all::add);
    return all;
  }

  private static boolean endsForm(String sentence, int end) {
    if (end == sentence.length()) {
      return true;
    }
    char last = sentence.charAt(end - 1);
    char next = sentence.charAt(end);
    if (Character.isDigit(next)) {
      return "º°./".indexOf(last) >= 0;
    }
    return last == '/' && Character.isLowerCase(next)
        || !Character.isLetter(next) && (next != '-' && next != '\'' || last == '.');
  }

  private boolean holds(String condition, Place place) {
    char next = place.after().isEmpty() ? ' ' : place.after().charAt(0);
    return switch (condition) {
      case "number" -> Character.isDigit(next) || "IVX".indexOf(next) >= 0;
      case "name" -> Character.isUpperCase(next) && !followsName(place);
      case "word" -> Character.isLetter(next);
      case "final", "exact" -> true;
      default ->
          ownConditions.containsKey(condition)
              ? ownConditions.get(condition).test(place)
              : fits(condition, place);
    };
  }

  private boolean fits(String condition, Place place) {
    if (condition.startsWith("!")) {
      return !fits(condition.substring(1), place);
    }
    Pattern pattern = patterns.computeIfAbsent(condition, ShortForms::compile);
    return condition.startsWith("<")
        ? pattern.matcher(place.before()).find()
        : pattern.matcher(place.after()).lookingAt();
  }

  private static Pattern compile(String condition) {
    String regex = "(?:" + condition.substring(1) + (condition.startsWith("<") ? ")$" : ")");
    return Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** In "João D. Silva" the D is an initial. */
  private static boolean followsName(Place place) {
    int previous = place.sentence().lastIndexOf(' ', place.start() - 2) + 1;
    return place.sentence().substring(previous, place.start()).matches("\\p{Lu}\\p{Ll}{2,} ");
  }

  private static boolean sentenceFollows(String sentence, int end) {
    return sentence.charAt(end - 1) == '.'
        && (end + 1 >= sentence.length() || Character.isUpperCase(sentence.charAt(end + 1)));
  }
}
