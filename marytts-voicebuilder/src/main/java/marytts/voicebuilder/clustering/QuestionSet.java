package marytts.voicebuilder.clustering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marytts.hsmm.label.Factor;
import marytts.hsmm.label.Question;
import marytts.language.common.utterance.ContextFeature.Topic;
import marytts.language.common.utterance.PhoneSet;

/** Generates the questions that trees may ask, from the factors and the features of the phones. */
public final class QuestionSet {
  /** Counts up to here are also asked about one by one. */
  private static final int LARGEST_EXACT_COUNT = 4;

  /** Categories with at most so many values, such as tones, are also asked about in pairs. */
  private static final int MOST_VALUES_FOR_PAIRS = 10;

  private QuestionSet() {}

  /** All questions on the factors whose topic is not left out. */
  public static List<Question> of(List<Factor> factors, PhoneSet phoneSet, Set<Topic> leftOut) {
    Map<List<String>, String> phoneClasses = phoneClasses(phoneSet);
    List<Question> questions = new ArrayList<>();
    for (int f = 0; f < factors.size(); f++) {
      Factor factor = factors.get(f);
      if (leftOut.contains(factor.topic())) {
        continue;
      }
      Map<List<String>, String> sets = new LinkedHashMap<>();
      sets.put(List.of(Factor.ABSENT_NAME), "=" + Factor.ABSENT_NAME);
      List<String> values = factor.values().subList(1, factor.values().size());
      sets.putAll(
          switch (factor.kind()) {
            case PHONE -> phoneClasses;
            case CATEGORY -> categories(values);
            case SCALE, COUNT -> scale(values);
          });
      for (Map.Entry<List<String>, String> set : sets.entrySet()) {
        questions.add(new Question(factor.name() + set.getValue(), factors, f, set.getKey()));
      }
    }
    return questions;
  }

  /** Broad classes come first and so win ties, which lets an unheard phone follow its class. */
  private static Map<List<String>, String> phoneClasses(PhoneSet phoneSet) {
    List<String> phones = phoneSet.phones();
    Map<List<String>, String> simple = new LinkedHashMap<>();
    simple.put(phones.stream().filter(phoneSet::isSilent).toList(), "silent");
    simple.put(phones.stream().filter(phoneSet::isVowel).toList(), "vowel");
    simple.put(phones.stream().filter(phoneSet::isVoiced).toList(), "voiced");
    simple.put(
        phones.stream().filter(p -> phoneSet.isVowel(p) || phoneSet.isGlide(p)).toList(), "vocoid");
    simple.put(
        phones.stream().filter(p -> !phoneSet.isVowel(p) && !phoneSet.isSilent(p)).toList(),
        "consonant");
    for (String feature : phoneSet.featureNames()) {
      for (String phone : phones) {
        String value = phoneSet.feature(phone, feature);
        if (!value.equals(PhoneSet.NOT_APPLICABLE)) {
          simple.putIfAbsent(
              phones.stream().filter(p -> phoneSet.feature(p, feature).equals(value)).toList(),
              feature + "." + value);
        }
      }
    }
    Map<List<String>, String> classes = new LinkedHashMap<>();
    simple.forEach((members, name) -> classes.put(members, "=" + name));
    simple.forEach(
        (first, firstName) ->
            simple.forEach(
                (second, secondName) ->
                    classes.putIfAbsent(
                        first.stream().filter(second::contains).toList(),
                        "=" + firstName + "&" + secondName)));
    phones.forEach(phone -> classes.putIfAbsent(List.of(phone), "=" + phone));
    classes.remove(List.<String>of());
    return classes;
  }

  private static Map<List<String>, String> categories(List<String> values) {
    Map<List<String>, String> sets = new LinkedHashMap<>();
    values.forEach(value -> sets.put(List.of(value), "=" + value));
    if (values.size() > 3 && values.size() <= MOST_VALUES_FOR_PAIRS) {
      for (int i = 0; i < values.size(); i++) {
        for (String second : values.subList(i + 1, values.size())) {
          sets.put(List.of(values.get(i), second), "=" + values.get(i) + "|" + second);
        }
      }
    }
    return sets;
  }

  private static Map<List<String>, String> scale(List<String> values) {
    Map<List<String>, String> sets = new LinkedHashMap<>();
    for (int i = 0; i < values.size() - 1; i++) {
      sets.put(values.subList(0, i + 1), "<=" + values.get(i));
    }
    for (int i = 1; i <= Math.min(LARGEST_EXACT_COUNT, values.size() - 2); i++) {
      sets.put(List.of(values.get(i)), "=" + values.get(i));
    }
    return sets;
  }
}
