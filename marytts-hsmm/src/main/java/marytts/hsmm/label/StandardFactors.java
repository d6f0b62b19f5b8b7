package marytts.hsmm.label;

import static marytts.hsmm.label.Place.Level.PHRASE;
import static marytts.hsmm.label.Place.Level.SYLLABLE;
import static marytts.hsmm.label.Place.Level.WORD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import marytts.hsmm.label.Factor.Kind;
import marytts.hsmm.label.PhoneChain.Pair;
import marytts.hsmm.label.Place.Level;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Segment;

/**
 * The factors that every language has: Table 3 of the Brazilian Portuguese HSMM paper under its own
 * names, and then the diphthongs of its section 3.4.2.
 */
final class StandardFactors {
  private static final String[] NEIGHBOUR_NAMES = {"ll", "l", "r", "rr"};
  private static final List<String> PAIRS =
      Arrays.stream(Pair.values()).map(pair -> pair.name().toLowerCase(Locale.ROOT)).toList();
  private static final List<String> ROLES = List.of("vowel", "glide", "none");

  private final PhoneSet phoneSet;
  private final List<Field> fields = new ArrayList<>();

  /**
   * A factor and the way to find its value's index.
   *
   * @param ofPhone whether the phones of one syllable can differ in it
   */
  record Field(Factor factor, boolean ofPhone, ToIntFunction<Place> index) {}

  private StandardFactors(PhoneSet phoneSet) {
    this.phoneSet = phoneSet;
  }

  static List<Field> of(PhoneSet phoneSet) {
    StandardFactors table = new StandardFactors(phoneSet);
    table.phonePart();
    table.syllablePart();
    table.wordPart();
    table.phraseAndUtteranceParts();
    table.diphthongs();
    return List.copyOf(table.fields);
  }

  private void phonePart() {
    String[] prefixes = {"", "^", "-", "+", "="};
    for (int i = 0; i < prefixes.length; i++) {
      int offset = i - 2;
      ofPhone(
          Factor.of("m" + (i + 1), Topic.PHONE, Kind.PHONE, prefixes[i], phoneSet.phones()),
          at -> at.outline().phones.at(at.index() + offset).value());
    }
    ofPhone(
        Factor.count("m6", Topic.SYLLABLE, "/M2:"),
        spoken(at -> at.outline().phonesBefore(at.index()) + 1));
    ofPhone(
        Factor.count("m7", Topic.SYLLABLE, "_"),
        spoken(
            at ->
                phones(at.outline(), at.segment().syllable())
                    - at.outline().phonesBefore(at.index())));
  }

  private void syllablePart() {
    String[] prefixes = {"/S1:", "-", "+"};
    for (int i = 0; i < prefixes.length; i++) {
      neighbour("s" + (2 * i + 1), prefixes[i], Topic.STRESS, SYLLABLE, i - 1, this::stress);
      neighbour("s" + (2 * i + 2), "_@", Topic.SYLLABLE, SYLLABLE, i - 1, this::phones);
    }
    Topic place = Topic.SYLLABLE;
    own("s7", "/S2:", place, (o, s) -> s.syllable() - o.syllablesOfWord.start(s.word()) + 1);
    own("s8", "_", place, (o, s) -> o.syllablesOfWord.end(s.word()) - s.syllable());
    own("s9", "/S3:", place, (o, s) -> s.syllable() - o.syllablesOfPhrase.start(s.phrase()) + 1);
    own("s10", "_", place, (o, s) -> o.syllablesOfPhrase.end(s.phrase()) - s.syllable());
    own(
        "s11",
        "/S4:",
        Topic.STRESS,
        (o, s) -> o.stressed.between(o.syllablesOfPhrase.start(s.phrase()), s.syllable()));
    own(
        "s12",
        "_",
        Topic.STRESS,
        (o, s) -> o.stressed.between(s.syllable() + 1, o.syllablesOfPhrase.end(s.phrase())));
    own("s13", "/S5:", Topic.STRESS, (o, s) -> o.stressed.sincePrevious(s.syllable()));
    own("s14", "_", Topic.STRESS, (o, s) -> o.stressed.untilNext(s.syllable()));
    ofSyllable(
        Factor.of("s15", Topic.SYLLABLE, Kind.PHONE, "/S6:", phoneSet.phones()), this::nucleus);
  }

