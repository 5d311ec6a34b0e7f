package io.tillhouse.catalog.imports.file;

import java.util.List;

/**
 * One row of a sheet, before its columns are known.
 *
 * @param number the row's number as a spreadsheet shows it
 */
record Line(int number, List<Cell> cells) {
  Cell at(int position) {
    return position < cells.size() ? cells.get(position) : Cell.EMPTY;
  }

  boolean isEmpty() {
    return cells.stream().allMatch(Cell::isEmpty);
  }
}
