package io.tillhouse.catalog.imports.file;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.tillhouse.payments.problem.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. It is all in memory, so there is nothing to close. */
record XlsxSheet(org.dhatim.fastexcel.reader.Sheet sheet) implements Sheet {
  private static final int MOST_SHEETS = 200;

  private interface Reading<T> {
    T get() throws IOException;
  }

  static List<XlsxSheet> visibleIn(byte[] file) {
    return unlessDamaged(
        () -> {
          WorkbookLimits.check(file);
          return open(file)
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .limit(MOST_SHEETS)
              .map(XlsxSheet::new)
              .toList();
        });
  }

  String name() {
    return String.valueOf(sheet.getName());
  }

  @Override
  public Stream<Line> lines() {
    var rows = unlessDamaged(() -> sheet.openStream().iterator());
    return Streams.stream(
        new AbstractIterator<Line>() {
          private int number;

          @Override
          protected @Nullable Line computeNext() {
            if (!unlessDamaged(rows::hasNext)) {
              return endOfData();
            }
            var row = rows.next();
            // A row that has no number in the file is given its index, from 0.
            number = Math.max(number + 1, row.getRowNum());
            List<org.dhatim.fastexcel.reader.Cell> cells = row.getCells(0, row.getCellCount());
            // Lazily, because most columns of an export are never looked at.
            return new Line(
                number, Lists.transform(cells, cell -> unlessDamaged(() -> XlsxCells.read(cell))));
          }
        });
  }

  private static ReadableWorkbook open(byte[] file) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
    } catch (RuntimeException hasNoStyles) {
      return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true));
    }
  }

  /** The library reports damage with whatever exception it happens to meet. */
  private static <T> T unlessDamaged(Reading<T> reading) {
    try {
      return reading.get();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw FileErrors.damagedWorkbook();
    }
  }
}
