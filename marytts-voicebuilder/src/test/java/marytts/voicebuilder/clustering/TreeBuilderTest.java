package marytts.voicebuilder.clustering;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import marytts.hsmm.label.ContextLabels;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Question;
import marytts.hsmm.model.Gaussian;
import marytts.hsmm.model.Tree;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.PhoneSet;
import marytts.voicebuilder.statistics.Moments;
import org.junit.Test;

public class TreeBuilderTest {
  private static final Language PORTUGUESE = Language.forLocale("pt_BR");
  private static final PhoneSet PHONES = PORTUGUESE.phoneSet();
  private static final List<Factor> FACTORS = new ContextLabels(PORTUGUESE).factors();
  private static final List<Question> QUESTIONS = QuestionSet.of(FACTORS, PHONES, Set.of());
  private static final int PHONE = 2;
  private static final int POSITION = 5;
  private static final String UNHEARD = "u~";

  private static short[] context(String phone, int position) {
    short[] context = new short[FACTORS.size()];
    context[PHONE] = (short) FACTORS.get(PHONE).values().indexOf(phone);
    context[POSITION] = (short) FACTORS.get(POSITION).values().indexOf(Integer.toString(position));
    return context;
  }

  /** Grows a tree on noisy values of a function, in which NaN stands for unvoiced. */
  private static Tree grow(ToDoubleBiFunction<String, Integer> truth, Growth growth) {
    Random random = new Random(1);
    List<String> heard = PHONES.phones().stream().filter(p -> !p.equals(UNHEARD)).toList();
    List<short[]> contexts = new ArrayList<>();
    List<float[]> values = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      String phone = heard.get(random.nextInt(heard.size()));
      int position = 1 + random.nextInt(6);
      contexts.add(context(phone, position));
      values.add(
          new float[] {(float) (truth.applyAsDouble(phone, position) + random.nextGaussian())});
    }
    Moments moments = new Moments(values, 1, true, 0.001);
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      float[] row = moments.token();
      moments.add(values.get(i), 1, row);
      tokens.add(new Token(contexts.get(i), row));
    }
    TiedStates tied = TreeBuilder.build(tokens, QUESTIONS, moments, growth);
    return new Tree(
        tied.nodes(),
        Arrays.stream(tied.smoothedLeaves(growth.smoothingTokens()))
            .map(moments::estimate)
            .toList());
  }

  @Test
  public void findsThePlantedClassesAndStopsThere() {
    Tree tree =
        grow(
            (phone, position) -> !PHONES.isVowel(phone) ? 0 : position <= 2 ? 10 : 6,
            new Growth(1, 5, 0));
    assertEquals(3, tree.leaves().size());
    Gaussian leaf = tree.find(context("a", 2));
    assertEquals(10, leaf.mean()[0], 0.15);
    assertEquals(1, leaf.precision()[0], 0.2);
    assertEquals(
        "an unheard vowel follows its class", 6, tree.find(context(UNHEARD, 30)).mean()[0], 0.15);
  }

  @Test
  public void voicingAloneIsAReasonToSplit() {
    Tree tree =
        grow((phone, position) -> PHONES.isVoiced(phone) ? 5 : Double.NaN, new Growth(1, 5, 0));
    assertTrue(tree.find(context("b", 1)).voicedWeight() > 0.99);
    assertTrue(tree.find(context("p", 1)).voicedWeight() < 0.01);
  }

  @Test
  public void noiseGivesOneLeafUnlessAFactorMustBeToldApart() {
    assertEquals(1, grow((phone, position) -> 0, new Growth(1, 5, 0)).leaves().size());
    assertEquals(6, grow((phone, position) -> 0, new Growth(1, 5, 0, "m6")).leaves().size());
  }

  @Test
  public void smoothingDrawsASmallLeafTowardsItsParent() {
    ToDoubleBiFunction<String, Integer> truth = (phone, position) -> phone.equals("a") ? 10 : 0;
    // About 100 tokens of its own at 10, and 100 from a parent whose mean is about 0.25.
    assertEquals(5.1, grow(truth, new Growth(1, 5, 100)).find(context("a", 1)).mean()[0], 0.6);
  }

  @Test
  public void everyFactorIsAskedAboutUnlessItsTopicIsLeftOut() {
    assertEquals(FACTORS.size(), QUESTIONS.stream().map(Question::factorIndex).distinct().count());
    assertTrue(QUESTIONS.stream().anyMatch(q -> q.name().equals("pair_r=falling")));
    assertFalse(
        QuestionSet.of(FACTORS, PHONES, Set.of(Topic.STRESS)).stream()
            .anyMatch(q -> q.factor().name().equals("s3")));
  }
}
