package io.tillhouse.catalog.imports.file;

/** The order of the day, the month and the year in a date such as 01/02/24. */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
