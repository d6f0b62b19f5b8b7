package marytts.language.common.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marytts.exceptions.MaryConfigurationException;
import marytts.features.FeatureProcessorManager;
import marytts.language.common.Language;
import marytts.language.common.internal.prosody.WordFeatures;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Word;

/** The host's generic and phone features, with word classes and the language's own. */
public final class LanguageFeatures extends FeatureProcessorManager {
  /** The features for a locale such as {@code es_MX}, or for a language code. */
  public LanguageFeatures(String languageCode) throws MaryConfigurationException {
    super(languageCode);
    Language language = Language.forLocale(languageCode);
    List<ContextFeature> features = new ArrayList<>(language.features());
    features.add(ofWord("pos", 0, language.wordClasses(), Word::wordClass));
    features.add(ofWord("prev_pos", -1, language.wordClasses(), Word::wordClass));
    features.add(ofWord("next_pos", 1, language.wordClasses(), Word::wordClass));
    features.add(
        ofWord(
            "gpos",
            0,
            List.of("content", "function"),
            word -> word.content() ? "content" : "function"));
    features.forEach(feature -> addFeatureProcessor(new SyllableFeature(feature, language)));
  }

  /** A property of the word at an offset from that of each syllable. */
  private static ContextFeature ofWord(
      String name, int offset, List<String> values, Function<Word, String> property) {
    return WordFeatures.of(name, offset, values, SyllableFeature.NONE, property);
  }
}
