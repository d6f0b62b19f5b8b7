package marytts.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;

/** The JSON form of speech marks. */
record Marks(JsonObject json) {
  static Marks parse(String json) {
    return new Marks(JsonParser.parseString(json).getAsJsonObject());
  }

  static Marks of(String input, String... changes) throws IOException {
    return parse(ask(input, changes).ok().text());
  }

  static Client.Answer ask(String input, String... changes) throws IOException {
    return TestHost.CLIENT.get("/marks?" + Client.form(input, changes));
  }

  static int number(JsonObject mark, String name) {
    return mark.get(name).getAsInt();
  }

  int durationMs() {
    return number(json, "durationMs");
  }

  List<JsonObject> all() {
    return json.getAsJsonArray("marks").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  List<JsonObject> ofType(String type) {
    return all().stream().filter(mark -> mark.get("type").getAsString().equals(type)).toList();
  }

  List<String> values(String type, String name) {
    return ofType(type).stream().map(mark -> mark.get(name).getAsString()).toList();
  }

  /** What the input has at the place of each mark of a type. */
  List<String> places(String type, String input) {
    return ofType(type).stream()
        .map(mark -> input.substring(number(mark, "start"), number(mark, "end")))
        .toList();
  }
}
