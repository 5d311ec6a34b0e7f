/** Reads a CSV or XLSX file, as people save it, into rows with known columns. It stores nothing. */
@NullMarked
package io.tillhouse.catalog.imports.file;

import org.jspecify.annotations.NullMarked;
