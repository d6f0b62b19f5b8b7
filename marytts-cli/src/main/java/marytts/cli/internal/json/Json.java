package marytts.cli.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A client's JSON object. A member that is null counts as absent, and errors name the member. */
public record Json(JsonObject members) {
  /** Says what is wrong with one member. */
  public static final class BadMember extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String member;

    /** The message is the member's name, followed by the fault. */
    public BadMember(String member, String fault) {
      super("'" + member + "' " + fault);
      this.member = member;
    }

    /** The member's name. */
    public String member() {
      return member;
    }
  }

  private static final Gson GSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .serializeNulls()
          .disableHtmlEscaping()
          .create();
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");

  /**
   * Reads an object.
   *
   * @param what what errors call it, such as {@code the body}
   */
  public static Json parse(byte[] utf8, String what) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8)).toString();
      if (GSON.fromJson(text, JsonElement.class) instanceof JsonObject object) {
        return new Json(object);
      }
      throw new IllegalArgumentException(what + " is not a JSON object");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(what + " is not UTF-8", e);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new IllegalArgumentException(
          what + " is not valid JSON" + (place.find() ? " " + place.group() : ""), e);
    }
  }

  /** A record, map or list as JSON on one line, in UTF-8. */
  public static byte[] bytes(Object value) {
    return GSON.toJson(value).getBytes(StandardCharsets.UTF_8);
  }

  /** A member that must be a string. */
  public String requiredText(String name) {
    return text(name).orElseThrow(() -> new BadMember(name, "is missing"));
  }

  /** A member that is a string, if it is there. */
  public Optional<String> text(String name) {
    return primitive(name, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
  }

  /** A member that is a number, if it is there. */
  public Optional<Double> number(String name) {
    return primitive(name, JsonPrimitive::isNumber, "a number").map(JsonPrimitive::getAsDouble);
  }

  /** Whether a member is an object. */
  public boolean isObject(String name) {
    return members.get(name) instanceof JsonObject;
  }

  /** A member that is an object, or an empty one. */
  public Json object(String name) {
    if (has(name) && !isObject(name)) {
      throw new BadMember(name, "must be an object");
    }
    return new Json(has(name) ? members.getAsJsonObject(name) : new JsonObject());
  }

  private boolean has(String name) {
    return members.has(name) && !members.get(name).isJsonNull();
  }

  private Optional<JsonPrimitive> primitive(
      String name, Predicate<JsonPrimitive> fits, String kind) {
    if (!has(name)) {
      return Optional.empty();
    } else if (members.get(name) instanceof JsonPrimitive value && fits.test(value)) {
      return Optional.of(value);
    }
    throw new BadMember(name, "must be " + kind);
  }
}
