package io.tillhouse.it.release;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The names that a version offers, one on each line. A line such as {@code tillhouse restore
 * requires argument 0} states a requirement instead. A later version may drop a requirement, but
 * may not add one to a released name.
 */
record Names(SortedSet<String> lines) {
  static final String REQUIRES = " requires ";

  static Names of(Collection<String> lines) {
    return new Names(new TreeSet<>(lines));
  }

  /** What would break a program that was written for the released names. */
  List<String> breaksSince(Collection<String> released) {
    Stream<String> removed =
        released.stream()
            .filter(line -> !line.contains(REQUIRES) && !lines.contains(line))
            .map(line -> "removed: " + line);
    Stream<String> demanded =
        lines.stream()
            .filter(line -> line.contains(REQUIRES) && !released.contains(line))
            .filter(line -> released.contains(line.substring(0, line.indexOf(REQUIRES))))
            .map(line -> "new demand: " + line);
    return Stream.concat(removed, demanded).toList();
  }
}
