package marytts.language.common.utterance;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The phones of a language and their features, read from an allophones file of the host's format.
 *
 * <p>The host allows one silence symbol, {@code _}. Voices tell the silence at an utterance's ends
 * from a pause inside it, so here that symbol becomes both {@link #SILENCE} and {@link #PAUSE}.
 */
public final class PhoneSet {
  /** The silence before and after an utterance. */
  public static final String SILENCE = "sil";

  /** A pause between phrases. */
  public static final String PAUSE = "pau";

  /** The value of a feature that does not apply to a phone. */
  public static final String NOT_APPLICABLE = "0";

  private static final String KIND = "kind";

  private final Map<String, Map<String, String>> featuresByPhone = new LinkedHashMap<>();
  private final List<Integer> tones = new ArrayList<>();
  private List<String> featureNames = List.of();

  private PhoneSet() {}

  /** Reads an allophones file and closes the stream. */
  public static PhoneSet read(InputStream xml) {
    PhoneSet set = new PhoneSet();
    try (xml) {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory
          .newSAXParser()
          .parse(
              xml,
              new DefaultHandler() {
                @Override
                public void startElement(String uri, String local, String name, Attributes values) {
                  set.add(name, values);
                }
              });
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalArgumentException("cannot read the allophones file: " + e.getMessage(), e);
    }
    return set;
  }

  private void add(String element, Attributes attributes) {
    Map<String, String> features = new LinkedHashMap<>();
    features.put(KIND, element);
    for (int i = 0; i < attributes.getLength(); i++) {
      features.put(attributes.getQName(i), attributes.getValue(i));
    }
    switch (element) {
      case "allophones" -> featureNames = List.of(features.get("features").split(" +"));
      case "vowel", "consonant" -> featuresByPhone.put(features.get("ph"), features);
      case "silence" -> {
        featuresByPhone.put(SILENCE, features);
        featuresByPhone.put(PAUSE, features);
      }
      case "tone" -> tones.add(Integer.valueOf(features.get("ph")));
      default -> throw new IllegalArgumentException("unknown element '" + element + "'");
    }
  }

  /** All phones in the order of the file, with the silence and the pause. */
  public List<String> phones() {
    return List.copyOf(featuresByPhone.keySet());
  }

  /** The lexical tones in the order of the file; none in a language without tones. */
  public List<Integer> tones() {
    return List.copyOf(tones);
  }

  /** The features that the file declares. */
  public List<String> featureNames() {
    return featureNames;
  }

  /** Whether the phone belongs to this set. */
  public boolean contains(String phone) {
    return featuresByPhone.containsKey(phone);
  }

  /** The value of any attribute of a phone, or {@link #NOT_APPLICABLE}. */
  public String feature(String phone, String name) {
    Map<String, String> features = featuresByPhone.get(phone);
    if (features == null) {
      throw new IllegalArgumentException("unknown phone '" + phone + "'");
    }
    return features.getOrDefault(name, NOT_APPLICABLE);
  }

  /** Whether the phone can be the nucleus of a syllable. */
  public boolean isVowel(String phone) {
    return feature(phone, KIND).equals("vowel");
  }

  /** Whether the phone is a semi-vowel, which the host's files mark with {@code ctype="r"}. */
  public boolean isGlide(String phone) {
    return feature(phone, "ctype").equals("r");
  }

  /** Whether the phone is the silence or the pause. */
  public boolean isSilent(String phone) {
    return feature(phone, KIND).equals("silence");
  }

  /** Whether the phone is a vowel or a voiced consonant. */
  public boolean isVoiced(String phone) {
    return isVowel(phone) || feature(phone, "cvox").equals("+");
  }
}
