package marytts.language.common.internal.accents;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import marytts.language.common.internal.wording.Capitals;
import marytts.language.common.text.Token;

/**
 * Restores the accents of one sentence. Immutable.
 *
 * <p>A spelling that is no word, such as {@code onibus}, always gets its accents. One that is a
 * word either way, such as {@code esta}, is weighed by a log-linear model of its context. The
 * likeliest spelling is taken only in a sentence that has no accent at all and is most unlikely to
 * be right as it stands. Elsewhere it is changed only where the grammar rules it out. A word that
 * has an accent is never touched.
 */
public final class AccentRestorer {
  /** A sentence is taken as typed without accents at odds of about 30 to 1, here in nats. */
  private static final double BARE_SENTENCE_NATS = 3.5;

  /** The grammar overrules only a spelling that has less than about a third of the uses. */
  private static final double UNUSUAL_WORD_NATS = 1;

  /** A shorter word in capitals may be an acronym, and with one capital a foreign name. */
  private static final int SHORTEST_SAFE_WORD = 4;

  /** What the restorer needs to know of a language's grammar. Words are bare and in lower case. */
  public interface Grammar {
    /** A coarse class for a word, such as "article" or "verb", as evidence for its neighbours. */
    String kindOf(String word);

    /** Whether a word must do without an accent here, whatever the model says. */
    default boolean staysBare(List<String> sentence, int index) {
      return false;
    }

    /** Whether the bare word cannot stand here, as a verb cannot after an article. */
    default boolean needsAccent(List<String> sentence, int index) {
      return false;
    }
  }

  /**
   * The best accented spelling of a word.
   *
   * @param doubt minus the log probability that the word is right as it stands
   * @param certain whether it is taken even in a sentence that was typed with accents
   */
  private record Choice(String pattern, double doubt, boolean certain) {
    static final Choice NONE = new Choice("", 0, false);
  }

  private final AccentModel model;
  private final Grammar grammar;

  AccentRestorer(AccentModel model, Grammar grammar) {
    this.model = model;
    this.grammar = grammar;
  }

