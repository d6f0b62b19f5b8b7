package marytts.cli.server;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.cli.host.Job;
import marytts.cli.host.SafeXml;
import marytts.cli.internal.audio.Format;
import marytts.cli.internal.http.Form;
import marytts.datatypes.MaryData;
import marytts.datatypes.MaryDataType;
import marytts.hsmm.host.Effects;
import marytts.language.common.host.Speakers;
import marytts.modules.synthesis.Voice;

/** The parameters of {@code /process}, checked. */
final class ProcessRequest {
  private static final Pattern AUDIO =
      Pattern.compile("(WAVE|AU|AIFF|MP3|OPUS|OGG|FLAC)(_FILE|(?<!AIFF)_STREAM)?");
  private static final Pattern EFFECT_SWITCH = Pattern.compile("effect_(\\w+)_selected");

  /** What {@code /audioformats} lists. */
  static final List<String> AUDIO_FORMATS =
      List.of(
          "WAVE_FILE",
          "AU_FILE",
          "AIFF_FILE",
          "MP3_FILE",
          "OPUS_FILE",
          "FLAC_FILE",
          "AU_STREAM",
          "WAVE_STREAM",
          "MP3_STREAM",
          "OPUS_STREAM",
          "FLAC_STREAM");

  private final Form form;
  private final MaryDataType inputType;
  private final MaryDataType outputType;
  private final String text;

  ProcessRequest(Form form, Limits limits) {
    this.form = form;
    text = limits.checked(form.required("INPUT_TEXT"));
    inputType = dataType(form, "INPUT_TYPE");
    outputType = dataType(form, "OUTPUT_TYPE");
    if (!inputType.isInputType()) {
      throw new IllegalArgumentException(inputType + " cannot be an INPUT_TYPE");
    } else if (!outputType.isOutputType()) {
      throw new IllegalArgumentException(outputType + " cannot be an OUTPUT_TYPE");
    } else if (outputType == MaryDataType.AUDIO
        && !AUDIO.matcher(form.required("AUDIO")).matches()) {
      throw new IllegalArgumentException(
          "unknown AUDIO '" + form.required("AUDIO") + "'; /audioformats lists the formats");
    }
  }

  static MaryDataType dataType(Form form, String parameter) {
    String name = form.required(parameter);
    return MaryDataType.getDataTypes().stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown " + parameter + " '" + name + "'; /datatypes lists the types"));
  }

  int textLength() {
    return text.length();
  }

  MaryDataType outputType() {
    return outputType;
  }

  Format format() {
    return Format.named(form.required("AUDIO").split("_")[0]);
  }

  boolean isStream() {
    return form.required("AUDIO").endsWith("_STREAM");
  }

  /** A named voice overrules the locale, which some clients always leave at en_US. */
  Job job(SafeXml parser) {
    String name = form.optional("VOICE");
    boolean named = !name.isEmpty() && !name.equals("male") && !name.equals("female");
    Locale locale =
        named ? Speakers.named(name).getLocale() : Speakers.parse(form.required("LOCALE"));
    MaryData input = new MaryData(inputType, locale);
    input.setDefaultVoice(named ? Speakers.named(name) : voice(locale, name));
    input.setDefaultStyle(form.optional("STYLE"));
    input.setDefaultEffects(effects());
    if (!form.optional("OUTPUT_TYPE_PARAMS").isBlank()) {
      input.setOutputParams(form.optional("OUTPUT_TYPE_PARAMS"));
    }
    if (inputType.isXMLType()) {
      input.setDocument(parser.parse(text));
      if (inputType == MaryDataType.EMOTIONML) {
        EmotionMl.check(input.getDocument());
      }
    } else {
      input.setPlainText(text);
    }
    return new Job(input, named);
  }

  /** Null where the language has no voice, which only audio needs. */
  private static Voice voice(Locale locale, String gender) {
    List<Voice> voices = Speakers.speaking(locale);
    if (gender.isEmpty()) {
      return voices.isEmpty() ? null : voices.get(0);
    }
    return Speakers.withGender(voices, gender)
        .orElseThrow(
            () -> new IllegalArgumentException("no " + gender + " voice speaks " + locale));
  }

  private String effects() {
    StringJoiner effects = new StringJoiner("+");
    for (String key : form.values().keySet()) {
      Matcher effect = EFFECT_SWITCH.matcher(key);
      if (effect.matches() && form.optional(key).equals("on")) {
        String parameters = form.optional("effect_" + effect.group(1) + "_parameters");
        effects.add(effect.group(1) + (parameters.isBlank() ? "" : "(" + parameters + ")"));
      }
    }
    Effects.parse(effects.toString());
    return effects.toString();
  }
}
