package marytts.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import marytts.features.FeatureDefinition;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.ContextFeature;
import marytts.language.common.utterance.Segment;
import marytts.language.common.utterance.Utterance;

/**
 * The requests of the builder's AllophonesExtractor, FeatureSelection and PhoneUnitFeatureComputer.
 */
final class VoiceImportRequests {
  private static final String HEADER =
      """
      <?xml version="1.0" encoding="UTF-8" ?>
      <maryxml version="0.4"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xmlns="http://mary.dfki.de/2002/MaryXML"
      xml:lang="%s">
      <boundary breakindex="2" duration="100"/>
      """;

  private VoiceImportRequests() {}

  static void check(Client client, Language language, String text) throws IOException {
    String locale = language.locale().toString();
    String prompt =
        String.format(Locale.ROOT, HEADER, language.locale().toLanguageTag()) + text + "</maryxml>";
    String allophones = client.convert(prompt, "RAWMARYXML", "ALLOPHONES", locale);

    List<String> names =
        new ArrayList<>(
            List.of(client.get("/features-discrete?locale=" + locale).ok().text().split(" ")));
    names.removeAll(List.of("phone", "halfphone_lr", "halfphone_unitname"));
    names.add(0, "phone");

    String[] sections =
        client
            .process(
                allophones,
                "INPUT_TYPE",
                "ALLOPHONES",
                "OUTPUT_TYPE",
                "TARGETFEATURES",
                "LOCALE",
                locale,
                "OUTPUT_TYPE_PARAMS",
                String.join(" ", names))
            .ok()
            .text()
            .split("\n\n");
    FeatureDefinition definition =
        new FeatureDefinition(new BufferedReader(new StringReader(sections[0])), false);
    assertEquals(names, List.of(definition.getFeatureNameArray()));
    List<List<String>> rows = sections[1].lines().map(row -> List.of(row.split(" "))).toList();
    assertEquals(allophones.split("<ph |<boundary ").length - 1, rows.size());
    assertEquals("_", rows.get(0).get(0));

    Iterator<List<String>> phones = rows.stream().filter(row -> !row.get(0).equals("_")).iterator();
    for (Utterance utterance : new FrontEnd(language).analyse(text)) {
      for (Segment segment : utterance.segments()) {
        if (!segment.isSilent()) {
          checkRow(phones.next(), names, language, utterance, segment);
        }
      }
    }
    assertFalse(phones.hasNext());
  }

  private static void checkRow(
      List<String> row,
      List<String> names,
      Language language,
      Utterance utterance,
      Segment segment) {
    assertEquals(segment.phone(), row.get(0));
    assertEquals(utterance.words().get(segment.word()).wordClass(), row.get(names.indexOf("pos")));
    boolean stressed = utterance.syllables().get(segment.syllable()).stressed();
    assertEquals(stressed ? "1" : "0", row.get(names.indexOf("stressed")));
    assertEquals(
        Integer.toString(utterance.phrases().size()),
        row.get(names.indexOf("sentence_numphrases")));
    for (ContextFeature feature : language.features()) {
      String expected = feature.bySyllable().apply(utterance).get(segment.syllable());
      assertEquals(feature.name(), expected, row.get(names.indexOf(feature.name())));
    }
  }
}
