package marytts.language.ptbr.pronunciation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Vocabulary;

/** Trains the model that settles each {@link Doubt}, and measures it on words set aside. */
public final class LetterTraining {
  private static final int PASSES = 20;
  private static final double MIN_WEIGHT = 1;

  /** A word further than this from its reference is foreign, and would teach the wrong thing. */
  private static final int MAX_EDITS = 1;

  private final LetterRules rules = new LetterRules();
  private final SortedMap<String, List<String>> reference;
  private final SortedMap<String, List<String>> stressLexicon;

  public LetterTraining(Path textData) throws IOException {
    reference = Reference.read(textData.resolve("pronunciations.tsv"));
    stressLexicon = Reference.read(textData.resolve("stress.tsv"));
  }

  /** The words of both lexicons. */
  public List<String> words() {
    List<String> words = new ArrayList<>(reference.keySet());
    words.addAll(stressLexicon.keySet());
    return words;
  }

  /** Trains on all words, and writes the model into the module's resources. */
  public void write(Vocabulary vocabulary, Path resources) throws IOException {
    Path file = resources.resolve("pronunciation").resolve(Pronouncer.MODEL);
    train(vocabulary, word -> true).write(Files.newOutputStream(file));
  }

  /** Scores the held-out words with a model and a lexicon that have seen none of them. */
  public String measure(Vocabulary vocabulary, List<String> misses) {
    Map<String, String> lexicon = Respellings.load().byWord();
    lexicon.keySet().removeIf(Reference::isHeldOut);
    Tagger model = train(vocabulary, word -> !Reference.isHeldOut(word));
    Pronouncer pronouncer = new Pronouncer(vocabulary, model, new Respellings(lexicon));
    List<Boolean> words = new ArrayList<>();
    List<Boolean> vowels = new ArrayList<>();
    for (String word : reference.keySet().stream().filter(Reference::isHeldOut).toList()) {
      String ipa = Reference.fold(Ipa.format(pronouncer.pronounce(word)));
      List<String> variants = reference.get(word);
      words.add(variants.contains(ipa));
      if (!variants.contains(ipa)) {
        misses.add(word + "\t" + ipa + "\t" + variants.get(0));
      }
      if (word.matches(".*[eo].+") && !word.matches(".*[áéíóúâêôãõ].*")) {
        String open = Reference.openVowels(ipa);
        vowels.add(variants.stream().map(Reference::openVowels).anyMatch(open::equals));
      }
    }
    return "held-out words " + share(words) + ", open vowels " + share(vowels);
  }

  private static String share(List<Boolean> results) {
    int right = Collections.frequency(results, true);
    return String.format(
        Locale.ROOT, "%.1f%% of %d", 100.0 * right / results.size(), results.size());
  }

  private Tagger train(Vocabulary vocabulary, Predicate<String> usable) {
    List<TaggedSentence> examples = new ArrayList<>();
    for (String word : words().stream().distinct().filter(usable).toList()) {
      boolean free = Derivation.of(word, vocabulary).filter(Derivation::free).isPresent();
      if (!free && Letters.hasVowel(word)) {
        (reference.containsKey(word) ? align(word) : alignStressedVowel(word))
            .ifPresent(examples::add);
      }
    }
    return TaggerTrainer.train(examples, new DoubtCues(vocabulary), PASSES, MIN_WEIGHT);
  }

  /** Finds the choices that bring the rules nearest to a reference, one doubt at a time. */
  private Optional<TaggedSentence> align(String word) {
    String marked = Marking.mark(word);
    List<Doubt> doubts = Doubt.in(word, marked);
    List<String> choices = new ArrayList<>(Collections.nCopies(doubts.size(), Doubt.PLAIN));
    int edits = doubts.isEmpty() ? Integer.MAX_VALUE : edits(word, marked);
    for (int i = 0; i < doubts.size() && edits > 0; i++) {
      for (String alternative : doubts.get(i).alternatives()) {
        String kept = choices.set(i, alternative);
        int tried = edits(word, Doubt.resolve(marked, doubts, choices));
        if (tried < edits) {
          edits = tried;
        } else {
          choices.set(i, kept);
        }
      }
    }
    return edits <= MAX_EDITS ? Optional.of(example(doubts, choices)) : Optional.empty();
  }

  /** The stress lexicon is reliable only for the stressed vowel. */
  private Optional<TaggedSentence> alignStressedVowel(String word) {
    String marked = Marking.mark(word);
    boolean open = !Reference.openVowels(stressLexicon.get(word).get(0)).isEmpty();
    return Doubt.in(word, marked).stream()
        .filter(doubt -> Character.isUpperCase(doubt.letter()))
        .findFirst()
        .map(doubt -> example(List.of(doubt), open ? doubt.alternatives() : List.of(Doubt.PLAIN)));
  }

  private static TaggedSentence example(List<Doubt> doubts, List<String> choices) {
    return new TaggedSentence(doubts.stream().map(Doubt::toString).toList(), choices);
  }

  private int edits(String word, String marked) {
    String ipa = Reference.fold(Ipa.format(rules.apply(marked)));
    return reference.get(word).stream()
        .mapToInt(variant -> distance(ipa, variant))
        .min()
        .orElseThrow();
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
