package io.tillhouse.it.release;

import io.tillhouse.launcher.Tillhouse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * The launcher's commands with their flags and arguments, and the variables that its script reads.
 */
final class CommandNames {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([A-Z_]+):");

  private CommandNames() {}

  static Names now() throws IOException {
    List<String> lines = new ArrayList<>();
    describe("tillhouse", new CommandLine(new Tillhouse()), lines);
    VARIABLE
        .matcher(Files.readString(Path.of("../tillhouse")))
        .results()
        .forEach(variable -> lines.add("tillhouse reads " + variable.group(1)));
    return Names.of(lines);
  }

  private static void describe(String name, CommandLine command, List<String> lines) {
    lines.add(name);
    for (var option : command.getCommandSpec().options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""));
      }
      if (option.required()) {
        lines.add(name + Names.REQUIRES + option.longestName());
      }
    }
    for (var argument : command.getCommandSpec().positionalParameters()) {
      lines.add(name + " takes argument " + argument.index());
      if (argument.required()) {
        lines.add(name + Names.REQUIRES + "argument " + argument.index());
      }
    }
    command.getSubcommands().forEach((word, sub) -> describe(name + " " + word, sub, lines));
  }
}
