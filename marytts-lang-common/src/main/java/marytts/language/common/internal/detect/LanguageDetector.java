package marytts.language.common.internal.detect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses among some languages the one that a text is most likely in. Immutable. */
public final class LanguageDetector {
  /**
   * The likeliest language.
   *
   * @param isSure whether more text is unlikely to change it
   */
  public record Guess(String languageCode, boolean isSure) {}

  /** More of a text adds time and no certainty. */
  private static final int READ_CHARS = 2000;

  /** Naive Bayes counts each letter three times over, so a sure lead must be large. */
  private static final double SURE_LEAD_NATS = 8;

  private final String preferred;
  private final Map<String, LanguageProfile> profiles = new LinkedHashMap<>();

  /** The first code wins when a text gives no clue. One without a profile wins at no other time. */
  public LanguageDetector(List<String> languageCodes) {
    preferred = languageCodes.get(0);
    for (String code : languageCodes) {
      LanguageProfile.installed(code).ifPresent(profile -> profiles.put(code, profile));
    }
  }

  /** The language of the text. */
  public Guess guess(String text) {
    String start = text.substring(0, Math.min(text.length(), READ_CHARS));
    String best = preferred;
    double bestScore = Double.NEGATIVE_INFINITY;
    double secondScore = Double.NEGATIVE_INFINITY;
    for (Map.Entry<String, LanguageProfile> language : profiles.entrySet()) {
      double score = language.getValue().logProbability(start);
      secondScore = Math.max(secondScore, Math.min(score, bestScore));
      if (score > bestScore) {
        bestScore = score;
        best = score == 0 ? preferred : language.getKey();
      }
    }
    return new Guess(best, profiles.size() < 2 || bestScore - secondScore >= SURE_LEAD_NATS);
  }
}
