package marytts.language.common.utterance;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The host's syntax for the phones of a word: {@code ' l e j - l a}, or with tones {@code s i N 1 -
 * c a W 2}.
 *
 * <p>A hyphen parts syllables, an apostrophe marks the stressed one and a digit gives the tone.
 */
public final class Transcription {
  private static final char STRESS = '\'';
  private static final char SECONDARY_STRESS = ',';

  private Transcription() {}

  /**
   * Reads a transcription. Spaces between phones may be left out: the longest phone that fits is
   * taken. In a language with tones, a syllable that names none has the first.
   *
   * @throws IllegalArgumentException naming the unknown phone or tone, or the empty syllable
   */
  public static List<Syllable> parse(String text, PhoneSet phoneSet) {
    List<Syllable> syllables = new ArrayList<>();
    for (String syllable : text.split("-", -1)) {
      try {
        syllables.add(parseSyllable(syllable, phoneSet));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(e.getMessage() + " in \"" + text.strip() + "\"", e);
      }
    }
    return List.copyOf(syllables);
  }

  /** Writes syllables so that {@link #parse} and the host read them back. */
  public static String format(List<Syllable> syllables) {
    StringJoiner text = new StringJoiner(" - ");
    for (Syllable syllable : syllables) {
      text.add(
          (syllable.stressed() ? STRESS + " " : "")
              + String.join(" ", syllable.phones())
              + (syllable.tone() == Syllable.NO_TONE ? "" : " " + syllable.tone()));
    }
    return text.toString();
  }

  private static Syllable parseSyllable(String text, PhoneSet phoneSet) {
    List<String> phones = new ArrayList<>();
    boolean stressed = false;
    int tone = Syllable.NO_TONE;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      String phone = longestPhone(text, at, phoneSet);
      if (!phone.isEmpty()) {
        phones.add(phone);
      } else if (c == STRESS) {
        stressed = true;
      } else if (phoneSet.tones().contains(c - '0')) {
        if (tone != Syllable.NO_TONE) {
          throw new IllegalArgumentException("two tones on one syllable");
        }
        tone = c - '0';
      } else if (c != SECONDARY_STRESS && !Character.isWhitespace(c)) {
        String symbol = text.substring(at).split("\\s", 2)[0];
        throw new IllegalArgumentException("unknown phone or tone '" + symbol + "'");
      }
      at += Math.max(1, phone.length());
    }
    if (tone == Syllable.NO_TONE && !phoneSet.tones().isEmpty()) {
      tone = phoneSet.tones().get(0);
    }
    return new Syllable(phones, stressed, tone);
  }

  private static String longestPhone(String text, int at, PhoneSet phoneSet) {
    int end = at;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    // Phones are nearly always written apart, and then none need be searched for.
    String whole = text.substring(at, end);
    if (whole.isEmpty() || phoneSet.contains(whole) && !phoneSet.isSilent(whole)) {
      return whole;
    }
    String longest = "";
    for (String phone : phoneSet.phones()) {
      if (phone.length() > longest.length()
          && text.startsWith(phone, at)
          && !phoneSet.isSilent(phone)) {
        longest = phone;
      }
    }
    return longest;
  }
}
