package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.FileOptions;

/**
 * A request for an import.
 *
 * @param dryRun whether to count and report without changing anything
 * @param events whether to send {@code purchase.granted} for each new purchase, and an event at the
 *     import's end
 */
public record NewImport(ImportKind kind, boolean dryRun, boolean events, FileOptions options) {}
