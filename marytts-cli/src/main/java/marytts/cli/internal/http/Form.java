package marytts.cli.internal.http;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parameters of a request, from its address and its body. */
public record Form(Map<String, String> values) {
  /** Keeps the order of the parameters. */
  public Form {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** This form, with values for parameters that it lacks. */
  public Form withDefaults(Map<String, String> defaults) {
    Map<String, String> all = new LinkedHashMap<>(values);
    defaults.forEach(all::putIfAbsent);
    return new Form(all);
  }

  /** The value, or "" if there is none. */
  public String optional(String name) {
    return values.getOrDefault(name, "");
  }

  /** The value, which must be there. */
  public String required(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException("the parameter " + name + " is missing");
    }
    return values.get(name);
  }
}
