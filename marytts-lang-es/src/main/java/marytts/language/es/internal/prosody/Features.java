package marytts.language.es.internal.prosody;

import java.util.List;
import marytts.language.common.internal.prosody.GroupFeatures;
import marytts.language.common.internal.prosody.WordFeatures;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.es.internal.grammar.WordClasses;

/** The word classes, accent groups and intonation groups that a Spanish voice can ask about. */
public final class Features {
  /** Every stressed word heads an accent group, and the unstressed ones before it belong to it. */
  private static final GroupFeatures GROUPS = new GroupFeatures(word -> true);

  /** Every feature. Stored voices rely on the names and the values. */
  public static final List<ContextFeature> ALL =
      List.of(
          WordFeatures.wordClass("prev_word_class", -1, WordClasses.ALL),
          WordFeatures.wordClass("word_class", 0, WordClasses.ALL),
          WordFeatures.wordClass("next_word_class", 1, WordClasses.ALL),
          GROUPS.accentGroupType("agudo", "llano", "esdrujulo", "sobresdrujulo"),
          GROUPS.previousAccentGroupPhones(),
          GROUPS.accentGroupPhones(),
          GROUPS.nextAccentGroupPhones(),
          GROUPS.accentGroupEdge(),
          GROUPS.accentOffset(),
          GROUPS.intonationGroupType(),
          GROUPS.intonationGroupEdge(),
          GROUPS.accentGroupsBefore(),
          GROUPS.accentGroupsAfter());

  private Features() {}
}
