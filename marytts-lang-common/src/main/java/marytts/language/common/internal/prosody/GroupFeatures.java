package marytts.language.common.internal.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;

/**
 * The features of accent groups and intonation groups, for a language with stress to choose from.
 * Stored voices rely on their names and values.
 *
 * @param accentedIfStressed whether a word that has a stressed syllable heads an accent group
 * @param accentTopic the topic of what describes an accent group
 * @param intonationTopic the topic of what describes an intonation group
 */
public record GroupFeatures(
    Predicate<Word> accentedIfStressed, Topic accentTopic, Topic intonationTopic) {
  private static final int MOST_SYLLABLES = 8;
  private static final int MOST_PHONES = 20;
  private static final int MOST_GROUPS = 6;
  private static final List<String> EDGES = List.of("start", "middle", "end", "only");
  private static final List<String> ACCENT_OFFSETS =
      List.of("before3", "before2", "before1", "accent", "after1", "after2");
  private static final List<String> TUNES =
      List.of("continuing", "declarative", "interrogative", "wh_question", "exclamative");

  /**
   * Where a syllable stands among the accent groups and intonation groups.
   *
   * @param groups all accent groups of the utterance, of which the syllable's is at {@code index}
   * @param closing the tune that its intonation group ends, or null if the speaker goes on
   */
  private record Place(
      List<AccentGroup> groups,
      int index,
      int inGroup,
      int groupsBefore,
      int groupsAfter,
      SentenceType closing) {
    AccentGroup group() {
      return groups.get(index);
    }

    boolean startsGroup() {
      return inGroup == 0;
    }

    boolean endsGroup() {
      return inGroup == group().syllables() - 1;
    }

    int phonesOfGroup(int offset) {
      int other = index + offset;
      return other >= 0 && other < groups.size() ? groups.get(other).phones() : 0;
    }
  }

  /** Features under the topics of accent groups and intonation groups. */
  public GroupFeatures(Predicate<Word> accentedIfStressed) {
    this(accentedIfStressed, Topic.ACCENT_GROUP, Topic.INTONATION_GROUP);
  }

  /** The group's type, from names for 0, 1, 2 and so on syllables after the accent. */
  public ContextFeature accentGroupType(String... names) {
    return named(
        "accent_group_type",
        accentTopic,
        List.of(names),
        false,
        at -> at.group().syllablesAfterAccent());
  }

  /** Whether the syllable starts or ends its accent group. */
  public ContextFeature accentGroupEdge() {
    return named(
        "accent_group_edge",
        accentTopic,
        EDGES,
        false,
        at -> edge(at.startsGroup(), at.endsGroup()));
  }

  /** How far the syllable is from the accent of its group. */
  public ContextFeature accentOffset() {
    return named(
        "accent_offset",
        accentTopic,
        ACCENT_OFFSETS,
        true,
        at -> at.inGroup() - at.group().accent() + ACCENT_OFFSETS.indexOf("accent"));
  }

  /** The syllables of the accent group. */
  public ContextFeature accentGroupSyllables() {
    return counted(
        "accent_group_syllables", accentTopic, MOST_SYLLABLES, at -> at.group().syllables());
  }

  /** The phones of the accent group. */
  public ContextFeature accentGroupPhones() {
    return counted("accent_group_phones", accentTopic, MOST_PHONES, at -> at.phonesOfGroup(0));
  }

  /** The phones of the accent group before, or 0 at the start of the utterance. */
  public ContextFeature previousAccentGroupPhones() {
    return counted(
        "prev_accent_group_phones", accentTopic, MOST_PHONES, at -> at.phonesOfGroup(-1));
  }

  /** The phones of the accent group after, or 0 at the end of the utterance. */
  public ContextFeature nextAccentGroupPhones() {
    return counted("next_accent_group_phones", accentTopic, MOST_PHONES, at -> at.phonesOfGroup(1));
  }

  /** The accent groups before this one in the intonation group. */
  public ContextFeature accentGroupsBefore() {
    return counted("accent_groups_before", intonationTopic, MOST_GROUPS, Place::groupsBefore);
  }

  /** The accent groups after this one in the intonation group. */
  public ContextFeature accentGroupsAfter() {
    return counted("accent_groups_after", intonationTopic, MOST_GROUPS, Place::groupsAfter);
  }

  /** The tune that the intonation group ends, or {@code continuing}. */
  public ContextFeature intonationGroupType() {
    return named(
        "intonation_group_type",
        intonationTopic,
        TUNES,
        false,
        at -> TUNES.indexOf(at.closing() == null ? "continuing" : nameOf(at.closing())));
  }

  /** Whether the syllable starts or ends its intonation group. */
  public ContextFeature intonationGroupEdge() {
    return named(
        "intonation_group_edge",
        intonationTopic,
        EDGES,
        false,
        at ->
            edge(
                at.groupsBefore() == 0 && at.startsGroup(),
                at.groupsAfter() == 0 && at.endsGroup()));
  }

  /** Set on the last accent group of a question, which carries its tune. */
  public ContextFeature interrogative() {
    return named(
        "interrogative",
        intonationTopic,
        List.of("0", "1"),
        false,
        at -> isQuestion(at.closing()) && at.groupsAfter() == 0 ? 1 : 0);
  }

  private ContextFeature counted(String name, Topic topic, int most, ToIntFunction<Place> count) {
    List<String> values = IntStream.rangeClosed(0, most).mapToObj(Integer::toString).toList();
    return named(name, topic, values, true, count);
  }

  /** A feature whose value is picked by an index, which is held to the ends of the list. */
  private ContextFeature named(
      String name, Topic topic, List<String> values, boolean ordered, ToIntFunction<Place> index) {
    Function<Utterance, List<String>> bySyllable =
        utterance -> {
          List<String> found = new ArrayList<>();
          for (Place place : places(utterance)) {
            found.add(
                values.get(Math.max(0, Math.min(index.applyAsInt(place), values.size() - 1))));
          }
          return found;
        };
    return new ContextFeature(name, topic, values, ordered, bySyllable);
  }

  private List<Place> places(Utterance utterance) {
    List<Place> places = new ArrayList<>();
    List<AccentGroup> groups = new ArrayList<>();
    List<Phrase> phrases = utterance.phrases();
    int endWord = 0;
    for (int p = 0; p < phrases.size(); p++) {
      endWord += phrases.get(p).words().size();
      SentenceType closing =
          utterance
              .tuneEndingAt(endWord)
              .orElse(p == phrases.size() - 1 ? SentenceType.STATEMENT : null);
      int first = groups.size();
      groups.addAll(AccentGroup.of(phrases.get(p), accentedIfStressed));
      for (int g = first; g < groups.size(); g++) {
        for (int s = 0; s < groups.get(g).syllables(); s++) {
          places.add(new Place(groups, g, s, g - first, groups.size() - 1 - g, closing));
        }
      }
    }
    return places;
  }

  private static boolean isQuestion(SentenceType type) {
    return type == SentenceType.YES_NO_QUESTION || type == SentenceType.WH_QUESTION;
  }

  private static String nameOf(SentenceType type) {
    return switch (type) {
      case STATEMENT -> "declarative";
      case YES_NO_QUESTION -> "interrogative";
      case WH_QUESTION -> "wh_question";
      case EXCLAMATION -> "exclamative";
    };
  }

  private static int edge(boolean first, boolean last) {
    return EDGES.indexOf(first ? last ? "only" : "start" : last ? "end" : "middle");
  }
}
