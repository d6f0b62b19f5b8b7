package marytts.cli.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.cli.host.Job;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.language.common.host.Speakers;
import marytts.modules.synthesis.Voice;
import marytts.util.MaryRuntimeUtils;

/**
 * Example input of every type. The host's Java client throws on an empty example, so those that a
 * language does not bring are made from its example text, and cannot fall out of date.
 */
final class Examples {
  private static final String EMOTIONML =
      """
      <emotionml version="1.0" xmlns="http://www.w3.org/2009/10/emotionml"
          category-set="http://www.w3.org/TR/emotion-voc/xml#big6">
        <emotion><category name="happiness"/>%s</emotion>
      </emotionml>
      """;

  private final Map<List<Object>, String> made = new ConcurrentHashMap<>();

  /** The example, or "" for audio and for a language that has no example text. */
  String of(MaryDataType type, Locale asked) throws Exception {
    List<Voice> voices = Speakers.speaking(asked);
    Locale locale = voices.isEmpty() ? asked : voices.get(0).getLocale();
    String given = brought(type, asked, locale);
    String text = brought(MaryDataType.TEXT, asked, locale);
    if (!given.isEmpty() || text.isEmpty() || voices.isEmpty() || type == MaryDataType.AUDIO) {
      return given;
    }
    List<Object> key = List.of(type, locale);
    if (!made.containsKey(key)) {
      made.put(key, make(type, text.strip(), voices.get(0)));
    }
    return made.get(key);
  }

  private static String brought(MaryDataType type, Locale asked, Locale spoken) {
    String example = MaryRuntimeUtils.getExampleText(type.name(), asked);
    return example.isEmpty() ? MaryRuntimeUtils.getExampleText(type.name(), spoken) : example;
  }

  private static String make(MaryDataType type, String text, Voice voice) throws Exception {
    if (type.isXMLType() && !type.isMaryXML()) {
      return marked(type, text, voice.getLocale());
    } else if (!type.isOutputType()) {
      return "";
    }
    MaryData input = new MaryData(MaryDataType.TEXT, voice.getLocale());
    input.setDefaultVoice(voice);
    input.setPlainText(text);
    ByteArrayOutputStream example = new ByteArrayOutputStream();
    new Job(input).convert(type).writeTo(example);
    return example.toString(StandardCharsets.UTF_8);
  }

  /** The text in the root element of a markup language. */
  private static String marked(MaryDataType type, String text, Locale locale) {
    String content = text.replace("&", "&amp;").replace("<", "&lt;");
    if (type == MaryDataType.EMOTIONML) {
      return EMOTIONML.formatted(content);
    }
    return "<%1$s xml:lang=\"%2$s\">%3$s</%1$s>\n"
        .formatted(type.rootElement(), locale.toLanguageTag(), content);
  }
}
