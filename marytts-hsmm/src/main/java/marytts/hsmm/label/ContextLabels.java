package marytts.hsmm.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marytts.hsmm.label.Factor.Kind;
import marytts.hsmm.label.StandardFactors.Field;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Utterance;

/** Finds the context of each segment of an utterance, for training and for speaking alike. */
public final class ContextLabels {
  private final Map<String, PhoneChain.Phone> phones;
  private final Field[] standard;
  private final List<ContextFeature> features;
  private final List<Factor> factors;

  /** The standard factors, followed by the language's own features. */
  public ContextLabels(Language language) {
    this(language.phoneSet(), language.features());
  }

  /** The standard factors for these phones, followed by the given features. */
  public ContextLabels(PhoneSet phoneSet, List<ContextFeature> features) {
    this.phones = PhoneChain.describe(phoneSet);
    this.standard = StandardFactors.of(phoneSet).toArray(new Field[0]);
    this.features = List.copyOf(features);
    List<Factor> all = new ArrayList<>();
    for (Field field : standard) {
      all.add(field.factor());
    }
    for (ContextFeature feature : features) {
      Kind kind = feature.ordered() ? Kind.SCALE : Kind.CATEGORY;
      String prefix = "/" + feature.name() + ":";
      all.add(Factor.of(feature.name(), feature.topic(), kind, prefix, feature.values()));
    }
    this.factors = List.copyOf(all);
  }

  /** The fields of a context, in order. */
  public List<Factor> factors() {
    return factors;
  }

  /** For each of {@link Utterance#segments()}, the index of each factor's value. */
  public short[][] contexts(Utterance utterance) {
    Outline outline = new Outline(utterance, phones);
    List<List<String>> featureValues = new ArrayList<>();
    for (ContextFeature feature : features) {
      featureValues.add(feature.bySyllable().apply(utterance));
    }
    short[][] contexts = new short[outline.segments.size()][];
    for (int i = 0; i < contexts.length; i++) {
      Place place = new Place(outline, i);
      boolean sameSyllable = !place.segment().isSilent() && outline.phonesBefore(i) > 0;
      contexts[i] = sameSyllable ? contexts[i - 1].clone() : ofSyllable(place, featureValues);
      fill(contexts[i], place, true);
    }
    return contexts;
  }

  /** A context that has only what all the phones of a syllable share. */
  private short[] ofSyllable(Place place, List<List<String>> featureValues) {
    short[] context = new short[factors.size()];
    fill(context, place, false);
    for (int f = standard.length; f < context.length && !place.segment().isSilent(); f++) {
      String value = featureValues.get(f - standard.length).get(place.segment().syllable());
      context[f] = (short) factors.get(f).indexOf(value);
    }
    return context;
  }

  private void fill(short[] context, Place place, boolean ofPhone) {
    for (int f = 0; f < standard.length; f++) {
      if (standard[f].ofPhone() == ofPhone) {
        context[f] = (short) Math.min(standard[f].index().applyAsInt(place), Short.MAX_VALUE);
      }
    }
  }

  /** One full-context label for each segment. */
  public List<String> format(Utterance utterance) {
    List<String> labels = new ArrayList<>();
    for (short[] context : contexts(utterance)) {
      StringBuilder label = new StringBuilder();
      for (int f = 0; f < context.length; f++) {
        label.append(factors.get(f).prefix()).append(factors.get(f).nameOf(context[f]));
      }
      labels.add(label.toString());
    }
    return labels;
  }
}
