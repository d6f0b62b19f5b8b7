package marytts.language.ptbr.pronunciation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marytts.language.common.internal.accents.Accents;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.ptbr.lexicon.Tables;

/** Respells names: those of names.tsv, and others by the endings in name-rules.tsv. */
final class Names {
  /** A vowel with its glide. The u of qu and gu is none, and the i of -ilson stands apart. */
  private static final Pattern NUCLEUS =
      Pattern.compile("(?<![qg](?=u[aeio]))(?:[aeo](?:[uyw]|i(?!l[st]|r[st]))?|[iuy])");

  private record Rule(Pattern pattern, String value) {}

  /** Loaded when the first word comes that is not Portuguese. */
  private static final class Data {
    static final Map<String, String> LISTED = listed();
    static final List<Rule> STRESS = rules("stress");
    static final List<Rule> LETTERS = rules("letters");

    private static List<Rule> rules(String kind) {
      return Tables.load("name-rules").rows().stream()
          .filter(row -> row.cell(0).equals(kind))
          .map(row -> new Rule(Pattern.compile(row.cell(1)), row.cell(2)))
          .toList();
    }
  }

  private Names() {}

  /** The respelling of each name in the table. */
  static Map<String, String> listed() {
    Map<String, String> byName = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (LexiconTable.Row row : Tables.load("names").rows()) {
      for (String entry : row.cell(1).split(" ")) {
        int equals = entry.indexOf('=');
        String name = equals < 0 ? Accents.strip(entry) : entry.substring(0, equals);
        byName.putIfAbsent(Accents.strip(name), entry.substring(equals + 1));
        if (!seen.add(name)) {
          throw row.error("'" + name + "' is listed twice");
        }
        byName.put(name, entry.substring(equals + 1));
      }
    }
    return byName;
  }

  static Optional<String> find(String word) {
    return Optional.ofNullable(Data.LISTED.get(word));
  }

  /** A respelling for a word without accents whose ending is that of a name. */
  static Optional<String> guess(String word) {
    for (Rule rule : Data.STRESS) {
      if (rule.pattern().matcher(word).matches()) {
        String spelling = stress(word, Integer.parseInt(rule.value()));
        for (Rule letters : Data.LETTERS) {
          spelling = letters.pattern().matcher(spelling).replaceAll(letters.value());
        }
        return Optional.of(spelling);
      }
    }
    return Optional.empty();
  }

  /** A stressed e or o is open, but before a nasal or a glide. */
  private static String stress(String word, int fromEnd) {
    List<MatchResult> nuclei = NUCLEUS.matcher(word).results().toList();
    if (nuclei.size() < fromEnd) {
      return word;
    }
    MatchResult nucleus = nuclei.get(nuclei.size() - fromEnd);
    boolean closed =
        nucleus.group().length() > 1
            || word.startsWith("m", nucleus.end())
            || word.startsWith("n", nucleus.end());
    char vowel =
        (closed ? "áêíôúí" : "áéíóúí").charAt("aeiouy".indexOf(word.charAt(nucleus.start())));
    return word.substring(0, nucleus.start()) + vowel + word.substring(nucleus.start() + 1);
  }
}
