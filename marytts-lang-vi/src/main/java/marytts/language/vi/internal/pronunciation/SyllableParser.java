package marytts.language.vi.internal.pronunciation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marytts.language.common.utterance.Syllable;
import marytts.language.vi.internal.lexicon.Spelling;
import marytts.language.vi.internal.lexicon.Tone;

/**
 * Parses a written syllable into onset, glide, nucleus, coda and tone, as Hanoi says it.
 *
 * <p>The tone mark may stand on any vowel. The onsets f, j, w, z and dz of chat and loanwords are
 * accepted, and so are k, gh and ngh before any vowel and the final k of highland names.
 */
public final class SyllableParser {
  public static final String GLOTTAL_ONSET = "q";

  private static final String GLIDE = "w";

  private static final Map<String, List<String>> ONSETS =
      table(
          """
          b=b, c=k, k=k, qu=k w, ch=ch, tr=ch, d=z, gi=z, r=z, đ=dd, g=g, gh=g, h=h, kh=kh, l=l,
          m=m, n=n, ng=ng, ngh=ng, nh=nh, p=p, ph=f, s=s, x=s, t=t, th=th, v=v,
          f=f, j=z, z=z, dz=z, w=q w\
          """);

  /** Vowel letters that may or may not have a consonant after them. */
  private static final Map<String, List<String>> FREE_VOWELS =
      table(
          """
          a=a, e=e, ê=ee, i=i, y=i, o=o, ô=oo, ơ=ow, u=u, ư=uw,
          oa=w a, oe=w e, uê=w ee, uơ=w ow, uy=w i\
          """);

  /** Vowel letters that need a consonant after them. */
  private static final Map<String, List<String>> CLOSED_VOWELS =
      table(
          """
          ă=aw, â=aa, oo=o, ôô=oo, iê=ie, yê=ie, uô=uo, ươ=uow,
          oă=w aw, uâ=w aa, uyê=w ie\
          """);

  /** Vowel letters that end their syllable. Hanoi says ưu as iu, and ươu as iêu. */
  private static final Map<String, List<String>> FINAL_VOWELS =
      table(
          """
          ia=ie, ya=ie, ua=uo, ưa=uow, uya=w ie,
          ai=a J, ay=aw J, ây=aa J, oi=o J, ôi=oo J, ơi=ow J, ui=u J, ưi=uw J, uôi=uo J, ươi=uow J,
          ao=a W, au=aw W, âu=aa W, eo=e W, êu=ee W, iu=i W, ưu=i W, ơu=ow W,
          iêu=ie W, yêu=ie W, ươu=ie W, yu=i W,
          oai=w a J, oay=w aw J, uây=w aa J, oao=w a W, oeo=w e W, uêu=w ee W, uyu=w i W\
          """);

  private static final Map<String, List<String>> CODAS =
      table("m=M, n=N, ng=NG, nh=NH, p=P, t=T, c=K, k=K, ch=CH");

  /** Rhymes whose vowel and consonant change each other, by their last vowel letter. */
  private static final Map<String, List<String>> BLENDED_RHYMES =
      table(
          """
          anh=aj NH, ach=aj CH, ênh=ej NH, êch=ej CH, inh=i NH, ich=i CH, ynh=i NH, ych=i CH,
          ing=i NH, ic=i CH, ik=i CH, yc=i CH,
          ong=au NM, oc=au KP, ok=au KP, ông=ou NM, ôc=ou KP, ôk=ou KP, ung=u NM, uc=u KP, uk=u KP\
          """);

  private static final List<String> STOPS = List.of("P", "T", "CH", "K", "KP");
  private static final int MAX_LETTERS = 8;

  private SyllableParser() {}

  /** Whether text in lower case is one syllable. */
  public static boolean isSyllable(String text) {
    return parse(text).isPresent();
  }

  /**
   * Whether text in lower case is a syllable in standard spelling. Others, such as {@code ko},
   * {@code fan}, {@code top} and {@code room}, may be short forms or foreign words.
   */
  public static boolean isNative(String text) {
    if (!isSyllable(text) || "fjwz".indexOf(text.charAt(0)) >= 0 || text.startsWith("dz")) {
      return false;
    }
    String letters = Spelling.withoutTones(text);
    int vowel = skip(letters, 0, false);
    boolean front = "eêiy".indexOf(letters.charAt(vowel)) >= 0;
    boolean fitsOnset =
        switch (letters.substring(0, vowel)) {
          case "k", "gh", "ngh" -> front;
          case "c", "ng" -> !front;
          case "g" -> !front || letters.charAt(vowel) == 'i';
          default -> true;
        };
    boolean stop = "ptc".indexOf(letters.charAt(letters.length() - 1)) >= 0 || text.endsWith("ch");
    boolean oddRhyme = text.endsWith("k") || text.contains("oo") && !text.endsWith("oong");
    return fitsOnset && !oddRhyme && !(stop && letters.equals(text));
  }

