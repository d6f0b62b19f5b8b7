package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Reads runs of letters where their place matters: initials, abbreviations and their dots. */
final class WordRules {
  private static final int SHOUT_SAMPLE_CHARS = 200;

  /** Q3/2024, T2-T6 and T12/2024: letters whose sense depends on what follows. */
  private static final ReadingRule NUMBERED_INITIAL =
      ReadingRule.of(
          "(?<![\\p{L}\\d])(?:Q(?<quarter>[1-4])(?:[-/ .](?<year>20\\d\\d)|/(?<short>\\d\\d))?"
              + "|[Tt](?<weekday>[2-7])(?![/.]?\\d)"
              + "(?: ?[-–] ?(?:[Tt](?<last>[2-7])|(?<sunday>CN|cn)))?"
              + "|[Tt](?<month>1[0-2]|0?[1-9])(?:[/.](?<monthYear>20\\d\\d))?)(?![\\p{L}\\d])",
          WordRules::isNumberedInitial,
          WordRules::numberedInitial);

  private static final ReadingRule DISTRICT =
      ReadingRule.of(
          "(?<![\\p{L}\\d.])(?<letter>[QPqp](?=\\.? ?\\d{1,2}(?![\\p{L}\\d]))|[QPHXĐqp](?=\\."
              + " ?\\p{Lu}\\p{Ll}))\\.?",
          WordRules::isDistrict,
          m ->
              switch (m.group("letter").toUpperCase(Locale.ROOT)) {
                case "Q" -> "quận";
                case "P" -> "phường";
                case "H" -> "huyện";
                case "Đ" -> "đường";
                default -> "xã";
              });

  /** Abbreviations with marks inside: TP.HCM, GD&ĐT, v.v., Wi-Fi. */
  private static final ReadingRule COMPOUND_ABBREVIATION =
      ReadingRule.of(
          "\\p{L}++(?:(?:[-.&/]\\p{L}++){1,3}|\\+\\+|#)(?!\\p{L})"
              + "(?:(?<=v\\.v|e\\.g|i\\.e)\\.(?= \\p{Ll}|[,)]))?",
          m -> Abbreviations.expand(m.text()).isPresent(),
          m -> Abbreviations.expand(m.text()).orElseThrow());

  /** GD - ĐT, as newspapers space it. */
  private static final ReadingRule SPACED_ABBREVIATION =
      ReadingRule.of(
          "\\p{Lu}{2,}+(?: ?[-–&] ?\\p{Lu}{2,}+){1,2}(?!\\p{L})",
          m -> Abbreviations.expand(withoutMarks(m)).isPresent(),
          m -> Abbreviations.expand(withoutMarks(m)).orElseThrow());

  /** S/M/L/XL. */
  private static final ReadingRule SIZES =
      ReadingRule.of(
          "(?<![\\p{L}\\d])(?:X*[SL]|M)(?: ?[-/] ?(?:\\d?X*[SL]|M))++(?![\\p{L}\\d])",
          m ->
              Stream.of(m.text().split("[-/]"))
                  .map(Letters::spell)
                  .collect(Collectors.joining(" , ")));

  /** The π of πr². */
  private static final ReadingRule GREEK_SIGN =
      ReadingRule.of(
          "\\p{IsGreek}(?=[a-zA-Z])",
          m -> SymbolRules.isNamed(m.text()),
          m -> SymbolRules.spokenName(m.text().charAt(0)));

  /** The H of H'Hen and the M of M'Drắk are syllables of highland names. */
  private static final ReadingRule HIGHLAND_PREFIX =
      ReadingRule.of(
          "(?<!\\p{L})(?<letter>[BHKMNRS])'(?=\\p{L}{2})",
          m -> m.group("letter").toLowerCase(Locale.ROOT) + "ờ");

  /** McDonald's, I'm and L'Oréal are one word each. */
  private static final ReadingRule WITH_APOSTROPHE =
      ReadingRule.of(
          "(?:\\p{IsLatin}++'(?i:s|t|m|d|re|ve|ll|n|am|clock)|[LDOldo]'\\p{IsLatin}{2,}+)(?!\\p{L})",
          m -> Words.withApostrophe(m.text()));

  /** Any letters, with a dot that may be theirs and a look at the word after them. */
  private static final ReadingRule LETTERS =
      ReadingRule.of(
          "(?<word>\\p{L}++)(?:(?<dot>\\.)(?!\\.))?(?=(?: ?(?<next>\\p{L}++))?)",
          WordRules::readWithDot);

  /** All rules for text that begins with a letter. The last reads any letters. */
  static final ReadingRule ALL =
      ReadingRule.startingWith(
          Character::isLetter,
          NUMBERED_INITIAL,
          DISTRICT,
          COMPOUND_ABBREVIATION,
          SPACED_ABBREVIATION,
          SIZES,
          GREEK_SIGN,
          HIGHLAND_PREFIX,
          WITH_APOSTROPHE,
          Senses::read,
          LETTERS);

