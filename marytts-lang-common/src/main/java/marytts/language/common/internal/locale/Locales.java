package marytts.language.common.internal.locale;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Matches locales by region first, so that {@code es_ES} and {@code es_MX} can live together. */
public final class Locales {
  private Locales() {}

  /** The locale of a tag such as {@code pt_BR}, {@code pt-br} or {@code pt_BR.UTF-8}. */
  public static Locale parse(String tag) {
    return Locale.forLanguageTag(tag.strip().replace('_', '-').replace('.', '-'));
  }

  /**
   * The candidate of the wanted language and region. Failing that, it is one of that language: the
   * one without a region, else the one whose region has the language's code ({@code es_ES}), else
   * the first region in the alphabet. So the order of the class path never decides.
   */
  public static <T> Optional<T> best(
      Locale wanted, Collection<T> candidates, Function<T, Locale> localeOf) {
    Comparator<Locale> nearestFirst =
        Comparator.comparing((Locale each) -> !each.getCountry().equals(wanted.getCountry()))
            .thenComparing(each -> !each.getCountry().isEmpty())
            .thenComparing(each -> !each.getCountry().equalsIgnoreCase(each.getLanguage()))
            .thenComparing(Locale::getCountry);
    return candidates.stream()
        .filter(each -> localeOf.apply(each).getLanguage().equals(wanted.getLanguage()))
        .min(Comparator.comparing(localeOf, nearestFirst));
  }
}
