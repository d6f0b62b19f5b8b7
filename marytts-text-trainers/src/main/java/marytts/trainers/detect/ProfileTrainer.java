package marytts.trainers.detect;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import marytts.language.common.internal.detect.LanguageProfile;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/** Makes each language's profile from word frequencies, and scores them on treebank sentences. */
public final class ProfileTrainer implements Trainer {
  /**
   * What one profile is made from.
   *
   * @param marks punctuation of this language alone, which the frequencies do not count
   */
  private record Source(
      String code, String module, String frequencies, String treebank, List<String> marks) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source("pt", "marytts-lang-ptbr", "word", "porttinari-dev", List.of()),
          new Source("vi", "marytts-lang-vi", "syllable", "vtb-dev", List.of()),
          new Source("es", "marytts-lang-es", "word", "pud", List.of("¿", "¡")));

  /** About that of the commonest words. */
  private static final long MARK_COUNT = 5_000_000;

  private static final String SENTENCE_PREFIX = "# text = ";

  @Override
  public String name() {
    return "profiles";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Map<Source, LanguageProfile> profiles = new LinkedHashMap<>();
    for (Source source : SOURCES) {
      Path frequencies =
          folders.data(source.code()).resolve(source.frequencies() + "-frequencies.txt");
      Map<String, Long> counts = counts(frequencies);
      source.marks().forEach(mark -> counts.put(mark, MARK_COUNT));
      profiles.put(source, LanguageProfile.train(counts));
      Path file =
          folders.resources(source.module()).resolve(LanguageProfile.resource(source.code()));
      Files.createDirectories(file.getParent());
      try (OutputStream out = Files.newOutputStream(file)) {
        profiles.get(source).write(out);
      }
    }
    for (Source source : SOURCES) {
      List<String> sentences =
          sentences(folders.data(source.code()).resolve(source.treebank() + ".conllu.gz"));
      System.out.printf(
          Locale.ROOT,
          "%s, %d sentences: %.1f%% right, %.1f%% without accents, %.1f%% from three words%n",
          source.code(),
          sentences.size(),
          percentRight(source, profiles, sentences, text -> text),
          percentRight(source, profiles, sentences, LanguageProfile::withoutAccents),
          percentRight(
              source,
              profiles,
              sentences,
              text -> text.replaceFirst("^((?:\\P{L}*\\p{L}++){3}).*", "$1")));
    }
  }

  private static Map<String, Long> counts(Path file) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] fields = Normalizer.normalize(line, Normalizer.Form.NFC).split(" ");
      if (fields[0].matches("\\p{L}+")) {
        counts.merge(fields[0].toLowerCase(Locale.ROOT), Long.parseLong(fields[1]), Long::sum);
      }
    }
    return counts;
  }

  private static List<String> sentences(Path treebank) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(treebank)), StandardCharsets.UTF_8))) {
      return lines
          .lines()
          .filter(line -> line.startsWith(SENTENCE_PREFIX))
          .map(line -> line.substring(SENTENCE_PREFIX.length()))
          .toList();
    }
  }

  private static double percentRight(
      Source right,
      Map<Source, LanguageProfile> profiles,
      List<String> sentences,
      UnaryOperator<String> change) {
    int hits = 0;
    for (String sentence : sentences) {
      String text = change.apply(sentence);
      Comparator<Source> byScore =
          Comparator.comparingDouble(source -> profiles.get(source).logProbability(text));
      hits += SOURCES.stream().max(byScore).orElseThrow() == right ? 1 : 0;
    }
    return 100.0 * hits / sentences.size();
  }
}
