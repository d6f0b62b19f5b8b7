package marytts.language.ptbr.pronunciation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import marytts.language.common.internal.words.Memo;
import marytts.language.common.internal.words.WordSet;
import marytts.language.common.tagger.Tagger;
import marytts.language.common.utterance.Syllable;
import marytts.language.ptbr.lexicon.Letters;
import marytts.language.ptbr.lexicon.Tables;
import marytts.language.ptbr.lexicon.Vocabulary;

/**
 * Pronounces a word on its own.
 *
 * <p>The word is first brought to a {@linkplain Marking marked spelling} that leaves nothing in
 * doubt: from the lexicon, from the word that it derives from, or by a trained model. {@link
 * LetterRules} then read that spelling.
 */
public final class Pronouncer {
  static final String MODEL = "letters.tagger";

  private final Memo<List<Syllable>> remembered = new Memo<>(text -> List.copyOf(workOut(text)));
  private final LetterRules rules = new LetterRules();
  private final Set<String> clitics = Tables.groups("clitics").keySet();
  private final Vocabulary vocabulary;
  private final Tagger model;
  private final Respellings respellings;
  private final ForeignWords foreign;
  private final Stems stems = new Stems();

  /** A pronouncer with the lexicon and the model that ship with the module. */
  public Pronouncer(Vocabulary vocabulary) {
    this(
        vocabulary,
        Tagger.load(MODEL, new DoubtCues(vocabulary)),
        Respellings.load(),
        WordSet.load(Pronouncer.class, ForeignWords.DOUBTFUL));
  }

  Pronouncer(Vocabulary vocabulary, Tagger model, Respellings respellings, WordSet doubtful) {
    this.vocabulary = vocabulary;
    this.model = model;
    this.respellings = respellings;
    this.foreign = new ForeignWords(vocabulary, doubtful, respellings);
  }

  /** At least one syllable for any text. Parts of a compound are read one by one. */
  public List<Syllable> pronounce(String text) {
    return remembered.of(text);
  }

  private List<Syllable> workOut(String text) {
    String word = Letters.fold(text.replace("'", ""));
    Optional<String> respelling = respellings.find(word);
    if (respelling.isPresent()) {
      return readRespelling(respelling.get());
    }
    if (text.indexOf('\'') > 0 && text.matches("(?i)[a-z]+'(s|t|m|d|re|ll|ve)|o'[a-z]{3,}")) {
      return contracted(text.toLowerCase(Locale.ROOT));
    }
    List<Syllable> syllables = new ArrayList<>();
    String[] parts = word.split("-");
    for (String part : parts) {
      if (parts.length > 1 && !part.isEmpty()) {
        Joins.append(syllables, pronounce(part));
      } else if (Letters.hasVowel(part)) {
        syllables.addAll(read(part));
      } else {
        Letters.spell(part).forEach(name -> syllables.addAll(pronounce(name)));
      }
    }
    return syllables.isEmpty() ? pronounce("símbolo") : syllables;
  }

  /** An English possessive keeps the reading of its name, which may be Portuguese: Habib's. */
  private List<Syllable> contracted(String word) {
    if (!word.endsWith("'s") || !Letters.hasVowel(word) || word.length() <= "let's".length()) {
      return pronounceEnglish(word);
    }
    String name = word.substring(0, word.length() - "'s".length());
    return readRespelling(
        respellings.find(name).or(() -> foreign.respell(name)).orElse(name).concat("s"));
  }

  /** A word as Brazilians say it when they know that it is English. */
  public List<Syllable> pronounceEnglish(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String respelling =
        Optional.of(lower)
            .filter(each -> !foreign.isNative(each))
            .flatMap(respellings::find)
            .orElseGet(() -> EnglishWords.respell(lower));
    return Letters.hasVowel(respelling)
        ? readRespelling(respelling)
        : pronounce(lower.replace("'", ""));
  }

  /** Whether the word lists vouch for this lower-case word as Portuguese. */
  public boolean isPortuguese(String word) {
    return foreign.isNative(word);
  }

  /** Whether this lower-case word is a well-known English word and no Portuguese one. */
  public boolean isEnglish(String word) {
    return foreign.isPlainlyEnglish(word);
  }

  /** Reads a spelling in which all is regular. Spaces and hyphens part its words. */
  public List<Syllable> readRespelling(String respelling) {
    List<Syllable> syllables = new ArrayList<>();
    for (String part : respelling.replace('-', ' ').split(" ")) {
      String voiced =
          Letters.hasVowel(part.replace('è', 'e').replace('ò', 'o')) ? part : part.concat("i");
      Joins.append(syllables, rules.apply(unstressClitic(voiced, Marking.mark(voiced))));
    }
    return syllables;
  }

  /** Whether the lexicon lists this lower-case word. */
  public boolean isListed(String word) {
    return respellings.find(word).isPresent();
  }

  private List<Syllable> read(String word) {
    return foreign
        .respell(word)
        .map(this::readRespelling)
        .orElseGet(() -> rules.apply(unstressClitic(word, mark(word))));
  }

  private String unstressClitic(String word, String marked) {
    return clitics.contains(word) ? marked.toLowerCase(Locale.ROOT) : marked;
  }

  private String mark(String word) {

    Optional<Derivation> derivation = Derivation.of(word, vocabulary);
    if (derivation.isEmpty()) {
      return decide(word);
    }
    String base = derivation.get().base();
    String markedBase =
        respellings
            .find(base)
            .map(found -> Marking.mark(found.replace(" ", "")))
            .orElseGet(() -> decide(base));
    String suffix = derivation.get().suffix();
    if (derivation.get().free()) {
      return markedBase.toLowerCase(Locale.ROOT) + "-" + Marking.mark(suffix);
    }
    // Only the height of the base's stressed vowel carries over.
    StringBuilder marked = new StringBuilder(decide(word));
    int stress = Marking.stressIndex(markedBase);
    if (stress >= 0 && stress < marked.length() && "eoéó".indexOf(marked.charAt(stress)) >= 0) {
      marked.setCharAt(stress, Character.toLowerCase(markedBase.charAt(stress)));
    }
    return marked.toString();
  }

  private String decide(String written) {
    Optional<String> singular = Inflections.singular(written, vocabulary);
    if (singular.isPresent()) {
      String base = singular.get();
      return respellings
          .find(base)
          .map(Marking::mark)
          .orElseGet(() -> decide(base))
          .concat(written.substring(base.length()));
    }
    String word = stems.respell(Inflections.asVerb(written, vocabulary).orElse(written));
    String marked = Marking.mark(word);
    List<Doubt> doubts = word.length() > Letters.LONGEST_WORD ? List.of() : Doubt.in(word, marked);
    if (doubts.isEmpty()) {
      return marked;
    }
    return Doubt.resolve(marked, doubts, model.tag(doubts.stream().map(Doubt::toString).toList()));
  }
}
