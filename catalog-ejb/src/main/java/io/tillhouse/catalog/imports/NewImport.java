package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.FileOptions;

/**
 * A request for an import.
 *
 * @param dryRun whether to count and report without changing anything
 * @param events whether each new purchase sends {@code purchase.granted}
 */
public record NewImport(ImportKind kind, boolean dryRun, boolean events, FileOptions options) {}
