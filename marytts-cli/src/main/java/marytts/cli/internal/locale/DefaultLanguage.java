package marytts.cli.internal.locale;

import java.util.Locale;

/** Ranks languages for a user who has named none. */
public final class DefaultLanguage {
  /** Stays the default whatever else is installed, since users' scripts rely on it. */
  private static final String FALLBACK = "pt";

  private DefaultLanguage() {}

  /** 0 for the system's language, 1 for Portuguese and 2 for others, given a code or a locale. */
  public static int rank(String locale) {
    String code = locale.split("_")[0];
    if (code.equals(Locale.getDefault().getLanguage())) {
      return 0;
    }
    return code.equals(FALLBACK) ? 1 : 2;
  }
}
