package io.tillhouse.launcher.node;

import io.tillhouse.settings.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Settings by name, as given and not yet checked. */
public record Environment(Map<String, String> settings) {
  public Environment {
    settings = Map.copyOf(settings);
  }

  /**
   * Reads {@code .env} in the working directory, and the process's environment variables, which
   * take precedence.
   */
  public static Environment ofThisProcess() throws IOException {
    var file = Path.of(".env");
    var settings = new HashMap<String, String>();
    if (Files.isRegularFile(file)) {
      settings.putAll(DotEnv.parse(Files.readAllBytes(file)));
    }
    settings.putAll(System.getenv());
    settings.keySet().removeIf(name -> !name.matches("(TILLHOUSE|SQUARE)_.*"));
    return new Environment(settings);
  }

  public Values values() {
    return new Values(this::get);
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(settings.get(name));
  }

  public Environment with(String name, String value) {
    var changed = new HashMap<>(settings);
    changed.put(name, value);
    return new Environment(changed);
  }

  /**
   * Sets these settings to blank instead of removing them. The server can also see the process's
   * environment variables, and only another value overrides one of those.
   */
  public Environment without(Collection<String> names) {
    var changed = new HashMap<>(settings);
    names.forEach(name -> changed.put(name, ""));
    return new Environment(changed);
  }

  @Override
  public String toString() {
    return "Environment" + settings.keySet();
  }
}
