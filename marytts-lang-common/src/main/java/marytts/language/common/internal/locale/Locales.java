package marytts.language.common.internal.locale;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import marytts.language.common.internal.words.Memo;

/** Matches locales by region first, so that {@code es_ES} and {@code es_MX} can live together. */
public final class Locales {
  /** Every module asks for the locale of every sentence. */
  private static final Memo<Locale> PARSED =
      new Memo<>(tag -> Locale.forLanguageTag(tag.strip().replace('_', '-').replace('.', '-')));

  private Locales() {}

  /** The locale of a tag such as {@code pt_BR}, {@code pt-br} or {@code pt_BR.UTF-8}. */
  public static Locale parse(String tag) {
    return PARSED.of(tag);
  }

  /**
   * The candidate of the wanted language and region. Failing that, it is one of that language: the
   * one without a region, else the one whose region has the language's code ({@code es_ES}), else
   * the first region in the alphabet. So the order of the class path never decides.
   */
  public static <T> Optional<T> best(
      Locale wanted, Collection<T> candidates, Function<T, Locale> localeOf) {
    T best = null;
    String bestRank = null;
    for (T candidate : candidates) {
      Locale locale = localeOf.apply(candidate);
      if (locale.getLanguage().equals(wanted.getLanguage())) {
        String rank = nearness(locale, wanted) + locale.getCountry();
        if (bestRank == null || rank.compareTo(bestRank) < 0) {
          best = candidate;
          bestRank = rank;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A digit that is the lower the nearer a locale's region is. */
  private static int nearness(Locale locale, Locale wanted) {
    String region = locale.getCountry();
    if (region.equals(wanted.getCountry())) {
      return 0;
    } else if (region.isEmpty()) {
      return 1;
    }
    return region.equalsIgnoreCase(locale.getLanguage()) ? 2 : 3;
  }
}