  /** The sounds of one syllable in lower case and NFC; empty for any other text. */
  static Optional<Syllable> parse(String text) {
    if (text.length() > MAX_LETTERS) {
      return Optional.empty();
    }
    Tone tone = Tone.NGANG;
    for (char letter : text.toCharArray()) {
      Tone written = Spelling.toneOf(letter);
      if (written != Tone.NGANG && tone != Tone.NGANG) {
        return Optional.empty();
      }
      tone = written == Tone.NGANG ? tone : written;
    }
    List<String> phones = phones(Spelling.withoutTones(text));
    if (phones.isEmpty()) {
      return Optional.empty();
    }
    boolean checked = STOPS.contains(phones.get(phones.size() - 1));
    return Optional.of(new Syllable(phones, false, (checked ? tone.checked() : tone).number()));
  }

  private static List<String> phones(String letters) {
    String respelled = respell(letters);
    int vowelStart = respelled.startsWith("qu") || respelled.startsWith("gi") ? 2 : 0;
    vowelStart = vowelStart > 0 ? vowelStart : skip(respelled, 0, false);
    int codaStart = skip(respelled, vowelStart, true);
    List<String> onset =
        vowelStart == 0 ? List.of(GLOTTAL_ONSET) : ONSETS.get(respelled.substring(0, vowelStart));
    List<String> rhyme =
        rhyme(respelled.substring(vowelStart, codaStart), respelled.substring(codaStart));
    if (onset == null || rhyme.isEmpty()) {
      return List.of();
    }
    List<String> phones = new ArrayList<>(onset);
    boolean glideTwice = onset.contains(GLIDE) && rhyme.contains(GLIDE);
    phones.addAll(rhyme.subList(glideTwice ? 1 : 0, rhyme.size()));
    return phones;
  }

  /** Spells out the letter that gi and qu share with the rhyme: gì, giếng, quốc. */
  private static String respell(String letters) {
    if (letters.startsWith("quô") && letters.length() > 3) {
      return "k" + letters.substring(1);
    }
    boolean sharesI =
        letters.startsWith("gi")
            && (skip(letters, 2, true) == 2 || letters.startsWith("giê") && letters.length() > 3);
    return sharesI ? "d" + letters.substring(1) : letters;
  }

  private static List<String> rhyme(String vowels, String coda) {
    if (coda.isEmpty()) {
      return FREE_VOWELS.getOrDefault(vowels, FINAL_VOWELS.getOrDefault(vowels, List.of()));
    }
    List<String> free = FREE_VOWELS.get(vowels);
    List<String> nucleus = free != null ? free : CLOSED_VOWELS.get(vowels);
    if (nucleus == null || !CODAS.containsKey(coda)) {
      return List.of();
    }
    List<String> phones = new ArrayList<>(nucleus);
    List<String> blend =
        free == null ? null : BLENDED_RHYMES.get(vowels.substring(vowels.length() - 1) + coda);
    if (blend != null) {
      phones.remove(phones.size() - 1);
      phones.addAll(blend);
    } else if (coda.endsWith("h")) {
      return List.of(); // Only a, ê and i take nh and ch: "much" and "tech" are foreign.
    } else {
      phones.addAll(CODAS.get(coda));
    }
    return phones;
  }

  /** The index after a run of vowels, or of consonants. */
  private static int skip(String letters, int start, boolean vowels) {
    int end = start;
    while (end < letters.length() && Spelling.isVowel(letters.charAt(end)) == vowels) {
      end++;
    }
    return end;
  }

  private static Map<String, List<String>> table(String entries) {
    Map<String, List<String>> phonesByLetters = new HashMap<>();
    for (String entry : entries.split(",")) {
      String[] sides = entry.strip().split("=");
      phonesByLetters.put(sides[0], List.of(sides[1].split(" ")));
    }
    return phonesByLetters;
  }
}
