package marytts.cli;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Collectors;
import marytts.language.common.Language;

/** The installed languages for help texts. They are looked for only when help is printed. */
final class InstalledLocales implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Language.installed().stream()
        .map(language -> language.locale().toString())
        .sorted()
        .iterator();
  }

  /** Such as {@code Portuguese (pt_BR), Vietnamese (vi)}. */
  static String withNames() {
    return Language.installed().stream()
        .map(Language::locale)
        .map(locale -> locale.getDisplayLanguage(Locale.ENGLISH) + " (" + locale + ")")
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
