package io.tillhouse.catalog.imports.file;

import org.jspecify.annotations.Nullable;

/**
 * Why one row was not imported.
 *
 * @param row the row's number as a spreadsheet shows it, or 0 for what stopped the whole import
 */
public record RowError(int row, @Nullable String column, String message) {}
