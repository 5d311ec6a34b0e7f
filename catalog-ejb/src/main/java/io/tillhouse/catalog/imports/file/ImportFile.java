package io.tillhouse.catalog.imports.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of a file. Only the columns that the import takes are kept. */
public record ImportFile(RowChunks rows, FileReading reading) {
  public static final int MAX_BYTES = 20 << 20;

  /** How far down a header is looked for, below titles and notes. */
  private static final int TOP_ROWS = 50;

  private static final int TOP_CELLS = 1000;

  private record Table(Sheet sheet, Header header) {}

  /** Throws a refusal if the file as a whole cannot be read. A bad row is kept with its fault. */
  public static ImportFile read(Layout layout, byte[] file, FileOptions options) {
    if (file.length > MAX_BYTES) {
      throw FileErrors.tooLarge("is larger than 20 MiB.");
    }
    String start = new String(file, 0, Math.min(file.length, 200), ISO_8859_1);
    refuseOtherFormats(start);
    Table table =
        start.startsWith("PK\3\4")
            ? inWorkbook(layout, file, options.sheet())
            : inText(layout, file, options.encoding());
    table.header().requireNoneTwice();
    return read(table, options);
  }

  private static ImportFile read(Table table, FileOptions options) {
    Header header = table.header();
    RowChunks rows = new RowChunks();
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    table
        .sheet()
        .lines()
        .filter(line -> line.number() > header.rowNumber() && !line.isEmpty())
        .map(
            line ->
                header.rowOf(
                    line, table.sheet() instanceof CsvSheet text ? text.separator() : null))
        .forEachOrdered(
            row -> {
              rows.add(row);
              Prices.markShownBy(row).ifPresent(marks::add);
              Dates.orderShownBy(row).ifPresent(orders::add);
            });
    return new ImportFile(
        rows,
        new FileReading(
            table.sheet() instanceof CsvSheet text ? text.charset().name() : null,
            table.sheet() instanceof XlsxSheet sheet ? sheet.name() : null,
            header.rowNumber(),
            settled(options.decimalMark(), marks),
            options.decimalMark() == null && marks.size() == 1,
            settled(options.dateOrder(), orders),
            header.ignoredHeadings()));
  }

  /** A file that shows both ways settles nothing. */
  private static <T> @Nullable T settled(@Nullable T given, Set<T> shown) {
    return given == null && shown.size() == 1 ? shown.iterator().next() : given;
  }

  private static void refuseOtherFormats(String start) {
    if (start.isBlank()) {
      throw FileErrors.unreadable("is empty.");
    }
    if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      throw FileErrors.unreadable(
          "is an old XLS workbook, or has a password. Save it as XLSX or CSV, with no password.");
    }
    if (start.startsWith("--") && start.contains("Content-Disposition: form-data")) {
      throw FileErrors.unreadable(
          "is wrapped in a form. Send it as the whole body, as curl --data-binary @FILE does.");
    }
  }

  private static Table inText(Layout layout, byte[] file, @Nullable String encoding) {
    Charset charset = encoding == null ? Encodings.of(file) : Encodings.named(encoding);
    List<Table> tables = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    for (Sheet sheet : CsvSheet.withEachSeparator(file, charset)) {
      tableIn(layout, sheet, refusals::add).ifPresent(tables::add);
    }
    return tables.stream()
        .max(
            Comparator.<Table>comparingInt(table -> table.header().columns().size())
                .thenComparingInt(table -> table.header().width()))
        .orElseThrow(() -> refusals.isEmpty() ? noHeader(layout) : refusals.get(0));
  }

  private static Table inWorkbook(Layout layout, byte[] file, @Nullable String wanted) {
    List<XlsxSheet> sheets =
        XlsxSheet.visibleIn(file).stream()
            .filter(sheet -> wanted == null || sheet.name().equalsIgnoreCase(wanted))
            .toList();
    if (sheets.isEmpty() && wanted != null) {
      throw Errors.INVALID_FIELD.at("sheet", "sheet must be the name of a sheet in the workbook");
    }
    List<Refusal> refusals = new ArrayList<>();
    List<Table> tables =
        sheets.stream()
            .flatMap(sheet -> tableIn(layout, sheet, refusals::add).stream())
            .limit(2)
            .toList();
    if (tables.size() > 1) {
      throw Errors.INVALID_FIELD.at(
          "sheet",
          "sheet is required, because the sheets \"%s\" and \"%s\" both have these columns"
              .formatted(
                  tables.stream().map(table -> ((XlsxSheet) table.sheet()).name()).toArray()));
    }
    return tables.stream()
        .findFirst()
        .orElseThrow(() -> refusals.isEmpty() ? noHeader(layout) : refusals.get(0));
  }

  /**
   * The header is the row with the most known headings, so that a note such as "Email: …" above it
   * is passed over. A wrong separator can make a sound file unreadable, so damage is only reported.
   */
  private static Optional<Table> tableIn(Layout layout, Sheet sheet, Consumer<Refusal> damage) {
    Header best = null;
    try {
      Iterator<Line> top = sheet.lines().limit(TOP_ROWS).iterator();
      while (top.hasNext()) {
        Line line = top.next();
        Header header =
            new Header(
                layout, new Line(line.number(), line.cells().stream().limit(TOP_CELLS).toList()));
        if (layout.isMetBy(header.columns())
            && (best == null || header.columns().size() > best.columns().size())) {
          best = header;
        }
      }
    } catch (Refusal refusal) {
      damage.accept(refusal);
    }
    return Optional.ofNullable(best).map(header -> new Table(sheet, header));
  }

  private static Refusal noHeader(Layout layout) {
    return FileErrors.unreadable(
        "has no header in its first %d rows. It needs a row that names the columns: %s."
            .formatted(TOP_ROWS, layout.needs()));
  }
}
