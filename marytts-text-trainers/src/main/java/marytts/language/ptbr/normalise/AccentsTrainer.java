package marytts.language.ptbr.normalise;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import marytts.language.common.internal.accents.AccentTraining;
import marytts.language.common.tagger.Treebank;
import marytts.language.ptbr.lexicon.Tables;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;
import marytts.trainers.pt.Sources;

/**
 * Trains the model that restores Portuguese accents, and scores it on text that it has not seen.
 */
public final class AccentsTrainer implements Trainer {
  @Override
  public String name() {
    return "pt-accents";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Sources sources = new Sources(folders);
    Set<String> dictionary = new HashSet<>();
    for (String file : List.of("pronunciations.tsv", "stress.tsv")) {
      Files.readAllLines(sources.data(file))
          .forEach(row -> dictionary.add(modern(row.split("\t")[0])));
    }
    Map<String, Long> frequencies = new HashMap<>();
    for (String line : Files.readAllLines(sources.data("word-frequencies.txt"))) {
      frequencies.merge(modern(line.split(" ")[0]), Long.valueOf(line.split(" ")[1]), Long::sum);
    }
    List<List<Treebank.Entry>> treebank = sources.treebank();
    dictionary.addAll(usedTwice(treebank));
    Map<String, String> listed = Tables.groups("accents");
    dictionary.addAll(listed.keySet());
    List.copyOf(dictionary).forEach(word -> dictionary.addAll(inflections(word)));
    for (String word : dictionary) {
      frequencies.putIfAbsent(word.toLowerCase(Locale.ROOT), 0L);
    }
    List<String> sentences = sentences(treebank);
    Files.readAllLines(sources.data("sentences.txt")).forEach(line -> sentences.add(modern(line)));

    AccentGrammar grammar = new AccentGrammar(sources.vocabulary());
    Predicate<String> isWord =
        word ->
            !listed.getOrDefault(word, "").equals("no word")
                && (dictionary.contains(word) || isVerbForm(word, grammar, dictionary));
    AccentTraining training = new AccentTraining(sentences, frequencies, isWord, grammar);
    training.write(
        Files.newOutputStream(
            sources.resources().resolve("normalise").resolve(AccentGrammar.MODEL)));
    List<String> misses = new ArrayList<>();
    String score =
        training.measure(sentences(Treebank.read(sources.data("bosque-dev.conllu.gz"))), misses);
    misses.forEach(System.out::println);
    System.out.println("bosque-dev " + score);
  }

  /** The forms of a word that have accents, which the lists often lack. */
  private static List<String> inflections(String word) {
    if (word.matches(".+(ça|ece)r")) {
      String stem = word.substring(0, word.length() - "çar".length()) + "ç";
      String endings =
          word.endsWith("ar")
              ? "a o am ou ava avam aram ando ado ada ados adas amos ará"
              : "a o am amos";
      return Arrays.stream(endings.split(" ")).map(stem::concat).toList();
    } else if (word.matches(".*[áéíóúâêôç].*[^ã][aeo]")) {
      return word.matches(".*(ic|ri)o")
          ? List.of(word + "s", word.replaceFirst("o$", "a"), word.replaceFirst("o$", "as"))
          : List.of(word + "s");
    }
    return word.endsWith("ção") ? List.of(word.replaceFirst("ão$", "ões")) : List.of();
  }

  private static boolean isVerbForm(String word, AccentGrammar grammar, Set<String> dictionary) {
    // The pluperfect differs from the future only by its accent: tornara, tornará.
    return word.matches("[a-z]{4,}")
        && (grammar.isPresent(word)
            || word.matches(".{3,}[aei]ra")
                && dictionary.contains(word.substring(0, word.length() - 1)));
  }

  /** The treebank's words, names aside, that are too frequent to be typing errors. */
  private static Set<String> usedTwice(List<List<Treebank.Entry>> treebank) {
    Set<String> seen = new HashSet<>();
    return treebank.stream()
        .flatMap(List::stream)
        .map(entry -> modern(entry.form()))
        .filter(word -> Character.isLowerCase(word.charAt(0)) && !seen.add(word))
        .collect(Collectors.toSet());
  }

  private static List<String> sentences(List<List<Treebank.Entry>> treebank) {
    List<String> sentences = new ArrayList<>();
    for (List<Treebank.Entry> entries : treebank) {
      sentences.add(
          modern(entries.stream().map(Treebank.Entry::form).collect(Collectors.joining(" "))));
    }
    return sentences;
  }

  /** Today's Brazilian spelling, less the accents that change no sound: à, têm and vêm. */
  private static String modern(String text) {
    return text.replace('à', 'a')
        .replace('À', 'A')
        .replace('ü', 'u')
        .replaceAll("éi(?=\\p{L}*[aeo])", "ei")
        .replaceAll("ói(?=\\p{L}*[aeo])", "oi")
        .replace("ôo", "oo")
        .replace("êe", "ee")
        .replaceAll("(?<=\\b[tv])êm", "em")
        .replaceAll("ó(?=[mn]\\p{L})", "ô")
        .replaceAll("é(?=[mn][aeiouí])", "ê")
        .replace("ámos", "amos")
        .replaceAll("(?<=[au])íu", "iu");
  }
}
