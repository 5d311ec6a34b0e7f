package io.tillhouse.catalog.counter;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.LineItem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Selects the lines of an order that a counter counts. With no names, every line counts. */
record ItemNames(List<String> names) {
  static ItemNames of(@Nullable List<String> given) {
    List<String> names = given == null ? List.of() : given.stream().map(ItemText::trim).toList();
    if (names.contains("")) {
      String field = "item_names[" + names.indexOf("") + "]";
      throw Errors.INVALID_FIELD.at(field, field + " must not be blank");
    }
    return new ItemNames(names);
  }

  long countIn(List<LineItem> lines) {
    Set<String> wanted = names.stream().map(ItemText::fold).collect(Collectors.toSet());
    return lines.stream()
        .filter(line -> wanted.isEmpty() || wanted.contains(ItemText.fold(line.name())))
        .filter(line -> line.quantity().signum() > 0)
        .mapToLong(ItemNames::items)
        .sum();
  }

  /**
   * A measured line is one item: 250 grams of beans count as 1, not 250. A fraction below one, such
   * as half a cake, also counts as 1.
   */
  private static long items(LineItem line) {
    return line.measured() ? 1 : line.quantity().max(BigDecimal.ONE).longValue();
  }
}
