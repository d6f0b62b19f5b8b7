package marytts.language.common.internal.rules;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import marytts.trainers.Folders;
import marytts.trainers.Trainer;

/** Takes the spoken names of emoji and symbols from the annotations of Unicode's CLDR. */
public final class PictographNames implements Trainer {
  /** The languages, each with its word for the stars of a rating. */
  private static final Map<String, String> STARS =
      Map.of("pt", "estrelas", "vi", "sao", "es", "estrellas");

  @Override
  public String name() {
    return "emoji";
  }

  @Override
  public void train(Folders folders) throws IOException {
    Path tables =
        folders
            .resources("marytts-lang-common")
            .resolve(Pictographs.class.getPackageName().replace('.', '/'));
    Files.createDirectories(tables);
    for (String language : STARS.keySet()) {
      SortedMap<String, String> names =
          new TreeMap<>(Map.of(Pictographs.STARS, STARS.get(language)));
      add(folders.npmPackage("cldr-annotations-full"), "annotations", language, names);
      add(
          folders.npmPackage("cldr-annotations-derived-full"),
          "annotationsDerived",
          language,
          names);
      List<String> lines =
          new ArrayList<>(List.of("# Made from Unicode's CLDR by the trainer 'emoji'."));
      names.forEach((symbol, name) -> lines.add(symbol + "\t" + name));
      Files.writeString(
          tables.resolve(Pictographs.resource(language)), String.join("\n", lines) + "\n");
    }
  }

  /** Keys lose their joiners, as tokens do. Skin tones are not spoken, and ASCII is left out. */
  private static void add(Path npmPackage, String kind, String language, Map<String, String> names)
      throws IOException {
    Path file = npmPackage.resolve(kind).resolve(language).resolve("annotations.json");
    JsonObject symbols =
        JsonParser.parseString(Files.readString(file))
            .getAsJsonObject()
            .getAsJsonObject(kind)
            .getAsJsonObject("annotations");
    for (String symbol : symbols.keySet()) {
      JsonObject entry = symbols.getAsJsonObject(symbol);
      if (entry.has("tts")
          && symbol.codePoints().noneMatch(c -> c < 0x80 || Pictographs.isSkinTone(c))) {
        String name = entry.getAsJsonArray("tts").get(0).getAsString();
        names.putIfAbsent(
            symbol.replaceAll("[\\p{Cf}\\uFE0F]", ""),
            name.replaceAll("[:,()\"“”«»\\h]+", " ").replace('’', '\'').strip());
      }
    }
  }
}
