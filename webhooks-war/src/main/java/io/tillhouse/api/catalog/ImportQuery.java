package io.tillhouse.api.catalog;

import static com.google.common.base.Strings.emptyToNull;

import io.tillhouse.catalog.imports.ImportKind;
import io.tillhouse.catalog.imports.NewImport;
import io.tillhouse.catalog.imports.file.DateOrder;
import io.tillhouse.catalog.imports.file.DecimalMark;
import io.tillhouse.catalog.imports.file.FileOptions;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Errors;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The options of an import. They are bound as strings, so that an error can name its parameter. */
public class ImportQuery {
  @QueryParam("kind")
  @Parameter(required = true, description = "customers, products, purchases or square-catalog")
  @Nullable String kind;

  @QueryParam("dry_run")
  @Parameter(description = "true to count and report without changing anything")
  @Nullable String dryRun;

  @QueryParam("events")
  @Parameter(description = "true to send purchase.granted for each new purchase")
  @Nullable String events;

  @QueryParam("decimal_mark")
  @Parameter(description = "point or comma, for prices such as 1.234")
  @Nullable String decimalMark;

  @QueryParam("date_order")
  @Parameter(description = "dmy, mdy or ymd, for dates such as 01/02/2024")
  @Nullable String dateOrder;

  @QueryParam("encoding")
  @Parameter(description = "That of a CSV file, such as Shift_JIS or windows-1252")
  @Nullable String encoding;

  @QueryParam("sheet")
  @Parameter(description = "The name of a workbook's sheet")
  @Nullable String sheet;

  NewImport request() {
    return new NewImport(
        ImportKind.named(kind),
        flag("dry_run", dryRun),
        flag("events", events),
        new FileOptions(
            emptyToNull(encoding),
            emptyToNull(sheet),
            Fields.choice("decimal_mark", emptyToNull(decimalMark), DecimalMark.class),
            Fields.choice("date_order", emptyToNull(dateOrder), DateOrder.class)));
  }

  /** An empty value is refused, because a bare {@code ?dry_run} must not start a real run. */
  private static boolean flag(String name, @Nullable String text) {
    if (text != null && !text.matches("(?i)true|false")) {
      throw Errors.INVALID_FIELD.at(name, name + " must be true or false");
    }
    return Boolean.parseBoolean(text);
  }
}
