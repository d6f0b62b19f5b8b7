package marytts.hsmm.generation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.model.Stream;
import marytts.language.common.Language;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Syllable;
import marytts.language.common.utterance.Tune;
import marytts.language.common.utterance.TuneScope;
import marytts.language.common.utterance.Tunes;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import org.junit.Test;

/** Lays tunes on a level pitch. Each phone has ten frames, and each word two syllables of one. */
public class IntonationTest {
  private static final SentenceType YES_NO = SentenceType.YES_NO_QUESTION;
  private static final Phrase TWO_WORDS = new Phrase(List.of(word(0), word(0)), true);

  /** Silence, words from frame 10 to 50, a pause, and the same from 60 to 100. */
  private static final List<Phrase> TWO_PHRASES = List.of(TWO_WORDS, TWO_WORDS);

  private static Word word(int tone) {
    return new Word(
        "aa",
        "x",
        true,
        List.of(new Syllable(List.of("a"), true, tone), new Syllable(List.of("a"), false, tone)));
  }

  private static Language withTunes(Map<SentenceType, Tune> tunes) {
    return (Language)
        Proxy.newProxyInstance(
            Language.class.getClassLoader(),
            new Class<?>[] {Language.class},
            (language, method, arguments) -> tunes);
  }

  /** The change to each frame; with the general tunes if the language is null. */
  private static double[] semitones(
      Utterance utterance, Language language, Set<SentenceType> learnt) {
    int[] stateFrames = new int[utterance.segments().size() * Stream.STATES];
    Arrays.fill(stateFrames, 2);
    Timeline timeline = new Timeline(utterance.segments(), stateFrames);
    double[][] logF0 = new double[timeline.frames()][1];
    if (language == null) {
      Intonation.shape(logF0, utterance, timeline);
    } else {
      Intonation.shape(logF0, utterance, timeline, language, learnt);
    }
    return Arrays.stream(logF0).mapToDouble(frame -> 12 * frame[0] / Math.log(2)).toArray();
  }

  @Test
  public void theLanguagesOwnPointsAreMet() {
    Tune tune =
        Tune.shifting(
            new Tune.Point(Tune.Anchor.START, 4),
            new Tune.Point(Tune.Anchor.NUCLEUS_START, 0.5, -2),
            new Tune.Point(Tune.Anchor.TAIL_END, 3));
    double[] change =
        semitones(new Utterance(TWO_PHRASES, YES_NO), withTunes(Map.of(YES_NO, tune)), Set.of());
    assertArrayEquals(
        new double[] {4, -2, 3}, new double[] {change[10], change[85], change[100]}, 1e-9);
  }

  @Test
  public void aTuneThatTheVoiceHasLearntIsLeftAlone() {
    Language language = withTunes(Tunes.WITHOUT_TONES);
    Utterance question = new Utterance(TWO_PHRASES, YES_NO);
    assertArrayEquals(new double[110], semitones(question, language, Set.of(YES_NO)), 0);
    assertTrue(semitones(question, language, Set.of(SentenceType.WH_QUESTION))[99] > 6);
  }

  @Test
  public void aTuneStaysInItsScope() {
    double[] first =
        semitones(Utterance.of(TWO_PHRASES, List.of(new TuneScope(YES_NO, 0, 2))), null, Set.of());
    double[] second =
        semitones(Utterance.of(TWO_PHRASES, List.of(new TuneScope(YES_NO, 2, 4))), null, Set.of());
    assertArrayEquals(new double[40], Arrays.copyOfRange(first, 62, 102), 0);
    assertArrayEquals(new double[48], Arrays.copyOfRange(second, 0, 48), 0);
    assertArrayEquals(Arrays.copyOfRange(first, 10, 50), Arrays.copyOfRange(second, 60, 100), 1e-9);
    assertTrue("low on the nucleus, high at the end", first[33] < 0 && first[49] > 6);
  }

  @Test
  public void aToneOnTheLastSyllableKeepsItsShape() {
    Phrase tonal = new Phrase(List.of(word(1), word(2)), true);
    double[] change = semitones(new Utterance(List.of(tonal), YES_NO), null, Set.of());
    assertEquals(3.5, change[40], 1e-9);
    assertEquals(3.5, change[49], 1e-9);
  }
}
