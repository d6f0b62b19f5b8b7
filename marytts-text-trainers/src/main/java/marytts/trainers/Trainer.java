package marytts.trainers;

import java.io.IOException;

/**
 * Makes some of the text models from public data, and prints their scores on what they have not
 * seen. An implementation is listed in {@code META-INF/services/marytts.trainers.Trainer}.
 */
public interface Trainer {
  /** What the command line calls this trainer, such as {@code pt} or {@code vi-accents}. */
  String name();

  /** Trains the models and writes them into the sources of their module. */
  void train(Folders folders) throws IOException;
}
