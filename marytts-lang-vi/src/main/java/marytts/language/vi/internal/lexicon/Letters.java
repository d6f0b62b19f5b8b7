package marytts.language.vi.internal.lexicon;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import marytts.language.common.internal.rules.Digits;

/** Spells words out, letter by letter. */
public final class Letters {
  /** The names of the digits from 0 to 9. */
  public static final Digits DIGITS = new Digits("không một hai ba bốn năm sáu bảy tám chín");

  private static final Map<String, String> NAMES = Tables.map("letters");
  private static final List<String> TONE_NAMES = List.of("huyền", "ngã", "hỏi", "sắc", "nặng");

  private Letters() {}

  /** The names of the letters and digits of a text. Other characters are left out. */
  public static String spell(String text) {
    StringJoiner names = new StringJoiner(" ");
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c >= '0' && c <= '9') {
        names.add(DIGITS.name(c - '0'));
      } else if (Spelling.isLetter(c)) {
        names.add(NAMES.get(String.valueOf(Spelling.withoutTone(c))));
        if (Spelling.toneOf(c) != Tone.NGANG) {
          names.add(TONE_NAMES.get(Spelling.toneOf(c).number() - Tone.HUYEN.number()));
        }
      }
    }
    return names.toString();
  }
}