  private void wordPart() {
    String[] prefixes = {"/W1:", "-", "+"};
    List<String> classes = List.of("content", "function");
    for (int i = 0; i < prefixes.length; i++) {
      int offset = i - 1;
      ofSyllable(
          Factor.of("w" + (2 * i + 1), Topic.WORD_CLASS, Kind.CATEGORY, prefixes[i], classes),
          at -> {
            int word = at.unit(WORD, offset);
            return word == Place.NONE
                ? Factor.ABSENT
                : at.outline().words.get(word).content() ? 1 : 2;
          });
      neighbour(
          "w" + (2 * i + 2),
          "_#",
          Topic.SYLLABLE,
          WORD,
          offset,
          (o, w) -> o.syllablesOfWord.size(w));
    }
    own("w7", "/W2:", Topic.WORD, (o, s) -> s.word() - o.wordsOfPhrase.start(s.phrase()) + 1);
    own("w8", "_", Topic.WORD, (o, s) -> o.wordsOfPhrase.end(s.phrase()) - s.word());
    own(
        "w9",
        "/W3:",
        Topic.WORD_CLASS,
        (o, s) -> o.content.between(o.wordsOfPhrase.start(s.phrase()), s.word()));
    own(
        "w10",
        "_",
        Topic.WORD_CLASS,
        (o, s) -> o.content.between(s.word() + 1, o.wordsOfPhrase.end(s.phrase())));
    own("w11", "/W4:", Topic.WORD_CLASS, (o, s) -> o.content.sincePrevious(s.word()));
    own("w12", "_", Topic.WORD_CLASS, (o, s) -> o.content.untilNext(s.word()));
  }

  private void phraseAndUtteranceParts() {
    String[] prefixes = {"/P1:", "-", "+"};
    Topic topic = Topic.PHRASE;
    for (int i = 0; i < prefixes.length; i++) {
      neighbour(
          "p" + (2 * i + 1),
          prefixes[i],
          topic,
          PHRASE,
          i - 1,
          (o, p) -> o.syllablesOfPhrase.size(p));
      neighbour("p" + (2 * i + 2), "_!", topic, PHRASE, i - 1, (o, p) -> o.wordsOfPhrase.size(p));
    }
    own("p7", "/P2:", topic, (o, s) -> s.phrase() + 1);
    own("p8", "_", topic, (o, s) -> o.phrases.size() - s.phrase());
    total("u1", "/U:", o -> o.syllables.size());
    total("u2", "_$", o -> o.words.size());
    total("u3", "_&", o -> o.phrases.size());
  }

  private void diphthongs() {
    Factor role = Factor.of("diphthong", Topic.PHONE, Kind.CATEGORY, "/diphthong:", ROLES);
    ofPhone(role, at -> role.indexOf(role(at.outline().phones, at.index())));
    for (int i = 0; i < NEIGHBOUR_NAMES.length; i++) {
      int offset = i - 2;
      String name = "pair_" + NEIGHBOUR_NAMES[i];
      ofPhone(
          Factor.of(name, Topic.PHONE, Kind.CATEGORY, "/" + name + ":", PAIRS),
          at -> 1 + at.outline().phones.pair(at.index() + offset).ordinal());
    }
  }

  private static String role(PhoneChain phones, int segment) {
    if (!phones.isInDiphthong(segment)) {
      return "none";
    }
    return phones.at(segment).vowel() ? "vowel" : "glide";
  }

  private int nucleus(Place at) {
    if (!at.segment().isSilent()) {
      Outline outline = at.outline();
      int first = at.index() - outline.phonesBefore(at.index());
      for (int i = first; i < first + phones(outline, at.segment().syllable()); i++) {
        if (outline.phones.at(i).vowel()) {
          return outline.phones.at(i).value();
        }
      }
    }
    return Factor.ABSENT;
  }

  private int stress(Outline outline, int syllable) {
    return outline.syllables.get(syllable).stressed() ? 1 : 0;
  }

  private int phones(Outline outline, int syllable) {
    return outline.syllables.get(syllable).phones().size();
  }

  private void ofPhone(Factor factor, ToIntFunction<Place> index) {
    fields.add(new Field(factor, true, index));
  }

  private void ofSyllable(Factor factor, ToIntFunction<Place> index) {
    fields.add(new Field(factor, false, index));
  }

  private static ToIntFunction<Place> spoken(ToIntFunction<Place> count) {
    return at ->
        at.segment().isSilent() ? Factor.ABSENT : Factor.indexOfCount(count.applyAsInt(at));
  }

  private void own(
      String name, String prefix, Topic topic, ToIntBiFunction<Outline, Segment> count) {
    ofSyllable(
        Factor.count(name, topic, prefix),
        spoken(at -> count.applyAsInt(at.outline(), at.segment())));
  }

  private void neighbour(
      String name, String prefix, Topic topic, Level level, int offset, UnitCount count) {
    ofSyllable(
        Factor.count(name, topic, prefix),
        at -> {
          int unit = at.unit(level, offset);
          return unit == Place.NONE
              ? Factor.ABSENT
              : Factor.indexOfCount(count.of(at.outline(), unit));
        });
  }

  private void total(String name, String prefix, ToIntFunction<Outline> count) {
    ofSyllable(
        Factor.count(name, Topic.UTTERANCE, prefix),
        at -> Factor.indexOfCount(count.applyAsInt(at.outline())));
  }

  /** Counts something in a syllable, word or phrase. */
  private interface UnitCount {
    int of(Outline outline, int unit);
  }
}
