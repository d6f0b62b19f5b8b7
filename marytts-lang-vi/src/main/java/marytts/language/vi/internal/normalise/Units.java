package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.vi.internal.lexicon.Tables;

/** Names the units of measure, currencies and scales that follow a number. */
final class Units {
  /** What may be a unit. In 5mx20m it ends before the x. */
  static final String PATTERN =
      "(?:[°º*][ ]?[CFKcfk](?!\\p{L})|US\\$|(?:[ckm]?m|k?g|ml)(?=x ?\\d)"
          + "|\\p{L}{1,6}+(?:[²³]|\\^?[23](?!\\d))?|[%‰°℃℉\\p{Sc}])";

  private static final Map<String, String> NAMES = Tables.map("units");

  private Units() {}

  /** The name of a symbol. One of two letters or more may be in the wrong case, as in "Mhz". */
  static Optional<String> name(String symbol) {
    String plain =
        symbol
            .replace(" ", "")
            .replace("^", "")
            .replace('*', '°')
            .replace('²', '2')
            .replace('³', '3');
    String name = NAMES.get(plain);
    if (name == null && plain.length() > 1) {
      name = NAMES.get(plain.toLowerCase(Locale.ROOT));
    }
    char last = plain.charAt(plain.length() - 1);
    if (name == null && (last == '2' || last == '3') && plain.length() > 1) {
      return name(plain.substring(0, plain.length() - 1).toLowerCase(Locale.ROOT))
          .filter(base -> base.endsWith("mét") || base.equals("giây") && last == '2')
          .map(base -> base + power(base, last));
    }
    return Optional.ofNullable(name);
  }

  /** The name of the symbol at an index of a sentence, whose words settle a single letter. */
  static Optional<String> read(String symbol, String sentence, int index) {
    return symbol.length() == 1
        ? Senses.unitLetter(sentence, index).or(() -> name(symbol))
        : name(symbol);
  }

  private static String power(String base, char exponent) {
    if (base.equals("giây")) {
      return " bình phương";
    }
    return exponent == '2' ? " vuông" : " khối";
  }
}
