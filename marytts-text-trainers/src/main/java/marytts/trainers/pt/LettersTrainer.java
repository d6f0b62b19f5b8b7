package marytts.trainers.pt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import marytts.language.ptbr.pronunciation.LetterTraining;
import marytts.language.ptbr.pronunciation.Reference;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/**
 * Trains the model of open vowels, x and u, and scores one that has not seen a tenth of the words.
 */
public final class LettersTrainer implements Trainer {
  @Override
  public String name() {
    return "pt-letters";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Sources sources = new Sources(folders);
    LetterTraining letters = sources.letters();
    letters.write(sources.vocabulary(), sources.resources());
    List<String> misses = new ArrayList<>();
    String score = letters.measure(sources.words(word -> !Reference.isHeldOut(word)), misses);
    misses.forEach(System.out::println);
    System.out.println(score);
  }
}
