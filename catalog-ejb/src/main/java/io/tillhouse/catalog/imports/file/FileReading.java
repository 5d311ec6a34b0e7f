package io.tillhouse.catalog.imports.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read.
 *
 * @param encoding null for a workbook
 * @param sheet null for a text file
 * @param decimalMark null if neither an option nor the file's prices settle it
 * @param dateOrder null if neither an option nor the file's dates settle it
 * @param ignoredColumns the headings that mean nothing to this kind of import
 */
public record FileReading(
    @Nullable String encoding,
    @Nullable String sheet,
    int headerRow,
    @Nullable DecimalMark decimalMark,
    boolean decimalMarkInferred,
    @Nullable DateOrder dateOrder,
    List<String> ignoredColumns) {}
