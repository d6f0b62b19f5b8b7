package marytts.language.common.internal.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks the simple TeX in which chat assistants write sums, and leaves the signs that it means. */
final class Formulas {
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\\\(?:[dt]?frac\\{(?<over>[^{}]*+)}\\{[^{}]*+}"
              + "|(?<name>[a-zA-Z]++)(?:\\{(?<argument>[^{}]*+)})?|[()\\[\\],;])");

  /** Unlike the text between two prices, a formula is one letter or has an operator. */
  private static final Pattern ENCLOSED =
      Pattern.compile(
          "(\\$\\$|\\$(?=[a-zA-Z]\\$|\\S[^$]{0,80}?(?<=[=^_\\\\+<>])[^$]{0,80}+(?<![ R])\\$(?!\\w)))"
              + "(?<inside>[^$]{0,300}+)\\1");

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

  /** Masks the dollar signs around a formula, or the pair that stands on a line of its own. */
  static int maskDollars(Line line, int start) {
    if (line.runEnd(start) == start + 2
        && line.visibleFrom(start - 1, -1) < 0
        && line.visibleFrom(start + 2, 1) == line.length()) {
      return line.fill(start, start + 2, ' ');
    }
    Matcher formula = line.match(ENCLOSED, start);
    if (formula == null) {
      return line.runEnd(start);
    }
    line.hide(formula.end("inside"), formula.end());
    return line.fill(start, formula.start("inside"), ' ');
  }
}
