package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import marytts.language.common.normalise.Match;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.common.normalise.StrangeCharacters;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Reads runs of letters: syllables, abbreviations, acronyms and foreign words. */
final class WordRules {
  private static final int SHOUT_SAMPLE_CHARS = 200;

  /** Q.1, P. Bến Nghé, T2 and Q3/2024: letters whose sense depends on what follows. */
  private static final ReadingRule NUMBERED_INITIAL =
      ReadingRule.of(
          "(?<![\\p{L}\\d])(?:Q(?<quarter>[1-4])[/ ](?<year>\\d{4})|T(?<weekday>[2-7])(?![/.]?\\d)"
              + "(?: ?[-–] ?(?:T(?<last>[2-7])|(?<sunday>CN)))?"
              + "|T(?<month>1[0-2]|[1-9])/(?<monthYear>\\d{4}))(?![\\p{L}\\d])",
          m ->
              !m.has("weekday")
                  || Context.DAY.precedes(m)
                  || m.text().length() > 2
                  || (m.before(2) + " " + m.after(2)).matches(".*\\b(cn|t[2-7])\\b.*"),
          WordRules::numberedInitial);

  private static final ReadingRule DISTRICT =
      ReadingRule.of(
          "(?<![\\p{L}\\d.])(?<letter>[QPqp](?=\\.? ?\\d{1,2}(?![\\p{L}\\d]))|[QPHX](?=\\."
              + " ?\\p{Lu}))\\.?",
          WordRules::isDistrict,
          m ->
              switch (m.group("letter").toUpperCase(Locale.ROOT)) {
                case "Q" -> "quận";
                case "P" -> "phường";
                case "H" -> "huyện";
                default -> "xã";
              });

  /** Abbreviations with marks inside: TP.HCM, GD&ĐT, v.v., đ/c. */
  private static final ReadingRule COMPOUND_ABBREVIATION =
      ReadingRule.of(
          "\\p{L}++(?:(?:[-.&/]\\p{L}++){1,2}|\\+\\+|#)(?!\\p{L})"
              + "(?:(?<=v\\.v)\\.(?= \\p{Ll}|[,)]))?",
          m -> Abbreviations.expand(m.text()).isPresent(),
          m -> Abbreviations.expand(m.text()).orElseThrow());

  /** GD - ĐT, as newspapers space it. */
  private static final ReadingRule SPACED_ABBREVIATION =
      ReadingRule.of(
          "\\p{Lu}++ [-&] \\p{Lu}++(?!\\p{L})",
          m -> Abbreviations.isListed(m.text().replace(" ", "")),
          m -> Abbreviations.expand(m.text().replace(" ", "")).orElseThrow());

  /** ĐT is a telephone before a number, and a national team before a name. */
  private static final ReadingRule PHONE_OR_TEAM =
      ReadingRule.of(
          "ĐT(?=(?<number>:| ?[0(+])| \\p{Lu}\\p{Ll})",
          m -> m.has("number") ? "điện thoại" : "đội tuyển");

