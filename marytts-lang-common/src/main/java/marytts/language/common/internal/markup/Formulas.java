package marytts.language.common.internal.markup;

import java.util.Map;
import java.util.HashMap;
import java.util.regex.Pattern;
import java.util.regex.Matcher;
/** Masks the simple TeX in which chat assistants write sums, and leaves the signs that it means. */
final class Formulas {
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\\\(?:[dt]?frac\\{(?<over>[^{}]*+)}\\{[^{}]*+}"
              + "|(?<name>[a-zA-Z]++)(?:\\{(?<argument>[^{}]*+)})?|[()\\[\\],;])");

  /** An empty sign is a command that only sets type. */
  private static final Map<String, String> SIGNS = new HashMap<>();

  static {
    String signs =
        "times× cdot× div÷ pm± le≤ leq≤ ge≥ geq≥ ne≠ neq≠ approx≈ infty∞ sqrt√ piπ alphaα betaβ"
            + " DeltaΔ thetaθ rightarrow→ Rightarrow⇒";
    for (String pair : signs.split(" ")) {
      SIGNS.put(pair.substring(0, pair.length() - 1), pair.substring(pair.length() - 1));
    }
    for (String name : "text textbf mathbf mathrm boxed left right quad".split(" ")) {
      SIGNS.put(name, "");
    }
  }

  private Formulas() {}

  /** Masks the command at a backslash, and tells how far the text is settled. */
  static int mask(Line line, int start) {
    Matcher command = line.match(COMMAND, start);
    if (command == null) {
      return start;
    }
    if (command.start("over") >= 0) {
      line.replace(command.end("over"), command.end("over") + 2, "/");
      line.hide(command.end() - 1, command.end());
      return line.fill(start, command.start("over"), ' ');
    }
    String sign = command.start("name") < 0 ? "" : SIGNS.get(command.group("name"));
    if (sign == null) {
      return start;
    }
    int end = command.end();
    if (command.start("argument") >= 0) {
      line.hide(end - 1, end);
      end = command.start("argument");
    }
    line.fill(start, end, ' ');
    line.replace(start + 1, start + 1 + sign.length(), sign);
    return end;
  }

  /** Two dollar signs enclose a formula, or stand on a line of their own. More mean money. */
  static int maskDollars(Line line, int start) {
    int end = line.runEnd(start);
    String text = line.text().toString();
    int close = text.indexOf("$$", end);
    if (end - start == 2 && close >= 0) {
      line.fill(close, close + 2, ' ');
    }
    return end - start == 2 && (close >= 0 || text.strip().length() == 2) ? line.fill(start, end, ' ') : end;
  }
}
