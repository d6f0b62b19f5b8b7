package marytts.hsmm.label;

import java.util.ArrayList;
import java.util.List;
import marytts.hsmm.label.Factor.Kind;
import marytts.hsmm.label.StandardFactors.Field;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.PhoneSet;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/** Finds the context of each segment of an utterance, for training and for speaking alike. */
public final class ContextLabels {
  private final List<Field> standard;
  private final List<ContextFeature> features;
  private final List<Factor> factors;

  /** The standard factors, followed by the language's own features. */
  public ContextLabels(Language language) {
    this(language.phoneSet(), language.features());
  }

  /** The standard factors for these phones, followed by the given features. */
  public ContextLabels(PhoneSet phoneSet, List<ContextFeature> features) {
    this.standard = StandardFactors.of(phoneSet);
    this.features = List.copyOf(features);
    List<Factor> all = new ArrayList<>();
    standard.forEach(field -> all.add(field.factor()));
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
    Outline outline = new Outline(utterance);
    short[][] contexts = new short[outline.segments.size()][factors.size()];
    for (int i = 0; i < contexts.length; i++) {
      Place place = new Place(outline, i);
      for (int f = 0; f < standard.size(); f++) {
        contexts[i][f] =
            (short) Math.min(standard.get(f).index().applyAsInt(place), Short.MAX_VALUE);
      }
    }
    for (int f = standard.size(); f < factors.size(); f++) {
      List<String> values = features.get(f - standard.size()).bySyllable().apply(utterance);
      for (int i = 0; i < contexts.length; i++) {
        Segment segment = outline.segments.get(i);
        if (!segment.isSilent()) {
          contexts[i][f] = (short) factors.get(f).indexOf(values.get(segment.syllable()));
        }
      }
    }
    return contexts;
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
