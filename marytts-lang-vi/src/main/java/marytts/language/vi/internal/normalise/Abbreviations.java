package marytts.language.vi.internal.normalise;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Looks up abbreviations, acronyms with a reading of their own, and the short forms of chat. */
public final class Abbreviations {
  private static final Map<String, String> WRITTEN = Tables.map("abbreviations");
  private static final Map<String, String> CHAT = Tables.map("chat");

  private Abbreviations() {}

  /** Whether a dot after this text is part of an abbreviation or an initial. */
  public static boolean takesDot(String text) {
    boolean initial = text.length() == 1 && Character.isUpperCase(text.charAt(0));
    return initial
        || WRITTEN.containsKey(text + ".")
        || text.equals("tp")
        || text.endsWith(".TS")
        || text.endsWith(".BS");
  }

  /** Whether the text, exactly as it is written, has an entry. */
  public static boolean isListed(String text) {
    return WRITTEN.containsKey(text) || CHAT.containsKey(text);
  }

  /** The reading of a form. One that is no word may be in the wrong case: ubnd, Ko. */
  static Optional<String> expand(String text) {
    String reading = WRITTEN.getOrDefault(text, WRITTEN.getOrDefault(text + ".", CHAT.get(text)));
    String lower = text.toLowerCase(Locale.ROOT);
    String upper = text.toUpperCase(Locale.ROOT);
    if (reading == null && text.length() > 1 && !text.equals(upper)) {
      reading = CHAT.get(lower);
      if (reading == null && !SyllableParser.isSyllable(lower) && !Pronouncer.isLoanword(lower)) {
        boolean vowelless = lower.chars().noneMatch(Spelling::isVowel);
        reading =
            vowelless || text.length() > 3
                ? WRITTEN.getOrDefault(upper, WRITTEN.get(upper + "."))
                : null;
      }
    }
    return Optional.ofNullable(reading);
  }
}
