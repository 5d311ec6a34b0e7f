package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A CSV download, written row by row, in which no cell is taken for a formula. */
final class CsvExport {
  /** Without it Excel reads the file in the system's old encoding. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final int BATCH = 500;

  /** A heading, and how to fill its cell. */
  record Column<T>(String heading, Function<T, @Nullable Object> value) {}

  private CsvExport() {}

  /** Holds one page in memory at a time, and no database connection while the client reads. */
  static <T> void send(
      HttpServletResponse response,
      String fileName,
      List<Column<T>> columns,
      PageParameters filters,
      Function<PageRequest, Page<T>> pages)
      throws IOException {
    PageRequest pageRequest;
    Page<T> page;
    try {
      pageRequest = filters.pageRequest(BATCH).after(null);
      page = pages.apply(pageRequest);
    } catch (Refusal badFilter) {
      response.setStatus(badFilter.problem().status());
      response.setContentType("text/plain");
      response.getWriter().println(badFilter.problem().detail());
      return;
    }
    response.setContentType("text/csv");
    response.setHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    response.getWriter().write(BYTE_ORDER_MARK);
    CSVPrinter csv = new CSVPrinter(response.getWriter(), CSVFormat.RFC4180);
    csv.printRecord(columns.stream().map(Column::heading));
    while (true) {
      for (T row : page.data()) {
        csv.printRecord(columns.stream().map(column -> cell(column.value().apply(row))));
      }
      if (page.nextCursor() == null || response.getWriter().checkError()) {
        return;
      }
      page = pages.apply(pageRequest.after(page.nextCursor()));
    }
  }

  /**
   * Some locales split at a semicolon or a tab, so what follows one is guarded as a cell's start
   * is.
   */
  private static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return Objects.toString(value, "")
        .replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])", "$1'");
  }
}
