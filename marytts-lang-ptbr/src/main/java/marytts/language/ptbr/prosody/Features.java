package marytts.language.ptbr.prosody;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.Phrase;
import marytts.language.common.utterance.SentenceType;
import marytts.language.common.utterance.Utterance;
import marytts.language.common.utterance.Word;
import marytts.language.ptbr.grammar.WordClasses;

/** The word classes, accent groups and intonation groups that a Portuguese voice can ask about. */
public final class Features {
  private static final String NONE = "none";
  private static final List<String> FLAG = List.of("0", "1");
  private static final List<String> STRESS_TYPES =
      List.of("oxytone", "paroxytone", "proparoxytone");
  private static final List<String> EDGES = List.of("start", "middle", "end", "only");
  private static final List<String> ACCENT_OFFSETS =
      List.of("before3", "before2", "before1", "accent", "after1", "after2");
  private static final List<String> TUNES =
      List.of("continuing", "declarative", "interrogative", "wh_question", "exclamative");

  /** Every feature, under names that stored voices rely on. */
  public static final List<ContextFeature> ALL =
      List.of(
          wordClass("word_class", 0),
          wordClass("prev_word_class", -1),
          wordClass("next_word_class", 1),
          named("interrogative", Topic.PHRASE, FLAG, false, Features::interrogative),
          named(
              "accent_group_type",
              Topic.STRESS,
              STRESS_TYPES,
              false,
              place -> place.group().syllablesAfterAccent()),
          named(
              "accent_group_edge",
              Topic.STRESS,
              EDGES,
              false,
              place -> edge(place.inGroup(), place.group().syllables())),
          named(
              "accent_offset",
              Topic.STRESS,
              ACCENT_OFFSETS,
              true,
              place -> place.inGroup() - place.group().accent() + ACCENT_OFFSETS.indexOf("accent")),
          counted("accent_group_syllables", Topic.STRESS, 8, place -> place.group().syllables()),
          counted("accent_groups_before", Topic.PHRASE, 6, Place::groupsBefore),
          counted("accent_groups_after", Topic.PHRASE, 6, Place::groupsAfter),
          named("intonation_group_type", Topic.PHRASE, TUNES, false, Features::tune),
          named("intonation_group_edge", Topic.PHRASE, EDGES, false, Place::phraseEdge));

  /** Where a syllable stands among the accent groups and intonation groups. */
  private record Place(
      AccentGroup group,
      int inGroup,
      int groupsBefore,
      int groupsAfter,
      boolean lastPhrase,
      SentenceType type) {
    int phraseEdge() {
      return edge(
          groupsBefore == 0 && inGroup == 0, groupsAfter == 0 && inGroup == group.syllables() - 1);
    }
  }

  private Features() {}

  private static ContextFeature wordClass(String name, int offset) {
    List<String> values = new ArrayList<>(WordClasses.ALL);
    values.add(NONE);
    Function<Utterance, List<String>> bySyllable =
        utterance -> {
          List<Word> words = utterance.words();
          List<String> classes = new ArrayList<>();
          for (int i = 0; i < words.size(); i++) {
            boolean inside = i + offset >= 0 && i + offset < words.size();
            String found = inside ? words.get(i + offset).wordClass() : NONE;
            // Markup can bring any class.
            String value = values.contains(found) ? found : NONE;
            words.get(i).syllables().forEach(syllable -> classes.add(value));
          }
          return classes;
        };
    return new ContextFeature(name, Topic.WORD_CLASS, values, false, bySyllable);
  }

  private static ContextFeature counted(
      String name, Topic topic, int most, ToIntFunction<Place> count) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i <= most; i++) {
      values.add(Integer.toString(i));
    }
    return named(name, topic, values, true, count);
  }

  /** A feature whose value is picked by an index, which is held to the ends of the list. */
  private static ContextFeature named(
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

  private static List<Place> places(Utterance utterance) {
    List<Place> places = new ArrayList<>();
    List<Phrase> phrases = utterance.phrases();
    for (int p = 0; p < phrases.size(); p++) {
      List<AccentGroup> groups = AccentGroup.of(phrases.get(p));
      boolean last = p == phrases.size() - 1;
      for (int g = 0; g < groups.size(); g++) {
        for (int s = 0; s < groups.get(g).syllables(); s++) {
          places.add(new Place(groups.get(g), s, g, groups.size() - 1 - g, last, utterance.type()));
        }
      }
    }
    return places;
  }

  /** Set on the last accent group of a question, which carries its tune. */
  private static int interrogative(Place place) {
    boolean question =
        place.type() == SentenceType.YES_NO_QUESTION || place.type() == SentenceType.WH_QUESTION;
    return question && place.lastPhrase() && place.groupsAfter() == 0 ? 1 : 0;
  }

  private static int tune(Place place) {
    String closing =
        switch (place.type()) {
          case STATEMENT -> "declarative";
          case YES_NO_QUESTION -> "interrogative";
          case WH_QUESTION -> "wh_question";
          case EXCLAMATION -> "exclamative";
        };
    return TUNES.indexOf(place.lastPhrase() ? closing : "continuing");
  }

  private static int edge(int index, int count) {
    return edge(index == 0, index == count - 1);
  }

  private static int edge(boolean first, boolean last) {
    return EDGES.indexOf(first ? last ? "only" : "start" : last ? "end" : "middle");
  }
}
