package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.normalise.Match;
import marytts.language.vi.internal.lexicon.Tables;

/** Names the units of measure, currencies and scales that follow a number. */
final class Units {
  /** What may be a unit. */
  static final String PATTERN =
      "(?:°[ ]?[CFKcfk](?!\\p{L})|US\\$|\\p{L}{1,6}+(?:[²³]|[23](?!\\d))?|[%‰°℃℉\\p{Sc}])";

  private static final Map<String, String> NAMES = Tables.map("units");

  private Units() {}

  /** The name of a symbol. One of two letters or more may be in the wrong case, as in "Mhz". */
  static Optional<String> name(String symbol) {
    String plain = symbol.replace(" ", "").replace('²', '2').replace('³', '3');
    String name = NAMES.get(plain);
    if (name == null && plain.length() > 1) {
      name = NAMES.get(plain.toLowerCase(Locale.ROOT));
    }
    char last = plain.charAt(plain.length() - 1);
    if (name == null && (last == '2' || last == '3') && plain.length() > 1) {
      return name(plain.substring(0, plain.length() - 1))
          .filter(length -> length.endsWith("mét"))
          .map(length -> length + (last == '2' ? " vuông" : " khối"));
    }
    return Optional.ofNullable(name);
  }

  /** The name of a symbol after the number in a match, whose context settles what t stands for. */
  static Optional<String> read(String symbol, Match match) {
    if (symbol.equalsIgnoreCase("t")) {
      if (Context.WEIGHT.isNearBefore(match) || Context.WEIGHT.follows(match)) {
        return Optional.of("tấn");
      }
      if (Context.AGE.isNearBefore(match)) {
        return Optional.of("tuổi");
      }
    }
    return name(symbol);
  }
}
