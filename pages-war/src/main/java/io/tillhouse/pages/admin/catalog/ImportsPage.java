package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.imports.ImportJobs;
import io.tillhouse.catalog.imports.ImportKind;
import io.tillhouse.catalog.imports.ImportService;
import io.tillhouse.catalog.imports.ImportView;
import io.tillhouse.catalog.imports.NewImport;
import io.tillhouse.catalog.imports.file.DateOrder;
import io.tillhouse.catalog.imports.file.DecimalMark;
import io.tillhouse.catalog.imports.file.FileOptions;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The list of imports, and the forms that start one. */
@Named
@RequestScoped
public class ImportsPage {
  private static final String FROM_THE_FILE = "As the file shows";
  private static final Map<String, DecimalMark> MARKS =
      Map.of("Point: 1,234.50", DecimalMark.POINT, "Comma: 1.234,50", DecimalMark.COMMA);
  private static final Map<String, DateOrder> ORDERS =
      Map.of("Day first", DateOrder.DMY, "Month first", DateOrder.MDY, "Year first", DateOrder.YMD);

  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject ConsoleActions actions;
  @Inject Form form;
  @Inject HttpServletRequest request;
  @Inject ImportService service;
  @Inject ImportJobs imports;

  private Page<ImportView> rows;

  @PostConstruct
  void load() {
    rows = imports.list(session.tenantId(), parameters.pageRequest());
  }

  public String getTitle() {
    return "Imports";
  }

  public Page<ImportView> getRows() {
    return rows;
  }

  public List<String> getKinds() {
    return List.of("customers", "products", "purchases");
  }

  public List<String> getDecimalMarks() {
    return choicesAmong(MARKS);
  }

  public List<String> getDateOrders() {
    return choicesAmong(ORDERS);
  }

  public void upload() {
    actions.asEditor(
        () -> {
          FileOptions options =
              new FileOptions(
                  form.optional("encoding"),
                  form.optional("sheet"),
                  MARKS.get(form.text("decimal_mark")),
                  ORDERS.get(form.text("date_order")));
          ImportKind kind = ImportKind.named(form.text("kind"));
          return start(
              new NewImport(kind, form.checked("dry_run"), form.checked("events"), options),
              file());
        });
  }

  public void readCatalog() {
    boolean dryRun = form.checked("catalog_dry_run");
    NewImport wanted = new NewImport(ImportKind.SQUARE_CATALOG, dryRun, false, FileOptions.NONE);
    actions.asEditor(() -> start(wanted, new byte[0]));
  }

  private ActionResult start(NewImport wanted, byte[] file) {
    String text =
        "Started %s of %s"
            .formatted(
                wanted.dryRun() ? "a dry run" : "an import", ImportPage.subjectOf(wanted.kind()));
    String id = service.start(session.tenantId(), wanted, file, actions.logged(text)).id();
    return ActionResult.done(text, id).thenGoTo(Display.address("import", id));
  }

  private byte[] file() {
    try {
      Part part = request.getPart("file");
      if (part != null && part.getSize() > 0) {
        try (InputStream content = part.getInputStream()) {
          return content.readAllBytes();
        }
      }
    } catch (IOException | ServletException notMultipart) {
      throw Errors.INVALID_FIELD.at("file", "The file did not arrive. Choose it again.");
    }
    throw Errors.INVALID_FIELD.at("file", "Choose a file that is not empty.");
  }

  private static List<String> choicesAmong(Map<String, ?> options) {
    return Stream.concat(Stream.of(FROM_THE_FILE), options.keySet().stream().sorted()).toList();
  }
}
