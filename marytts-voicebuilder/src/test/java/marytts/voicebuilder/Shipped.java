package marytts.voicebuilder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marytts.hsmm.synthesis.HsmmEngine;
import marytts.hsmm.voice.VoiceCatalog;
import marytts.language.common.FrontEnd;
import marytts.language.common.Language;
import marytts.language.common.utterance.Utterance;

/** The committed voices, loaded once for all tests. */
public final class Shipped {
  private static final Map<String, HsmmEngine> ENGINES = new ConcurrentHashMap<>();

  private Shipped() {}

  public static HsmmEngine voice(String locale) {
    return ENGINES.computeIfAbsent(locale, Shipped::load);
  }

  private static HsmmEngine load(String locale) {
    try {
      return (HsmmEngine) VoiceCatalog.installed().speaking(Language.forLocale(locale)).engine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Utterance utterance(String locale, String sentence) {
    return new FrontEnd(Language.forLocale(locale)).analyse(sentence).get(0);
  }

  public static float[] say(String locale, String sentence) {
    return Tools.floats(voice(locale).prepare(utterance(locale, sentence)).render().readAll());
  }
}