  private WordRules() {}

  /** Whether a sentence of several words is all in capitals, which then mark no acronym. */
  static boolean isShouted(Match m) {
    return m.sentence().chars().limit(SHOUT_SAMPLE_CHARS).noneMatch(Character::isLowerCase)
        && (m.before(1) + m.after(1)).chars().anyMatch(Character::isLetter);
  }

  private static String withoutMarks(Match m) {
    return m.text().replaceAll("\\P{L}", "");
  }

  private static boolean isDistrict(Match m) {
    boolean numbered = m.after(1).matches("\\d.*");
    if (numbered && m.text().endsWith(".")) {
      return true;
    }
    // After a comma or in an address; "ông P. Smith" and "Huawei P30" are neither.
    return m.before(1).endsWith(",") && !m.text().matches("[HXĐ]\\.") && m.after(4).contains(",")
        || Context.PLACE.isNearBefore(m) && !Context.PERSON.touches(m)
        || m.before(4).matches(".*\\b[pq]\\. ?.*,")
        || m.after(5).matches(".*\\b(tp|tphcm|hcm|q\\.|hà nội).*");
  }

  /** A bare T3 is as often a terminal or a model as a day, and T9 as a month. */
  private static boolean isNumberedInitial(Match m) {
    if (m.has("weekday")) {
      return Context.DAY.precedes(m)
          || m.text().length() > 2
          || m.text().startsWith("t") && !m.sentence().contains("=") && m.sentence().length() > 2
          || !Context.LABEL.touches(m)
              && (m.before(3) + " " + m.after(3))
                  .matches(
                      "(.*[^\\p{L}])?(cn|t[2-7]|tuần|hẹn|rảnh|nghỉ|lúc|\\d+h\\d*)([^\\p{L}].*)?");
    }
    if (m.has("quarter")) {
      return m.text().length() > 2 || Context.QUARTER.isNearBefore(m);
    }
    return m.has("monthYear") || m.before(1).matches("đầu|cuối|giữa|trong|hết|lương|cước|kỳ|phí");
  }

  private static String numberedInitial(Match m) {
    if (m.has("quarter")) {
      String year = m.has("year") ? m.group("year") : "20" + m.group("short");
      return "quý "
          + Numbers.cardinal(m.group("quarter"))
          + (m.text().length() > 2 ? " năm " + Numbers.cardinal(year) : "");
    }
    if (m.has("weekday")) {
      return "thứ "
          + Numbers.ordinal(m.group("weekday"))
          + (m.has("last") ? " đến thứ " + Numbers.ordinal(m.group("last")) : "")
          + (m.has("sunday") ? " đến chủ nhật" : "");
    }
    return "tháng "
        + Numbers.withTu(Numbers.cardinal(m.group("month")))
        + (m.has("monthYear") ? " năm " + Numbers.cardinal(m.group("monthYear")) : "");
  }

  private static String readWithDot(Match m) {
    String words = read(m.group("word"), m);
    return m.has("dot") && isFullStop(m) ? words + " ." : words;
  }

  /** The tokeniser leaves its dot on every initial, but in "nhóm B. Anh ấy" a sentence ends. */
  private static boolean isFullStop(Match m) {
    String word = m.group("word");
    String next = m.group("next");
    if (m.after(1).isEmpty()) {
      return true;
    }
    if (m.next() != ' ') {
      return Words.isSyllable(word) && word.length() > 1 || "\")".indexOf(m.next()) >= 0;
    }
    boolean sentenceAhead =
        next.length() > 1 && Character.isUpperCase(next.charAt(0)) && Words.isSyllable(next);
    return word.length() == 1 && sentenceAhead || !Abbreviations.takesDot(word);
  }

  private static String read(String word, Match m) {
    if (!word.chars().allMatch(Spelling::isLetter)) {
      return Words.inOtherLetters(word);
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (word.length() == 1) {
      boolean english = word.equals("I") && Words.isEnglishVerb(m.group("next"));
      return english ? "ai" : Words.isSyllable(word) ? lower : Letters.spell(word);
    }
    if (Character.isDigit(m.next()) && !(m.has("dot") && Abbreviations.takesDot(word))) {
      return Abbreviations.beforeNumber(word).orElseGet(() -> Words.inCode(word));
    }
    String next = m.group("next");
    boolean shoutGoesOn = next.matches("\\p{Lu}{2,}") && Words.isSyllable(next);
    if (SyllableParser.isNative(lower) && (shoutGoesOn || isShouted(m))) {
      return lower;
    }
    return Abbreviations.expand(word).orElseGet(() -> Words.unlisted(word));
  }
}
