package marytts.language.ptbr.prosody;

import java.util.List;
import marytts.language.common.internal.prosody.GroupFeatures;
import marytts.language.common.internal.prosody.WordFeatures;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Word;
import marytts.language.ptbr.grammar.WordClasses;

/** The word classes, accent groups and intonation groups that a Portuguese voice can ask about. */
public final class Features {
  /** Function words lean on the next content word, even those that have a stress. */
  private static final GroupFeatures GROUPS =
      new GroupFeatures(Word::content, Topic.STRESS, Topic.PHRASE);

  /** Every feature, under names that stored voices rely on. */
  public static final List<ContextFeature> ALL =
      List.of(
          WordFeatures.wordClass("word_class", 0, WordClasses.ALL),
          WordFeatures.wordClass("prev_word_class", -1, WordClasses.ALL),
          WordFeatures.wordClass("next_word_class", 1, WordClasses.ALL),
          GROUPS.interrogative(),
          GROUPS.accentGroupType("oxytone", "paroxytone", "proparoxytone"),
          GROUPS.accentGroupEdge(),
          GROUPS.accentOffset(),
          GROUPS.accentGroupSyllables(),
          GROUPS.accentGroupsBefore(),
          GROUPS.accentGroupsAfter(),
          GROUPS.intonationGroupType(),
          GROUPS.intonationGroupEdge());

  private Features() {}
}
