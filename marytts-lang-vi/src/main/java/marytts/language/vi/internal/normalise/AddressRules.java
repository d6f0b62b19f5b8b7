package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.language.common.normalise.ReadingRule;
import marytts.language.vi.internal.lexicon.Letters;
import marytts.language.vi.internal.lexicon.Spelling;

/** Reads e-mail addresses, web addresses and file names, with their marks. */
final class AddressRules {
  private static final String ENDINGS =
      "vn|com|net|org|edu|gov|info|io|tv|me|co|app|dev|pdf|docx?|xlsx?|pptx?|txt|jpg|png|mp[34]|zip";

  private static final ReadingRule ADDRESS =
      ReadingRule.of(
          "(?<![\\p{L}\\d])(?:(?i:[a-z]{3,5}://|www\\.)\\S*[\\p{L}\\d]/?"
              + "|[\\p{L}\\d._+-]++@[\\w-]++(?:\\.[\\w-]++)*+"
              + "|[\\w-]+(?:\\.[\\w-]+){0,5}\\.(?:%s)(?![\\p{L}\\d])(?:/\\S*[\\p{L}\\d])?)"
                  .formatted(ENDINGS),
          m -> read(m.text()));

  private static final int MAX_FIRST_PART_CHARS = 64;
  private static final Pattern PART = Pattern.compile("://|\\p{L}+|[0-9]+|.");

  private AddressRules() {}

  /** The reading of an address. Only text with a dot or an at sign inside it is looked at. */
  static Optional<ReadingRule.Result> read(String sentence, int start) {
    int limit = Math.min(sentence.length() - 1, start + MAX_FIRST_PART_CHARS);
    for (int i = start + 1; i < limit && sentence.charAt(i) != ' '; i++) {
      if (".@:".indexOf(sentence.charAt(i)) >= 0) {
        return ADDRESS.read(sentence, start);
      }
    }
    return Optional.empty();
  }

  private static String read(String address) {
    StringJoiner words = new StringJoiner(" ");
    String text = address.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    for (Matcher part = PART.matcher(text); part.find(); ) {
      words.add(readPart(part.group()));
    }
    return words.toString();
  }

  private static String readPart(String part) {
    int first = part.codePointAt(0);
    if (first >= '0' && first <= '9') {
      return Numbers.digits(part);
    }
    if (Character.isLetter(first)) {
      boolean spelled =
          part.chars().allMatch(Spelling::isLetter)
              && (part.length() == 1 || part.chars().noneMatch(Spelling::isVowel));
      return spelled ? Letters.spell(part) : part;
    }
    return switch (part) {
      case "://" -> "hai chấm gạch chéo gạch chéo";
      case "/" -> "gạch chéo";
      default -> SymbolRules.spokenName(first);
    };
  }
}
