package marytts.language.ptbr.pronunciation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import marytts.language.common.lexicon.LexiconTable;
import marytts.language.common.tagger.TaggedSentence;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.tagger.TaggerTrainer;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;

/** Trains the model that settles each {@link Doubt}, and measures it on words set aside. */
public final class LetterTraining {
  private static final int PASSES = 40;
  private static final double MIN_WEIGHT = 1;

  /** A word further than this from its reference is foreign, and would teach the wrong thing. */
  private static final int MAX_EDITS = 1;

  private final LetterRules rules = new LetterRules();
  private final SortedMap<String, List<String>> reference;
  private final SortedMap<String, List<String>> stressLexicon;

  private final SortedMap<String, List<String>> taught;
  private final List<String> runningWords;
  private final ForeignTraining foreign;
  private final Map<String, Boolean> labelled = new HashMap<>();

  public LetterTraining(Path textData, List<String> runningWords, ForeignTraining foreign)
      throws IOException {
    this.foreign = foreign;
    this.runningWords = List.copyOf(runningWords);
    reference = Reference.read(textData.resolve("pronunciations.tsv"));
    stressLexicon = Reference.read(textData.resolve("stress.tsv"));
    for (LexiconTable.Row row : LexiconTable.load(getClass(), "vowel-heights.tsv").rows()) {
      List.of(row.cell(1).split(" "))
          .forEach(word -> labelled.put(word, row.cell(0).equals("open")));
    }
    taught = new TreeMap<>(reference);
    Tables.load("exceptions")
        .toMap()
        .forEach(
            (word, respelling) ->
                taught.put(
                    word,
                    List.of(Reference.fold(Ipa.format(rules.apply(Marking.mark(respelling)))))));
  }

  /** The words of both lexicons. */
  private List<String> words() {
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
  public String measure(List<String> known, List<String> misses) {
    Vocabulary vocabulary = Vocabulary.of(known);
    Map<String, String> lexicon = Respellings.load().byWord();
    lexicon.keySet().removeIf(Reference::isHeldOut);
    Tagger model = train(vocabulary, word -> !Reference.isHeldOut(word));
    Pronouncer pronouncer =
        new Pronouncer(vocabulary, model, new Respellings(lexicon), foreign.doubtful(known));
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
    SortedSet<String> words = new TreeSet<>(runningWords);
    words.addAll(words());
    words.addAll(taught.keySet());
    words.addAll(labelled.keySet());
    words.removeIf(word -> !usable.test(word) || !isPlainPortuguese(word, vocabulary));
    Map<String, Boolean> heights = new HashMap<>();
    List<String> unaligned = new ArrayList<>();
    for (String word : words) {
      Optional<TaggedSentence> example = example(word);
      example.ifPresentOrElse(examples::add, () -> unaligned.add(word));
      example.flatMap(LetterTraining::isOpen).ifPresent(open -> heights.put(word, open));
    }
    unaligned.removeIf(taught::containsKey);
    for (String word : unaligned) {
      Paradigms.isOpen(word, heights, vocabulary)
          .flatMap(open -> stressedVowel(word, open))
          .ifPresent(examples::add);
    }
    return TaggerTrainer.train(examples, new DoubtCues(vocabulary), PASSES, MIN_WEIGHT);
  }

  private Optional<TaggedSentence> example(String word) {
    if (taught.containsKey(word)) {
      return align(word);
    } else if (stressLexicon.containsKey(word)) {
      return stressedVowel(word, !Reference.openVowels(stressLexicon.get(word).get(0)).isEmpty());
    }
    return Optional.ofNullable(labelled.get(word)).flatMap(open -> stressedVowel(word, open));
  }

  private static Optional<Boolean> isOpen(TaggedSentence example) {
    return IntStream.range(0, example.words().size())
        .filter(i -> Character.isUpperCase(Doubt.parse(example.words().get(i)).letter()))
        .mapToObj(i -> !example.tags().get(i).equals(Doubt.PLAIN))
        .findFirst();
  }

  private boolean isPlainPortuguese(String word, Vocabulary vocabulary) {
    return word.chars().allMatch(Letters::isLetter)
        && Letters.hasVowel(word)
        && (foreign.isPortuguese(word) || taught.containsKey(word) && !word.matches(".*[kwy].*"))
        && Derivation.of(word, vocabulary).filter(Derivation::free).isEmpty();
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
    boolean usable = edits <= MAX_EDITS && !hasTwoReadings(word, doubts, choices, edits);
    return usable ? Optional.of(example(doubts, choices)) : Optional.empty();
  }

  /** A word that the reference has with either stressed vowel says nothing about others. */
  private boolean hasTwoReadings(String word, List<Doubt> doubts, List<String> choices, int edits) {
    List<String> opened = new ArrayList<>(choices);
    for (int i = 0; i < doubts.size(); i++) {
      if (Character.isUpperCase(doubts.get(i).letter())) {
        opened.set(i, doubts.get(i).alternatives().get(0));
      }
    }
    return !opened.equals(choices)
        && edits(word, Doubt.resolve(Marking.mark(word), doubts, opened)) == edits;
  }

  /** An example from a source that knows only the stressed vowel. */
  private static Optional<TaggedSentence> stressedVowel(String word, boolean open) {
    String marked = Marking.mark(word);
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
    return taught.get(word).stream()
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
