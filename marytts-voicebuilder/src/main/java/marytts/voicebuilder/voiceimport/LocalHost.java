package marytts.voicebuilder.voiceimport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import marytts.LocalMaryInterface;
import marytts.MaryInterface;
import marytts.exceptions.MaryConfigurationException;
import marytts.exceptions.SynthesisException;
import marytts.features.FeatureProcessorManager;
import marytts.features.FeatureRegistry;
import marytts.language.common.io.TextFiles;
import marytts.tools.voiceimport.DatabaseLayout;
import marytts.util.MaryUtils;
import marytts.util.dom.DomUtils;
import marytts.voicebuilder.packaging.AtomicFile;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** The host's text analysis, run in this process where its own components call a server. */
final class LocalHost {
  private static final String PHONE = "phone";
  private static final List<String> HALF_PHONE_FEATURES =
      List.of("halfphone_unitname", "halfphone_lr");

  private final Database database;
  private final MaryInterface mary;

  LocalHost(Database database) throws IOException {
    this.database = database;
    System.getProperties().putIfAbsent("modules.poweronselftest", "false");
    try {
      mary = new LocalMaryInterface();
    } catch (MaryConfigurationException e) {
      throw new IOException("cannot start MaryTTS", e);
    }
    mary.setLocale(database.language().locale());
  }

  /** Writes {@code prompt_allophones/ID.xml}, from the text or from MaryXML that stands for it. */
  void writeAllophones(String id) throws IOException {
    Path markup = database.file(DatabaseLayout.MARYXMLDIR, id, DatabaseLayout.MARYXMLEXT);
    String prompt =
        Files.exists(markup)
            ? TextFiles.read(markup)
            : AllophonesExtractor.getMaryXMLHeaderWithInitialBoundary(
                    MaryUtils.locale2xmllang(mary.getLocale()))
                + database.text(id).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
                + "</maryxml>";
    mary.setInputType("RAWMARYXML");
    mary.setOutputType("ALLOPHONES");
    try {
      write(
          DatabaseLayout.PROMPTALLOPHONESDIR,
          id + ".xml",
          DomUtils.document2String(mary.generateXML(parse(prompt, id))));
    } catch (SynthesisException | MaryConfigurationException e) {
      throw new IOException("cannot analyse the text of " + id, e);
    }
  }

  /** Every feature of the language that has a fixed set of values, with the phone first. */
  List<String> discreteFeatures() {
    FeatureProcessorManager manager =
        FeatureRegistry.determineBestFeatureProcessorManager(mary.getLocale());
    String names =
        manager.listByteValuedFeatureProcessorNames()
            + " "
            + manager.listShortValuedFeatureProcessorNames();
    return Stream.concat(Stream.of(PHONE), Arrays.stream(names.strip().split("\\s+")))
        .distinct()
        .toList();
  }

  /** Writes {@code phonefeatures/ID.pfeats}. */
  void writePhoneFeatures(String id) throws IOException {
    write(
        DatabaseLayout.PHONEFEATUREDIR,
        id + ".pfeats",
        features(id, "TARGETFEATURES", List.of(PHONE)));
  }

  /** Writes {@code halfphonefeatures/ID.hpfeats}. */
  void writeHalfPhoneFeatures(String id) throws IOException {
    write(
        DatabaseLayout.HALFPHONEFEATUREDIR,
        id + ".hpfeats",
        features(id, "HALFPHONE_TARGETFEATURES", HALF_PHONE_FEATURES));
  }

  /** The host's later steps take the first feature for the name of the unit. */
  private String features(String id, String outputType, List<String> first) throws IOException {
    Path allophones = Path.of(database.layout().getProp(DatabaseLayout.ALLOPHONESDIR), id + ".xml");
    Stream<String> listed =
        Arrays.stream(required(database.featureList(), "FeatureSelection").strip().split("\\s+"));
    mary.setInputType("ALLOPHONES");
    mary.setOutputType(outputType);
    mary.setOutputTypeParams(
        Stream.concat(first.stream(), listed.filter(name -> !HALF_PHONE_FEATURES.contains(name)))
            .distinct()
            .collect(Collectors.joining(" ")));
    try {
      return mary.generateText(parse(required(allophones, "TranscriptionAligner"), id));
    } catch (SynthesisException e) {
      throw new IOException("cannot compute the features of " + id, e);
    }
  }

  private static String required(Path file, String writer) throws IOException {
    if (!Files.exists(file)) {
      throw new IOException("there is no " + file + "; run " + writer + " first");
    }
    return Files.readString(file);
  }

  private static Document parse(String xml, String id) throws IOException {
    try {
      return DomUtils.parseDocument(xml, false);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("the MaryXML of " + id + " is not well formed", e);
    }
  }

  private void write(String folderKey, String name, String text) throws IOException {
    AtomicFile.writeText(
        Files.createDirectories(Path.of(database.layout().getProp(folderKey))).resolve(name), text);
  }
}
