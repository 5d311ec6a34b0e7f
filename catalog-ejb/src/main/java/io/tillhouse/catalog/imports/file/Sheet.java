package io.tillhouse.catalog.imports.file;

import java.util.stream.Stream;

/** A grid of cells: a workbook's sheet, or a text file split at one separator. */
interface Sheet {
  /** Reads from the top. The stream throws a refusal where the file is damaged. */
  Stream<Line> lines();
}
