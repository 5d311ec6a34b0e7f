package io.tillhouse.catalog.imports.file;

import org.jspecify.annotations.Nullable;

/** What the person knows about a file. Whatever is null is taken from the file itself. */
public record FileOptions(
    @Nullable String encoding,
    @Nullable String sheet,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder) {
  public static final FileOptions NONE = new FileOptions(null, null, null, null);
}
