package marytts.hsmm.voice;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import marytts.language.common.Language;
import marytts.language.common.internal.locale.Locales;

/**
 * What a voice's {@code voice.config} says, and where its files lie in its jar.
 *
 * @param locale such as {@code pt_BR}
 * @param gender {@code male}, {@code female} or {@code neutral}
 * @param engine the name of the engine that reads the model
 */
public record VoiceInfo(
    String name,
    String locale,
    String gender,
    String licence,
    String credit,
    String engine,
    int sampleRateHz) {

  /** Names the voices of a jar, one a line. Tools that merge jars join the files of this folder. */
  public static final String INDEX = "META-INF/services/marytts-voices";

  private static final String FORMAT = "1";
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  /** Refuses values that the host's protocol or a jar could not carry. */
  public VoiceInfo {
    if (!NAME.matcher(name).matches() || name.matches("male|female")) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot name a voice: use up to 64 of A-Z, a-z, 0-9, '.', '_' and '-'");
    } else if (!gender.matches("male|female|neutral")) {
      throw new IllegalArgumentException(
          "the gender is male, female or neutral, not '" + gender + "'");
    } else if (!locale.matches("[a-z]{2,3}(_[A-Z]{2})?")) {
      throw new IllegalArgumentException("'" + locale + "' is not a locale such as pt_BR");
    } else if (!engine.matches("[a-z0-9]+")) {
      throw new IllegalArgumentException("'" + engine + "' is not the name of an engine");
    } else if (sampleRateHz <= 0) {
      throw new IllegalArgumentException("the sample rate must be positive");
    }
  }

  /** The folder of the named voice in its jar. */
  public static String folder(String name) {
    return "marytts/voice/" + name + "/";
  }

  static VoiceInfo read(Reader config) throws IOException {
    Properties values = new Properties();
    values.load(config);
    if (!FORMAT.equals(need(values, "format"))) {
      throw new IOException(
          "it has format " + need(values, "format") + " and this release reads format " + FORMAT);
    }
    return new VoiceInfo(
        need(values, "name"),
        need(values, "locale"),
        need(values, "gender"),
        values.getProperty("licence", ""),
        values.getProperty("credit", ""),
        need(values, "engine"),
        Integer.parseInt(need(values, "samplingRate")));
  }

  private static String need(Properties values, String key) throws IOException {
    String value = values.getProperty(key);
    if (value == null) {
      throw new IOException("its voice.config lacks '" + key + "'");
    }
    return value.strip();
  }

  /** The text of the {@code voice.config}, which is stored in UTF-8. */
  public String toConfig() {
    return String.format(
        Locale.ROOT,
        "format = %s\nname = %s\nlocale = %s\ngender = %s\nengine = %s\nsamplingRate = %d\n"
            + "licence = %s\ncredit = %s\n",
        FORMAT,
        name,
        locale,
        gender,
        engine,
        sampleRateHz,
        escape(licence),
        escape(credit));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  /** The name of the model file in the voice's folder. */
  public String modelFile() {
    return "model." + engine;
  }

  /**
   * Whether the voice speaks this language. It speaks that of another region only if no nearer one
   * is installed.
   */
  public boolean speaks(Language language) {
    Locale own = Locales.parse(locale);
    Locale other = language.locale();
    return own.getLanguage().equals(other.getLanguage())
        && (own.equals(other)
            || Language.find(own).map(nearest -> nearest.locale().equals(other)).orElse(true));
  }
}
