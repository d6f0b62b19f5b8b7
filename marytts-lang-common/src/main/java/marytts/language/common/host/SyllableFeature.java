package marytts.language.common.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import marytts.datatypes.MaryXML;
import marytts.features.ByteValuedFeatureProcessor;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Utterance;
import marytts.unitselection.select.Target;
import marytts.util.dom.DomUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Offers a language's feature to the host, from the same code that gives it to our voices. */
final class SyllableFeature implements ByteValuedFeatureProcessor {
  /** The value at a pause, which the host wants first. */
  static final String NONE = "0";

  private static final String KEY = SyllableFeature.class.getName();

  /** Kept with a sentence, since the host asks phone by phone. */
  private record Known(
      Utterance utterance, List<Element> syllables, Map<String, List<String>> valuesByFeature) {}

  private final ContextFeature feature;
  private final Language language;
  private final List<String> values;
  private final String[] valuesForHost;

  SyllableFeature(ContextFeature feature, Language language) {
    this.feature = feature;
    this.language = language;
    values = Stream.concat(Stream.of(NONE), feature.values().stream()).distinct().toList();
    valuesForHost = values.toArray(String[]::new);
  }

  @Override
  public String getName() {
    return feature.name();
  }

  @Override
  public String[] getValues() {
    return valuesForHost;
  }

  @Override
  public byte process(Target target) {
    Element phone = target.getMaryxmlElement();
    Node sentence = phone == null ? null : DomUtils.getAncestor(phone, MaryXML.SENTENCE);
    if (sentence == null || !Dom.is(phone, MaryXML.PHONE)) {
      return 0;
    }
    Known known = known((Element) sentence);
    List<String> bySyllable =
        known
            .valuesByFeature()
            .computeIfAbsent(feature.name(), name -> feature.bySyllable().apply(known.utterance()));
    return (byte) values.indexOf(bySyllable.get(known.syllables().indexOf(phone.getParentNode())));
  }

  private Known known(Element sentence) {
    if (sentence.getUserData(KEY) instanceof Known known) {
      return known;
    }
    SpokenSentence spoken = SpokenSentence.read(sentence, language).orElseThrow();
    spoken.segmentElements();
    Known known =
        new Known(spoken.utterance(), Dom.find(sentence, MaryXML.SYLLABLE), new HashMap<>());
    sentence.setUserData(KEY, known, null);
    return known;
  }
}