  /**
   * Reads a model from the class path, beside the class of the grammar that it was trained with.
   */
  public static AccentRestorer load(String resource, Grammar grammar) {
    try (InputStream in = grammar.getClass().getResourceAsStream(resource)) {
      return new AccentRestorer(AccentModel.read(in, resource), grammar);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }

  /** The same tokens, with the accents that their words lack. */
  public List<Token> restore(List<Token> sentence) {
    List<String> pieces = piecesOf(sentence);
    List<String> restored = restoreWords(pieces);
    if (restored.equals(pieces)) {
      return sentence;
    }
    String text = String.join("", restored);
    List<Token> tokens = new ArrayList<>(sentence.size());
    int start = 0;
    for (Token token : sentence) {
      int end = start + token.text().length();
      tokens.add(
          new Token(text.substring(start, end), token.spaceBefore(), token.start(), token.end()));
      start = end;
    }
    return tokens;
  }

  /** The words and marks of a sentence. A compound gives its parts and its hyphens. */
  static List<String> piecesOf(List<Token> sentence) {
    List<String> pieces = new ArrayList<>();
    for (Token token : sentence) {
      String text = token.text();
      int start = 0;
      for (int at = text.indexOf('-', 1);
          at > start && at < text.length() - 1;
          at = text.indexOf('-', start)) {
        pieces.add(text.substring(start, at));
        pieces.add("-");
        start = at + 1;
      }
      if (!text.isEmpty()) {
        pieces.add(text.substring(start));
      }
    }
    return pieces;
  }

  List<String> restoreWords(List<String> words) {
    boolean accented = false;
    boolean shouted = true;
    for (String word : words) {
      accented |= Accents.areIn(word);
      shouted &= Capitals.isAllCapitals(word);
    }
    AccentCues cues = new AccentCues(words, grammar::kindOf);
    Choice[] choices = new Choice[words.size()];
    double doubt = 0;
    for (int i = 0; i < choices.length; i++) {
      boolean open = isOpen(words, i, shouted);
      choices[i] = open ? choose(words, cues, i, accented, shouted) : Choice.NONE;
      doubt += choices[i].doubt();
    }
    boolean bare = !accented && doubt >= BARE_SENTENCE_NATS;
    List<String> restored = new ArrayList<>(words);
    for (int i = 0; i < choices.length; i++) {
      if (bare || choices[i].certain()) {
        restored.set(i, Accents.apply(choices[i].pattern(), words.get(i)));
      }
    }
    return restored;
  }

  private static boolean isOpen(List<String> words, int index, boolean shouted) {
    String word = words.get(index);
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 'z' || !Character.isLetter(word.charAt(i))) {
        return false;
      }
    }
    boolean acronym =
        word.length() > 1 && word.length() < SHORTEST_SAFE_WORD && Capitals.isAllCapitals(word);
    return !acronym || shouted && words.size() > 2;
  }

  private Choice choose(
      List<String> words, AccentCues cues, int index, boolean accented, boolean shouted) {
    String word = cues.bare().get(index);
    List<AccentModel.Spelling> spellings = model.spellings(word);

    if (spellings.isEmpty()) {
      List<AccentModel.Spelling> guess = accented ? spellings : model.guess(word);
      return guess.isEmpty() ? Choice.NONE : new Choice(guess.get(0).pattern(), 0, false);
    }
    int plain = spellings.stream().map(AccentModel.Spelling::pattern).toList().indexOf("");
    if (plain < 0 && grammar.staysBare(cues.bare(), index)) {
      return Choice.NONE;
    } else if (plain < 0) {
      boolean name = index > 0 && !shouted && Character.isUpperCase(words.get(index).charAt(0));
      // People often write names without the accents that they give to other words.
      String pattern = spellings.get(best(logShares(cues, index, spellings))).pattern();
      boolean safe = !name || word.length() >= SHORTEST_SAFE_WORD;
      return new Choice(pattern, name ? BARE_SENTENCE_NATS / 2 : BARE_SENTENCE_NATS, safe);
    }
    return spellings.size() == 1 || isAlone(words)
        ? Choice.NONE
        : weigh(cues, index, spellings, plain, accented);
  }

  /** The choice for a word that can also be right without an accent. */
  private Choice weigh(
      AccentCues cues,
      int index,
      List<AccentModel.Spelling> spellings,
      int plain,
      boolean accented) {
    double rarity = -spellings.get(plain).logShare();
    if (rarity >= UNUSUAL_WORD_NATS && grammar.needsAccent(cues.bare(), index)) {
      return new Choice(spellings.get(0).pattern(), rarity, true);
    } else if (accented || grammar.staysBare(cues.bare(), index)) {
      return Choice.NONE;
    }
    double[] shares = logShares(cues, index, spellings);
    return new Choice(spellings.get(best(shares)).pattern(), -shares[plain], false);
  }

  /** A word on its own has no context to go by. */
  private static boolean isAlone(List<String> words) {
    return words.size() == 1 || words.size() == 2 && Token.isPunctuation(words.get(1));
  }

  private double[] logShares(AccentCues cues, int index, List<AccentModel.Spelling> spellings) {
    double[] scores = new double[spellings.size()];
    if (scores.length > 1) {
      int[][] slots = cues.weightsOf(index, spellings);
      for (int i = 0; i < scores.length; i++) {
        scores[i] = spellings.get(i).logShare();
        for (int slot : slots[i]) {
          scores[i] += model.weights()[slot] / AccentModel.STEPS_PER_NAT;
        }
      }
    }
    return normalised(scores);
  }

  /** Scores as log probabilities. */
  static double[] normalised(double[] scores) {
    double top = scores[best(scores)];
    double sum = 0;
    for (double score : scores) {
      sum += Math.exp(score - top);
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= top + Math.log(sum);
    }
    return scores;
  }

  private static int best(double[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }
}
