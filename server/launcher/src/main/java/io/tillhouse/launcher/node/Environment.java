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

  /** The process's variables, laid over those of {@code .env} in the working directory. */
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

  /** Blanks them: the server can see the process's variables too, and only a value hides one. */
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
