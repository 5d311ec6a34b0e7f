package io.tillhouse.catalog.imports;

/** What importing one row came to. */
enum Outcome {
  CREATED,
  UPDATED,
  UNCHANGED
}
