package marytts.voicebuilder.corpus;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marytts.voicebuilder.corpus.Problem.Kind;

/** Reads Festvox's {@code txt.done.data}, whose lines are {@code ( id "text" )}. */
final class FestvoxPrompts {
  private static final Pattern PROMPT = Pattern.compile("\\( ?([^ \"]+) ?[\"“](.*)[\"”] ?\\)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

  private FestvoxPrompts() {}

  static void read(String text, String fileName, Listing listing) {
    List<String> lines = text.lines().map(Listing::tidy).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String place = fileName + " line " + (i + 1);
      Matcher prompt = PROMPT.matcher(line);
      if (prompt.matches()) {
        listing.add(prompt.group(1), ESCAPE.matcher(prompt.group(2)).replaceAll("$1"), place, "");
      } else if (!line.isEmpty() && !line.startsWith(";")) {
        listing.report(Kind.BAD_ROW, place, "expected ( id \"text\" )");
      }
    }
  }
}
