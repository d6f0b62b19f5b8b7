package marytts.language.vi.internal.normalise;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tables;
import marytts.language.vi.internal.pronunciation.Pronouncer;
import marytts.language.vi.internal.pronunciation.SyllableParser;

/** Looks up the abbreviations, acronyms and short forms of chat that have one reading. */
public final class Abbreviations {
  /** Loaded on first use. */
  private static final class Forms {
    static final Map<String, String> WRITTEN = Tables.byForm("abbreviations");
    static final Map<String, String> CHAT = Tables.byForm("chat");
  }

  /** The long abbreviations as they are typed without diacritics: HDND for HĐND. */
  private static final class Bare {
    static final Map<String, String> WRITTEN = new HashMap<>();

    static {
      for (Map.Entry<String, String> entry : new TreeMap<>(Forms.WRITTEN).entrySet()) {
        if (entry.getKey().length() >= MIN_SURE_LETTERS) {
          WRITTEN.putIfAbsent(Spelling.bare(entry.getKey()), entry.getValue());
        }
      }
    }
  }

  /** Shorter forms are too often something else to be taken on a loose match. */
  private static final int MIN_SURE_LETTERS = 4;

  private Abbreviations() {}

  /** Whether a dot after this text is part of an abbreviation or an initial. */
  public static boolean takesDot(String text) {
    if (text.length() > 1 && SyllableParser.isNative(text.toLowerCase(Locale.ROOT))) {
      return text.equals("No");
    }
    String last = text.substring(text.lastIndexOf('.') + 1);
    return last.length() == 1 && Character.isUpperCase(last.charAt(0))
        || Forms.WRITTEN.containsKey(text + ".")
        || Forms.WRITTEN.containsKey(last + ".")
        || text.equals("tp")
        || Senses.ownsDot(last);
  }

  /** Whether the text, exactly as it is written, has an entry. */
  public static boolean isListed(String text) {
    return Forms.WRITTEN.containsKey(text) || Forms.CHAT.containsKey(text);
  }

  /** The reading of a short form of chat. */
  static Optional<String> chat(String lower) {
    return Optional.ofNullable(Forms.CHAT.get(lower.equals("k") ? "ko" : lower));
  }

  /** The reading of letters that touch a number after them, as in QL1A, where they have one. */
  static Optional<String> beforeNumber(String letters) {
    return Optional.ofNullable(Forms.WRITTEN.get(letters + "#"))
        .or(() -> letters.length() >= MIN_SURE_LETTERS ? expand(letters) : Optional.empty());
  }

  /** The reading of a form. One that is no word may be in the wrong case: ubnd, Ko. */
  public static Optional<String> expand(String text) {
    String reading = written(text).orElse(Forms.CHAT.get(text));
    if (reading != null || text.length() == 1) {
      return Optional.ofNullable(reading);
    }
    if (Capitals.isAllCapitals(text)) {
      String joined = text.replace("-", "").replace("&", "");
      return written(joined)
          .filter(any -> joined.length() >= MIN_SURE_LETTERS)
          .or(() -> Optional.ofNullable(Bare.WRITTEN.get(joined)));
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(Forms.CHAT.get(lower))
        .or(() -> isNoWord(lower) ? written(text.toUpperCase(Locale.ROOT)) : Optional.empty());
  }

  private static Optional<String> written(String form) {
    return Optional.ofNullable(Forms.WRITTEN.getOrDefault(form, Forms.WRITTEN.get(form + ".")));
  }

  private static boolean isNoWord(String lower) {
    return lower.chars().noneMatch(Spelling::isVowel) && !Pronouncer.isLoanword(lower)
        || lower.length() >= MIN_SURE_LETTERS
            && !SyllableParser.isSyllable(lower)
            && !Pronouncer.isForeignWord(lower);
  }
}
