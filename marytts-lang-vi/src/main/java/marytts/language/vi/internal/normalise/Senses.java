package marytts.language.vi.internal.normalise;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import marytts.language.common.internal.wording.ShortForms;
import marytts.language.common.internal.wording.ShortForms.Place;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.lexicon.LexiconTable.Row;
import marytts.language.common.normalise.ReadingRule.Result;
import marytts.language.vi.internal.lexicon.Tables;

/** The tables of short forms whose meaning the words around them settle. */
final class Senses {
  /** Loaded on first use. */
  private static final class Words {
    static final ShortForms FORMS = load("senses");
  }

  /** Loaded on first use. */
  private static final class UnitLetters {
    static final ShortForms FORMS = load("unit-senses");
  }

  private static final int CONTEXT_CHARS = 80;
  private static final Pattern LABEL_BEFORE = Pattern.compile("[=+*/^<>&]$|(?<!\\d)\\($");
  private static final Pattern LABEL_AFTER = Pattern.compile("[=+*^<>&)]|, ?[a-z](?!\\p{L})");
  private static final Pattern TWO_LETTERS = Pattern.compile("\\p{L}{2}");
  private static final Predicate<Place> SPELLED = PhraseCondition.parse("after: SPELLED");
  private static final Predicate<Place> LABELLED =
      PhraseCondition.parse("after: LETTERED, LABEL, câu, ý, ổ");
  private static final Predicate<Place> PARTICLE =
      PhraseCondition.parse("before: ơi, ạ, PREDICATE");
  private static final Predicate<Place> FORMULA =
      PhraseCondition.parse("near: FORMULA, = NUMBER, = WORD");
  private static final Predicate<Place> CHAT =
      PhraseCondition.parse("near: CHAT")
          .or(PhraseCondition.parse("before: PREDICATE"))
          .or(PhraseCondition.parse("after: ADDRESSING"));

  private Senses() {}

  /** The reading of a form of {@code senses.tsv} that starts here. */
  static Optional<Result> read(String sentence, int start) {
    return Words.FORMS.read(sentence, start);
  }

  /** Whether {@code senses.tsv} has this text with a dot after it. */
  static boolean ownsDot(String text) {
    return Words.FORMS.ownsDot(text);
  }

  /** The reading by {@code unit-senses.tsv} of the letter at this index, after a number. */
  static Optional<String> unitLetter(String sentence, int index) {
    // A short form stands apart from what is around it.
    String before = sentence.substring(Math.max(0, index - CONTEXT_CHARS), index) + " ";
    String after =
        sentence.substring(index + 1, Math.min(sentence.length(), index + CONTEXT_CHARS));
    return UnitLetters.FORMS
        .read(before + sentence.charAt(index) + " " + after, before.length())
        .map(Result::words);
  }

  private static ShortForms load(String name) {
    LexiconTable table = Tables.load(name);
    Map<String, Predicate<Place>> conditions = new HashMap<>();
    conditions.put("prose", Senses::isProse);
    conditions.put("chat", Senses::isChat);
    for (Row row : table.rows()) {
      for (String cell : row.cells().subList(2, row.cells().size())) {
        if (PhraseCondition.isOne(cell)) {
          conditions.computeIfAbsent(cell, PhraseCondition::parse);
        }
      }
    }
    return new ShortForms(table, conditions);
  }

  /** "k" is không in chat, but a letter in "vitamin k", "k = 2" and "k) khác". */
  private static boolean isProse(Place place) {
    String sentence = place.sentence();
    boolean first = place.before().isEmpty();
    char next = place.end() < sentence.length() ? sentence.charAt(place.end()) : ' ';
    return (first || " ,\"".indexOf(sentence.charAt(place.start() - 1)) >= 0)
        && (next == ' ' || !first && ",.?!\"".indexOf(next) >= 0)
        && !LABEL_BEFORE.matcher(place.before()).find()
        && !LABEL_AFTER.matcher(place.after()).lookingAt()
        && TWO_LETTERS.matcher(place.before() + " " + place.after()).find()
        && !SPELLED.test(place)
        && !FORMULA.test(place);
  }

  /** Inside a sentence, a capital is somebody's initial. */
  private static boolean isChat(Place place) {
    boolean capital = Character.isUpperCase(place.sentence().charAt(place.start()));
    boolean opens = place.before().isEmpty() && place.after().matches("\\p{Ll}.*");
    return (!capital || opens)
        && isProse(place)
        && CHAT.test(place)
        && (!LABELLED.test(place) || PARTICLE.test(place));
  }
}
