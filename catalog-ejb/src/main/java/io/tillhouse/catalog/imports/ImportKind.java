package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Layout;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an import brings in. */
public enum ImportKind {
  CUSTOMERS(Layout.CUSTOMERS),
  PRODUCTS(Layout.PRODUCTS),
  PURCHASES(Layout.PURCHASES),
  SQUARE_CATALOG(Layout.PRODUCTS);

  private final Layout layout;

  ImportKind(Layout layout) {
    this.layout = layout;
  }

  public static ImportKind named(@Nullable String name) {
    List<String> names = Stream.of(values()).map(ImportKind::apiName).toList();
    int index = name == null ? -1 : names.indexOf(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw Errors.INVALID_FIELD.at("kind", "kind must be one of " + names);
    }
    return values()[index];
  }

  public String apiName() {
    return Json.name(this).replace('_', '-');
  }

  Layout layout() {
    return layout;
  }

  boolean hasFile() {
    return this != SQUARE_CATALOG;
  }
}