  /** The H of H'Hen and the M of M'Drắk are syllables of highland names. */
  private static final ReadingRule HIGHLAND_PREFIX =
      ReadingRule.of(
          "(?<!\\p{L})(?<letter>[HKMNR])'(?=\\p{L}{2})",
          m -> m.group("letter").toLowerCase(Locale.ROOT) + "ờ");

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
          PHONE_OR_TEAM,
          HIGHLAND_PREFIX,
          LETTERS);

  private WordRules() {}

  /** Whether a sentence of several words is all in capitals, which then mark no acronym. */
  static boolean isShouted(Match m) {
    return m.sentence().chars().limit(SHOUT_SAMPLE_CHARS).noneMatch(Character::isLowerCase)
        && (m.before(1) + m.after(1)).chars().anyMatch(Character::isLetter);
  }

  private static boolean isDistrict(Match m) {
    boolean numbered = m.after(1).matches("\\d.*");
    if (numbered && m.text().endsWith(".")) {
      return true;
    }
    // After a comma or in an address; "ông P. Smith" and "Huawei P30" are neither.
    return m.before(1).endsWith(",") && !m.text().matches("[HX]\\.") && m.after(4).contains(",")
        || Context.PLACE.isNearBefore(m)
        || m.after(4).matches(".*\\b(tp|tphcm|hcm|q\\.).*");
  }

  private static String numberedInitial(Match m) {
    if (m.has("quarter")) {
      return "quý "
          + Numbers.cardinal(m.group("quarter"))
          + " năm "
          + Numbers.cardinal(m.group("year"));
    }
    if (m.has("weekday")) {
      return "thứ "
          + Numbers.ordinal(m.group("weekday"))
          + (m.has("last") ? " đến thứ " + Numbers.ordinal(m.group("last")) : "")
          + (m.has("sunday") ? " đến chủ nhật" : "");
    }
    return "tháng "
        + Numbers.withTu(Numbers.cardinal(m.group("month")))
        + " năm "
        + Numbers.cardinal(m.group("monthYear"));
  }

  private static String readWithDot(Match m) {
    String word = m.group("word");
    String words = word.length() == 1 ? readLetter(word, m) : readWord(word, m);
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
      return isSyllable(word) && word.length() > 1 || "\")".indexOf(m.next()) >= 0;
    }
    boolean sentenceAhead =
        next.length() > 1 && Character.isUpperCase(next.charAt(0)) && isSyllable(next);
    return word.length() == 1 && sentenceAhead && !m.before(1).isEmpty()
        || !Abbreviations.takesDot(word);
  }

  /** "k" is không in chat, but a letter in "vitamin K", "5k" and "điểm k". */
  private static String readLetter(String letter, Match m) {
    String lower = letter.toLowerCase(Locale.ROOT);
    if (!Spelling.isLetter(letter.charAt(0))) {
      return readForeignScript(letter);
    }
    boolean label =
        Context.LETTERED.touches(m)
            || m.before(1).matches(".*[\\d=+]")
            || m.after(1).matches("[\\d=+)].*")
            || !(m.before(2) + " " + m.after(2)).matches(".*\\p{L}{2}.*");
    if (!label && Abbreviations.isListed(letter)) {
      return Abbreviations.expand(letter).orElseThrow();
    }
    return isSyllable(lower) ? lower : Letters.spell(letter);
  }

  private static String readWord(String word, Match m) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!word.chars().allMatch(Spelling::isLetter)) {
      return readForeignScript(word);
    }
    String next = m.group("next");
    boolean shoutGoesOn = next.matches("\\p{Lu}{2,}") && isSyllable(next);
    if (isSyllable(word) && (shoutGoesOn || isShouted(m))) {
      return lower;
    }
    return Abbreviations.expand(word).orElseGet(() -> readUnlisted(word));
  }

  private static String readUnlisted(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (isSyllable(word) || Pronouncer.isLoanword(lower)) {
      return lower;
    }
    String[] parts = word.split("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
    if (parts.length > 1) {
      StringJoiner words = new StringJoiner(" ");
      for (String part : parts) {
        words.add(
            Abbreviations.expand(part)
                .filter(any -> part.length() > 1)
                .orElseGet(() -> readUnlisted(part)));
      }
      return words.toString();
    }
    if (word.equals(word.toUpperCase(Locale.ROOT))) {
      return isPronounceable(lower) ? lower : Letters.spell(word);
    }
    return undrawn(lower)
        .orElseGet(() -> lower.chars().anyMatch(Spelling::isVowel) ? lower : Letters.spell(word));
  }

  /** NATO and UNESCO are words; BIDV and VTV are not. */
  private static boolean isPronounceable(String acronym) {
    String shape = Spelling.withoutTones(acronym).replaceAll("[aăâeêioôơuưy]", "V");
    return acronym.length() > 3
        && shape.matches(
            "([^V]|[bcfgpst][lr]|[cpst]h|s[ckmnpt])?V{1,2}([^V]{1,3}V{1,2})*([^V]|n[dgkt]|[lrs][dkt]|[cst]h|ck|ll|ss)?");
  }

  /** The syllable of a word drawn out in chat: quáaaa, đẹppp. */
  private static Optional<String> undrawn(String word) {
    boolean english = word.chars().allMatch(c -> c < 0x80) && !word.matches(".*(.)\\1\\1.*");
    StringBuilder single = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      if (i == 0
          || Spelling.withoutTone(word.charAt(i)) != Spelling.withoutTone(word.charAt(i - 1))) {
        single.append(word.charAt(i));
      }
    }
    return Optional.of(single.toString()).filter(text -> !english && isSyllable(text));
  }

  private static String readForeignScript(String word) {
    int first = word.codePointAt(0);
    String latin =
        word.length() == 1 && SymbolRules.isNamed(word) ? "" : StrangeCharacters.toAscii(word);
    return latin.isEmpty() || !latin.matches("[a-z ]+") ? SymbolRules.spokenName(first) : latin;
  }

  private static boolean isSyllable(String word) {
    return SyllableParser.isSyllable(word.toLowerCase(Locale.ROOT));
  }
}
