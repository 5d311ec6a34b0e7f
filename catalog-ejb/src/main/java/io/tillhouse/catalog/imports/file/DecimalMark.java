package io.tillhouse.catalog.imports.file;

/** What separates a price's whole units from its decimals. */
public enum DecimalMark {
  POINT,
  COMMA
}
