package marytts.psola.selection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Syllable;
import marytts.psola.signal.Clip;
import marytts.psola.unit.Context;
import marytts.psola.unit.HalfPhone;
import marytts.psola.unit.Piece;
import marytts.psola.unit.Profile;
import org.junit.Test;

public class UnitSelectorTest {
  private static final PhoneSet PHONES =
      PhoneSet.read(
          new ByteArrayInputStream(
              """
              <allophones features="vheight ctype cvox">
                <silence ph="_"/>
                <vowel ph="a" vheight="3"/> <vowel ph="i" vheight="1"/>
                <consonant ph="p" ctype="s" cvox="-"/> <consonant ph="b" ctype="s" cvox="+"/>
                <consonant ph="s" ctype="f" cvox="-"/> <consonant ph="z" ctype="f" cvox="+"/>
                <consonant ph="m" ctype="n" cvox="+"/>
              </allophones>
              """
                  .getBytes(UTF_8)));

  private static final Profile USUAL = profile(10, 120, 0);

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Clip> clips = new ArrayList<>();

  private static Profile profile(int frames, double f0Hz, float edgeLevel) {
    float[] edge = new float[Profile.COEFFICIENTS];
    edge[0] = edgeLevel;
    return new Profile(frames, (float) Math.log(f0Hz), 1, edge, new float[edge.length], edge);
  }

  /** The halves of a phrase such as {@code pa.si}, where each letter is a phone. */
  private static List<HalfPhone> halves(String phrase, int tone, Profile profile) {
    String[] syllables = phrase.split("\\.");
    List<HalfPhone> halves = new ArrayList<>();
    for (int s = 0; s < syllables.length; s++) {
      Syllable syllable = new Syllable(List.of(syllables[s].split("")), false, tone);
      String before = s == 0 ? PhoneSet.SILENCE : halves.get(halves.size() - 1).context().phone();
      String after =
          s + 1 == syllables.length ? PhoneSet.SILENCE : syllables[s + 1].substring(0, 1);
      for (int index = 0; index < 2 * syllables[s].length(); index++) {
        Context context = new Context(syllable, index, before, after, 0);
        halves.add(new HalfPhone(context, halves.size() * profile.frames(), profile));
      }
    }
    return halves;
  }

  private void record(String phrase, int tone, Profile profile) {
    Clip clip = new Clip(new short[1], new float[2], new boolean[2]);
    clips.add(clip);
    halves(phrase, tone, profile)
        .forEach(half -> pieces.add(new Piece(half.context(), profile, clip, 0, 1)));
  }

  private void record(String... phrases) {
    for (String phrase : phrases) {
      record(phrase, 1, USUAL);
    }
  }

  /** For each half, the number of the recording that it is taken from. */
  private String select(String phrase, int tone, Profile profile) {
    StringBuilder sources = new StringBuilder();
    for (Piece piece : new UnitSelector(pieces, PHONES).select(halves(phrase, tone, profile))) {
      sources.append(clips.indexOf(piece.clip()));
    }
    return sources.toString();
  }

  @Test
  public void takesARecordedRunWhole() {
    record("pa.mi", "ma.si", "pa.si");
    assertEquals("22222222", select("pa.si", 1, USUAL));
  }

  @Test
  public void takesSyllablesFromLikeContexts() {
    record("pa.mi", "pa.sa", "mi.si", "ma.si");
    assertEquals("11113333", select("pa.si", 1, USUAL));
  }

  @Test
  public void takesTheNearestTonePitchAndLength() {
    record("ma", 1, USUAL);
    record("ma", 2, USUAL);
    record("ma", 1, profile(10, 160, 0));
    record("ma", 1, profile(20, 120, 0));
    assertEquals("0000", select("ma", 1, USUAL));
    assertEquals("1111", select("ma", 2, USUAL));
    assertEquals("2222", select("ma", 1, profile(10, 150, 0)));
    assertEquals("3333", select("ma", 1, profile(17, 120, 0)));
  }

  @Test
  public void givesUpTheBestFirstUnitForABetterJoin() {
    record("pa.sa", 1, profile(10, 120, 3));
    record("pa.sa", 1, profile(11, 120, 0));
    record("ma.si");
    assertEquals("11112222", select("pa.si", 1, USUAL));
  }

  @Test
  public void makesANewSyllableFromParts() {
    record("ma", "pa", "mas");
    assertEquals("111222", select("pas", 1, USUAL));
  }

  @Test
  public void speaksAPhoneThatWasNeverRecordedAsALikeOne() {
    record("pa", "sa");
    assertEquals("1111", select("za", 1, USUAL));
    assertEquals("0000", select("ba", 1, USUAL));
  }

  @Test(timeout = 10_000)
  public void speaksAVeryLongPhrase() {
    record("pa.si", "ma");
    assertEquals(
        40_000, select(String.join(".", Collections.nCopies(10_000, "si")), 1, USUAL).length());
  }
}
