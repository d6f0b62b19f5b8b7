package marytts.trainers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/** Runs the trainers that the arguments name, or every one for {@code all}. */
public final class Train {
  private Train() {}

  /** Takes names, parted by commas or spaces. The property {@code shared.dir} finds the data. */
  public static void main(String[] args) {
    Folders folders =
        new Folders(Path.of(""), Path.of(System.getProperty("shared.dir", "../shared")));
    List<Trainer> known =
        ServiceLoader.load(Trainer.class).stream().map(ServiceLoader.Provider::get).toList();
    try {
      for (Trainer trainer : choose(known, String.join(",", args))) {
        System.out.println("Training " + trainer.name());
        trainer.train(folders);
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("cannot train: " + e);
      System.exit(1);
    }
  }

  /** The trainers with these names. {@code vi} also stands for {@code vi-accents}. */
  static List<Trainer> choose(List<Trainer> known, String names) {
    Set<Trainer> chosen = new LinkedHashSet<>();
    for (String name : names.split("[, ]+")) {
      List<Trainer> named =
          known.stream()
              .filter(each -> name.equals("all") || (each.name() + "-").startsWith(name + "-"))
              .toList();
      if (named.isEmpty()) {
        throw new IllegalArgumentException(
            "no trainer is called '%s'; choose all, or among %s"
                .formatted(name, known.stream().map(Trainer::name).toList()));
      }
      chosen.addAll(named);
    }
    return List.copyOf(chosen);
  }
}
