package marytts.trainers.pt;

import java.io.IOException;
import java.nio.file.Files;
import marytts.language.ptbr.lexicon.Vocabulary;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/** Lists the known words, and finds which of them are surely Portuguese. */
public final class WordsTrainer implements Trainer {
  @Override
  public String name() {
    return "pt-words";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Sources sources = new Sources(folders);
    sources
        .vocabulary()
        .write(
            Files.newOutputStream(
                sources.resources().resolve("lexicon").resolve(Vocabulary.RESOURCE)));
    sources.foreign().write(sources.words(word -> true), sources.resources());
  }
}
